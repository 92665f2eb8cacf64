import { once } from '../common/memo.js';
import type { Draw } from '../draws/plan.js';
import type { Message } from '../message.js';
import { readMessage } from '../message.js';
import { normalize } from '../text/normalize.js';
import type { RichText } from '../text/parts.js';
import { plainText } from '../text/parts.js';
import type { Speaker } from './memory/memory.js';

export const MAX_QUESTION_LENGTH = 1000;
/** Tidying could not bring a longer one within the limit, unless it were nearly all spaces. */
const MAX_TYPED_LENGTH = 4 * MAX_QUESTION_LENGTH;

/** A message that has been read, for the table of precedence to answer. */
export interface Question {
  /** How many earlier questions of the same message have their own answers. */
  answeredBefore?: number | undefined;
  message: Message;
  /** Set in place of a message that is too long: its start and end, which are still looked through for a cry for help. */
  excerpt?: Message | undefined;
  /** A follow-up or a button asks it again. */
  isRepeat?: boolean | undefined;
  /** The asker has said no to the FAQ's offer. */
  skipsFaq?: boolean | undefined;
  /** The draw that a follow-up has edited. */
  lastDraw?: Draw | undefined;
  /** Whoever first asked, where a teammate follows it up. */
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

/** A pasted log does not count towards the length of the question beside it. */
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
