import { isKnownWord } from '../../english/words/lexicon.js';
import { findMatches } from '../../match/matcher.js';
import type { Rulebook } from '../../match/rulebook.js';
import { type Message, readMessage } from '../../message.js';

/** In a longer message, a typo seldom stops a rule from matching, and a correction is more often wrong. */
const MAX_WORDS = 4;

/** Corrects typos ("thnaks" to "thanks"), but only if the result matches a banter rule by its words. */
export function withTyposCorrected({ body, reading }: Message, rulebooks: readonly Rulebook[]): Message | undefined {
  if (body.length > MAX_WORDS || reading.language || !body.every(({ isPlain }) => isPlain)) return undefined;
  const correctionOf = (word: string): string | undefined =>
    rulebooks.map((each) => each.wordMeantBy(word)).find(Boolean);
  const words = body.map(({ word, role }) => (role || isKnownWord(word) ? word : (correctionOf(word) ?? word)));
  if (words.every((word, place) => word === body[place]?.word)) return undefined;
  const corrected = readMessage(words.join(' '));
  const [match] = findMatches(rulebooks, corrected, undefined, 1);
  return match?.rule.role === 'banter' && match.rule.namesWords && match.rule.remember.length === 0
    ? corrected
    : undefined;
}
