import type { RichText } from '../../text/parts.js';
import { richTextOf } from '../../text/parts.js';
import { wordSet } from '../words/function-words.js';
import { at, type Token } from '../words/tokens.js';
import { hasUse } from '../words/vocabulary.js';
import { COMMON, USUAL } from '../words/word-classes.js';

/** These open a remark as often as an order, "love the hat", or are better not said back. */
const NO_ORDER = wordSet(`
  love like hate hope wish miss need want think guess know feel mean bet see thank let go come look keep got
  damn screw fuck f kill hurt shoot die`);
const OPENS_AN_OBJECT = /^(?:the|an?|my|our|your|me|us|it|this|these|all|some|every|\d+)$/;
/** In a longer message, a first word that could be a verb is more often something else. */
const WORDS_IN_A_TERSE_ORDER = 6;

/** The "send" of "please send my report": a bare verb at the start, with what it is to be done to. */
export function orderedVerb(body: readonly Token[]): RichText | undefined {
  const { word, role, costs } = at(body, 0);
  if (role || costs.verb > COMMON || NO_ORDER.has(word) || hasUse('reacts', word) || body.length < 2) return undefined;
  // "Rent went up" has a verb of its own.
  const hasVerb = body
    .slice(1)
    .some((each) => each.role === 'auxiliary' || each.costs.past === USUAL || each.costs.verbS === USUAL);
  const isTerse = costs.verb === USUAL && !hasVerb && body.length <= WORDS_IN_A_TERSE_ORDER;
  return isTerse || OPENS_AN_OBJECT.test(at(body, 1).word) ? richTextOf(word) : undefined;
}
