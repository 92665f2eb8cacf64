import { asClause } from '../grammar/restate.js';
import { swapSpeakers } from '../grammar/speakers.js';
import { wordSet } from '../words/function-words.js';
import { isKnownWord } from '../words/lexicon.js';
import { at, isLikelyName, type Token } from '../words/tokens.js';
import { COMMON, RARE } from '../words/word-classes.js';

type Words = readonly Token[];

const PUZZLEMENT = wordSet('huh eh hm hmm wha wtf wdym pardon meaning');
/** A longer string of bare words, with nothing to join them, is no question that can be made out. */
const MOST_BARE_WORDS = 3;
const MOST_WORDS_IN_A_REMARK = 14;
const MOST_WORDS_IN_A_FRAGMENT = 6;
/** Slang, a name or an emoji can be said back; more unknown words than this cannot. */
const MOST_UNKNOWN_WORDS = 2;
const KEY_MASH = /[^aeiouy\P{L}]{3}$|[^aeiouy\P{L}]{4}/u;
const EXPECTING = wordSet("gonna going will i'll we'll he'll she'll they'll it'll should");
const BEFORE_RIGHT_AS_A_WORD = wordSet('be it the all this that things go turn do get is');

/** "Pizza tonight?" and "good idea?" have no verb to restate, but still want a yes or a no. */
export function isShortQuestion(tokens: Words): boolean {
  const words = tokens.filter(({ type }) => type !== 'mark');
  if (words.length === 0 || at(words, 0).role === 'wh' || PUZZLEMENT.has(at(words, 0).word)) return false;
  const isReadable = ({ role, word, type }: Token): boolean =>
    role !== undefined || type === 'literal' || isKnownWord(word);
  return words.some(isReadable) && (words.length <= MOST_BARE_WORDS || words.some(({ role }) => role));
}

/** "i'm gonna pass right" asks, with neither comma nor question mark. */
export function endsInRight(tokens: Words): boolean {
  const [before, last] = [at(tokens, tokens.length - 2), at(tokens, tokens.length - 1)];
  return (
    last.word === 'right' && !BEFORE_RIGHT_AS_A_WORD.has(before.word) && tokens.some(({ word }) => EXPECTING.has(word))
  );
}

/** A statement from the oracle's side, where it is one short clause that is safe to say back. */
export function asRemark(tokens: Words): Token[] | undefined {
  const first = at(tokens, 0);
  const isPronoun = first.role === 'subject' || first.role === 'pronoun';
  const opensWithSubject =
    isPronoun || first.role === 'determiner' || first.role === 'quantifier' || isLikelyName(first);
  if (!opensWithSubject || tokens.length > MOST_WORDS_IN_A_REMARK || tokens.some(({ type }) => type === 'mark'))
    return undefined;
  const clause = asClause(tokens, isPronoun || first.role ? RARE : COMMON);
  return clause && (tokens.length > 2 || first.word.includes("'"))
    ? swapSpeakers(clause.tokens, clause.subjectEnd)
    : undefined;
}

/** A few ordinary words that are no clause: "convenient", "back to work". */
export function asFragment(tokens: Words): Token[] | undefined {
  const isShort =
    tokens.length <= MOST_BARE_WORDS || (tokens.length <= MOST_WORDS_IN_A_FRAGMENT && tokens.some(({ role }) => role));
  const hasEnglish = tokens.some(({ word }) => isKnownWord(word));
  const isReadable =
    hasEnglish ||
    (tokens.length > 0 && tokens.length <= MOST_UNKNOWN_WORDS && !tokens.some(({ word }) => KEY_MASH.test(word)));
  return isShort && isReadable ? [...tokens] : undefined;
}
