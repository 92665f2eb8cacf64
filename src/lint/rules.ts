import type { Kind } from '../english/questions/reading.js';
import { captureNames } from '../match/phrase.js';
import type { Rule } from '../match/rule.js';
import type { Pack } from '../pack/pack.js';
import type { Problem } from '../pack/problems.js';

const KIND_FOR_PLACEHOLDER = new Map<string, Kind>([
  ['statement', 'yes-no'],
  ['pick', 'choice'],
]);

function answersEverything(rule: Rule): boolean {
  const conditions = [rule.phrases, rule.unless, rule.kinds, rule.after, rule.remember];
  return (
    !rule.regex &&
    conditions.every(({ length }) => length === 0) &&
    rule.replies.some(({ needs }) => needs.length === 0)
  );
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

/** Rules that are valid, but cannot do what their author is likely to have meant. */
export function findWarnings({ ownRules }: Pack): Problem[] {
  const catchAll = ownRules.findIndex(({ rule }) => answersEverything(rule));
  return ownRules.flatMap(({ rule, place }, index) => {
    const isFirstHidden = catchAll >= 0 && index === catchAll + 1;
    const hider = ownRules[catchAll]?.rule.id;
    const message = isFirstHidden
      ? `"${hider}" answers everything, so no rule from "${rule.id}" on is reached. Move it to the end.`
      : findMissingKind(rule);
    return message ? [{ ...place(), message: `Warning: ${message}` }] : [];
  });
}
