import { isEmoji } from '../english/words/emoji.js';
import { wordSet } from '../english/words/function-words.js';
import type { Token } from '../english/words/tokens.js';
import { readMessage } from '../message.js';
import { MAX_QUESTION_LENGTH } from '../oracle/built-in.js';
import { textNeedsCare } from '../oracle/consult.js';
import { plainText, type RichText } from '../text/parts.js';

const LAUGHTER = /^(?:a?(?:ha|he|ja){2,}h?|ha|heh|l(?:ol)+|lmf?ao|rofl|kekw?|lul|xd)$/;
const AROUND_LAUGHTER = wordSet(`
  so too true same real this that is it's that's i'm i me dead dying crying good one nice great funny perfect accurate ok
  omg oh wow yes yeah no way bro bruh love it amazing classic gold`);

const isPerson = ({ parts }: Token): boolean =>
  parts?.[0]?.entity?.kind === 'person' || parts?.[0]?.entity?.kind === 'role';

/** Whether a reply to one of the bot's posts is laughter, emoji or talk to someone else, and so wants no answer. */
export function isAside(content: RichText): boolean {
  const text = plainText(content);
  if (text.length > MAX_QUESTION_LENGTH)
    return !textNeedsCare(text) && content.some(({ entity }) => entity?.kind === 'person');
  const { reading, draw, passages } = readMessage(content);
  if (reading.options.length > 0 || draw) return false;
  const words = passages[0].tokens.filter((token) => token.type !== 'mark' && !isEmoji(token));
  const laughs =
    words.length < passages[0].tokens.filter(({ type }) => type !== 'mark').length ||
    words.some(({ word }) => LAUGHTER.test(word));
  const isLaughter = laughs && words.every(({ word }) => LAUGHTER.test(word) || AROUND_LAUGHTER.has(word));
  // "@Ann is it true?" asks Ann, where "is @Ann right?" and "and @Ann?" ask the oracle.
  const isToAnother =
    words.some((token) => isPerson(token) && !reading.focus.includes(token)) ||
    (reading.kind === 'statement' && words.some(isPerson));
  const isFollowUp = /^(?:and|what about|how about)\b/i.test(text);
  return text.trim() === '' || isLaughter || (isToAnother && !isFollowUp && !textNeedsCare(text));
}
