import { nearestByWords } from '../faq/word-index.js';
import type { Rule } from '../match/rule.js';
import type { Rulebook } from '../match/rulebook.js';
import { readMessage } from '../message.js';
import type { Pack } from '../pack/pack.js';
import type { Problem } from '../pack/problems.js';

/** Two questions whose scores by words are closer than this are twins. */
const LEAD = 0.12;

const lettersOf = (question: string): string => question.toLowerCase().replace(/\b(?:the|an?)\b|\P{L}/gu, '');

/** Another rule that comes so close, even to one of this rule's own questions, that no rewording will choose between them. */
export function twinOf(
  rule: Rule,
  rulebook: Rulebook,
): { question: string; twin: Rule; twinQuestion: string } | undefined {
  const hasOtherConditions = ({ after, kinds, unless, regex }: Rule): boolean =>
    after.length + kinds.length + unless.length > 0 || regex !== undefined;
  if (hasOtherConditions(rule)) return undefined;
  for (const question of rule.like) {
    const near = nearestByWords(rulebook, readMessage(question));
    // "Standup" for "stand-up" is another spelling, where "paternity" for "maternity" is another question.
    const isRespelt = near.some((each) => each.rule !== rule && lettersOf(each.question) === lettersOf(question));
    const hasOwnWords = near.every((each) => each.isWordForWord === (each.rule === rule));
    if (hasOwnWords && !isRespelt) continue;
    const own = near.find((each) => each.rule === rule)?.score ?? 1;
    const twin = near.find((each) => each.rule !== rule && !hasOtherConditions(each.rule) && own - each.score < LEAD);
    if (twin) return { question, twin: twin.rule, twinQuestion: twin.question };
  }
  return undefined;
}

/** Warns once of each pair of `like` rules that are too alike to tell apart. */
export function findTwins({ ownRules, rulebook }: Pack): Problem[] {
  const reported = new Map<Rule, Rule>();
  return ownRules.flatMap(({ rule, place }) => {
    const found = twinOf(rule, rulebook);
    if (!found || reported.get(found.twin) === rule) return [];
    reported.set(rule, found.twin);
    const pair = `"${found.question}" is too like "${found.twinQuestion}" of "${found.twin.id}"`;
    return {
      ...place(),
      message: `${pair} to tell apart. Merge the rules, or add the word that makes them differ.`,
    };
  });
}
