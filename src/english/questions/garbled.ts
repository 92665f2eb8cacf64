import type { Token } from '../words/tokens.js';

const textOf = (tokens: readonly Token[]): string => tokens.map(({ word }) => word).join(' ');

const GARBLED = [
  // A direct question inside: "I know who am you".
  /\b(?:who|what|where|when|how|why) (?:am|is|are|was|were|do|does|did) (?:i|you|he|she|we|they)\b/,
  // A question word left where the answer would go: "I was built in which year".
  /\b(?:in|on|at|for|by|from|to) (?:which|what) \w+$/,
  // A slip of the keys: "I gota name/", "what I am r nickname".
  /[a-z][/\\]$|\b(?:am|is|are) (?:r|are) /,
  // "Mira goes fetch"
  /\b(?:goes|went|comes|came) (?:get|fetch|find|see|grab|check|look|talk|help|buy|ask|tell)\b/,
];
/** "I think it might rain?" asks about the rain, and not about the thought. */
const HEDGED = /^i (?:think|guess|reckon|suppose|assume)\b/;

export const isGarbled = (words: readonly Token[]): boolean => GARBLED.some((pattern) => pattern.test(textOf(words)));

/** Whether a restatement is better left unsaid. */
export function readsBadly(statement: readonly Token[], question: readonly Token[]): boolean {
  // "Pineapple on pizza?" proposes it, and does not ask whether it is there.
  const [subject, link, object, more] = question;
  const isProposal =
    !more &&
    link?.role === 'preposition' &&
    [subject, object].every((each) => each && !each.role && !each.isCapitalised);
  return isProposal || isGarbled(statement) || HEDGED.test(textOf(question.slice(0, 2)));
}
