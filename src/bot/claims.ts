// "Is this true?", in reply to someone's claim, asks about that claim.

import { readMessage } from '../message.js';
import { lettersAndDigits } from '../text/normalize.js';
import { onOneLine, plainText, type RichText } from '../text/parts.js';

const ASKS_IF_TRUE = /^\W*is (?:this|that|it) (?:true|right|correct|real|so)\W*$/i;
/** A longer claim is too long to quote in the reply. */
const MAX_CLAIM_LENGTH = 200;

export const asksIfTrue = (content: RichText): boolean => ASKS_IF_TRUE.test(plainText(content));

/**
 * Turns the claim into a yes/no question. It is quoted unless its restatement is identical, because its "I" is not the
 * asker.
 */
export function asAQuestion(claim: RichText): RichText | undefined {
  if (plainText(claim).length > MAX_CLAIM_LENGTH) return undefined;
  const words = onOneLine(claim).map((part, place, { length }) =>
    part.entity
      ? part
      : { ...part, text: part.text.replace(/["“”]/g, "'").replace(place === length - 1 ? /[.!?]{1,9}$/ : /^$/, '') },
  );
  const plain = [...words, { text: '?' }];
  const { statement } = readMessage(plain).reading;
  return statement && lettersAndDigits(plainText(statement)) === lettersAndDigits(plainText(words))
    ? plain
    : [{ text: 'Is “' }, ...words, { text: '” true?' }];
}
