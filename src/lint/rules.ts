import type { Kind } from '../english/questions/reading.js';
import { captureNames } from '../match/phrase.js';
import type { Guess, Rule } from '../match/rule.js';
import type { Inspection } from '../pack/load.js';
import type { Problem } from '../pack/problems.js';
import { swallowsEverything } from './phrases.js';

const KIND_FOR_PLACEHOLDER = new Map<string, Kind>([
  ['statement', 'yes-no'],
  ['pick', 'choice'],
]);

function isCatchAll({ phrases, unless, regex, kinds, after, remember, replies }: Rule): boolean {
  if (regex || [unless, kinds, after, remember].some(({ length }) => length > 0)) return false;
  const canAnswerWith = (captures: string[]): boolean =>
    replies.some(({ needs }) => needs.every((name) => captures.includes(name.split('.')[0] ?? '')));
  if (phrases.length === 0) return canAnswerWith([]);
  return phrases
    .filter(swallowsEverything)
    .some((phrase) => canAnswerWith(captureNames(phrase).map((name) => name.toLowerCase())));
}

function findMissingKind({ kinds, needs, phrases, regex }: Rule): string | undefined {
  const captures = [...phrases.flatMap(captureNames), ...(regex?.captureNames ?? [])];
  const isNeverSet = (name: string): boolean =>
    kinds.length > 0 && !kinds.includes(KIND_FOR_PLACEHOLDER.get(name) ?? 'question');
  const name = needs.find((each) => KIND_FOR_PLACEHOLDER.has(each) && !captures.includes(each) && isNeverSet(each));
  return (
    name && `{${name}} has a value only for the kind ${KIND_FOR_PLACEHOLDER.get(name)}. Change "kind", or the reply.`
  );
}

function findCaptureNamedAsList({ phrases }: Rule, lists: ReadonlySet<string>): string | undefined {
  const name = phrases.flatMap(captureNames).find((each) => lists.has(each.toLowerCase()));
  const remedy = 'Rename the capture, or write a phrase for each entry.';
  return name && `In a phrase, {${name}} takes any words, not only the list "${name}". ${remedy}`;
}

/** Under "guess", a role decides whether a rule is heard at all. */
function findDoubtfulRole({ id, role }: Rule, guess: Guess): string | undefined {
  if (guess === 'always' || role === 'answer') return undefined;
  const effect = role === 'guess' ? 'silences it' : 'lets it make answers up';
  return `"${id}" has no "role" and is taken for ${role}, so "guess: ${guess}" ${effect}. Give it a "role".`;
}

/** Rules that are valid, but cannot do what their author is likely to have meant. */
export function findRuleWarnings({ pack: { ownRules, rulebook }, ownFiles }: Inspection): Problem[] {
  // An extended pack's lists are left out: an author need not know their names, and cannot have meant them.
  const lists = new Set(
    [...ownFiles].flatMap(({ source }) => Object.keys(source.lists ?? {}).map((name) => name.toLowerCase())),
  );
  return ownRules.flatMap(({ rule, place, isRoleInferred }) => {
    const hidden = isCatchAll(rule) ? rulebook.rules[rulebook.rules.indexOf(rule) + 1] : undefined;
    const messages = [
      hidden &&
        `"${rule.id}" answers nearly every message, so no rule from "${hidden.id}" on is reached. Move it to the end, or give it a phrase with words or a "kind".`,
      findMissingKind(rule),
      findCaptureNamedAsList(rule, lists),
      isRoleInferred ? findDoubtfulRole(rule, rulebook.guess) : undefined,
    ];
    return messages.flatMap((message) => (message ? { ...place(), message } : []));
  });
}
