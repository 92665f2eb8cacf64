import { isKnownWord } from '../../english/words/lexicon.js';
import { findMatches } from '../../match/matcher.js';
import type { Rulebook } from '../../match/rulebook.js';
import { type Message, readMessage } from '../../message.js';

/** In a longer message, a slip seldom keeps a rule from matching, and a mend is more often wrong. */
const MOST_WORDS = 4;

/** "thnaks" as "thanks", if that reaches banter which names the word. */
export function withTyposMended({ body, reading }: Message, rulebooks: readonly Rulebook[]): Message | undefined {
  if (body.length > MOST_WORDS || reading.language || !body.every(({ isPlain }) => isPlain)) return undefined;
  const meantBy = (word: string): string | undefined => rulebooks.map((each) => each.wordMeantBy(word)).find(Boolean);
  const words = body.map(({ word, role }) => (role || isKnownWord(word) ? word : (meantBy(word) ?? word)));
  if (words.every((word, place) => word === body[place]?.word)) return undefined;
  const mended = readMessage(words.join(' '));
  const [match] = findMatches(rulebooks, mended, undefined, 1);
  return match?.rule.role === 'banter' && match.rule.namesWords && match.rule.remember.length === 0
    ? mended
    : undefined;
}
