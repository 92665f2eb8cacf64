import { once } from '../common/memo.js';
import type { Adjustment } from '../draws/adjustment.js';
import type { Known } from '../draws/lists/candidates.js';
import type { Message } from '../message.js';
import { messageOf, readMessage } from '../message.js';
import { normalize } from '../text/normalize.js';
import type { RichText } from '../text/parts.js';
import { plainText } from '../text/parts.js';

export const MAX_QUESTION_LENGTH = 1000;
/** Tidying could not bring a longer one within the limit, unless it were nearly all spaces. */
const MAX_TYPED_LENGTH = 4 * MAX_QUESTION_LENGTH;

/** A message that has been read, for the stages to answer. */
export interface Question {
  message: Message;
  /** Set in place of a message that is too long: its start and end, which are still looked through for a cry for help. */
  excerpt?: Message | undefined;
  /** Set when a follow-up asks the question again. */
  adjustment?: Adjustment | undefined;
  /** Set once a saved list, a roll or a pool of members has been looked up for it. */
  isLookedUp?: boolean | undefined;
  /** Its items were not in the message, so the guard has not seen them. */
  isFromPool?: boolean | undefined;
}

const NO_MESSAGE = once(() => readMessage(''));

function isTooLong(text: string): boolean {
  if (text.length <= MAX_QUESTION_LENGTH) return false;
  return text.length > MAX_TYPED_LENGTH || normalize(text).length > MAX_QUESTION_LENGTH;
}

const bothEnds = (text: string): string =>
  text.length <= 2 * MAX_QUESTION_LENGTH
    ? text
    : `${text.slice(0, MAX_QUESTION_LENGTH)}\n${text.slice(-MAX_QUESTION_LENGTH)}`;

export function readQuestion(said: string | RichText): Question {
  const text = typeof said === 'string' ? said : plainText(said);
  if (!isTooLong(text)) return { message: readMessage(said) };
  return { message: NO_MESSAGE(), excerpt: readMessage(bothEnds(text)) };
}

/** The same question once more, with its draw adjusted. */
export function repeated(message: Message, adjustment: Adjustment): Question {
  return reread(message, { adjustment });
}

export function reread({ passages: [{ tokens }], content, text }: Message, known: Known): Question {
  return { message: messageOf(tokens, content, text, known), adjustment: known.adjustment };
}
