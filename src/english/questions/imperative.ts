import type { RichText } from '../../text/parts.js';
import { richTextOf } from '../../text/parts.js';
import { at, type Token } from '../words/tokens.js';
import { COMMON } from '../words/word-classes.js';

/** These open a remark as often as an order: "love the hat", "got a new job". */
const NO_ORDER =
  /^(?:love|like|hate|hope|wish|miss|need|want|think|guess|know|feel|mean|bet|see|thank|let|go|come|look|keep|got|damn|screw|fuck|f|kill|hurt|shoot)$/;
const OPENS_AN_OBJECT = /^(?:the|an?|my|our|me|us|this|these|all|some|every|\d+)$/;

/** The "send" of "please send my report": a bare verb at the start, with an object after it. */
export function orderedVerb(body: readonly Token[]): RichText | undefined {
  const { word, role, costs } = at(body, 0);
  const isVerb = role === undefined && costs.verb <= COMMON && !NO_ORDER.test(word);
  return isVerb && OPENS_AN_OBJECT.test(at(body, 1).word) ? richTextOf(word) : undefined;
}
