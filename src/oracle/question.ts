import { once } from '../common/memo.js';
import type { Draw } from '../draws/plan.js';
import type { Message } from '../message.js';
import { readMessage } from '../message.js';
import { normalize } from '../text/normalize.js';
import type { RichText } from '../text/parts.js';
import { plainText } from '../text/parts.js';
import type { Speaker } from './memory/memory.js';

export const MAX_QUESTION_LENGTH = 1000;
/** Longer text is rejected without normalising, which could bring it within the limit only if it were mostly spaces. */
const MAX_TYPED_LENGTH = 4 * MAX_QUESTION_LENGTH;

/** A parsed message, for the precedence table to answer. */
export interface Question {
  /** How many earlier questions in the same message were answered separately. */
  answeredBefore?: number | undefined;
  message: Message;
  /** The start and end of a message that is too long, which are still checked for self-harm. */
  excerpt?: Message | undefined;
  /** A follow-up or a button repeated the question. */
  isRepeat?: boolean | undefined;
  /** The asker declined the FAQ's offer. */
  skipsFaq?: boolean | undefined;
  /** The draw before a follow-up edited it. */
  lastDraw?: Draw | undefined;
  /** The original asker, when another user follows up. */
  owner?: Speaker | undefined;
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

/** Removes fenced code, so that a pasted log does not count towards the length limit. */
function withoutCodeBlocks(said: RichText): RichText {
  let isInBlock = false;
  return said.flatMap((part) =>
    part.text.split('```').flatMap((text, place) => {
      if (place > 0) isInBlock = !isInBlock;
      return isInBlock ? [] : { ...part, text };
    }),
  );
}

export function readQuestion(said: string | RichText): Question {
  const text = typeof said === 'string' ? said : plainText(said);
  if (!isTooLong(text)) return { message: readMessage(said) };
  const prose = withoutCodeBlocks(typeof said === 'string' ? [{ text }] : said);
  if (/\p{L}/u.test(plainText(prose)) && !isTooLong(plainText(prose))) return { message: readMessage(prose) };
  return { message: NO_MESSAGE(), excerpt: readMessage(bothEnds(text)) };
}
