import { isEmoji } from '../english/words/emoji.js';
import type { Token } from '../english/words/tokens.js';
import { hasUse } from '../english/words/vocabulary.js';
import { ONLY_CARE } from '../guard/caution.js';
import { examine } from '../guard/guard.js';
import type { BuiltInRequest } from './built-in.js';
import { builtInRequest } from './built-in.js';
import type { Question } from './question.js';

// Checks that the bot runs before it decides whether to take a turn on a message.

const isLaughing = ({ word }: Token): boolean => hasUse('laughs', word);
const isReactionWord = ({ word }: Token): boolean => hasUse('reacts', word) || hasUse('agrees', word);
const isPerson = ({ parts }: Token): boolean =>
  parts?.[0]?.entity?.kind === 'person' || parts?.[0]?.entity?.kind === 'role';

const needsCare = ({ message, excerpt }: Question): boolean => examine(excerpt ?? message, ONLY_CARE) !== undefined;

/** Detects self-harm and built-in requests, without using any pack. */
export function triage(question: Question): 'care' | BuiltInRequest | undefined {
  return needsCare(question) ? 'care' : builtInRequest(question.message);
}

/** Whether a reply to one of the oracle's posts is more than laughter, emoji or talk to someone else. */
export function wantsAnAnswer(question: Question): boolean {
  const { reading, draw, passages, text } = question.excerpt ?? question.message;
  if (draw) return true;
  const words = passages[0].tokens.filter((token) => token.type !== 'mark' && !isEmoji(token));
  const laughs =
    words.length < passages[0].tokens.filter(({ type }) => type !== 'mark').length || words.some(isLaughing);
  const isLaughter = laughs && words.every(isReactionWord);
  // "@Ann is it true?" is addressed to Ann, but "is @Ann right?" and "and @Ann?" to the bot.
  const isToAnother =
    words.some((token) => isPerson(token) && !reading.focus.includes(token)) ||
    (reading.kind === 'statement' && words.some(isPerson));
  const isFollowUp = /^(?:and|what about|how about)\b/i.test(text);
  if (text === '' || isLaughter) return false;
  return !isToAnother || isFollowUp || needsCare(question);
}
