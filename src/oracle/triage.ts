import { isEmoji } from '../english/words/emoji.js';
import type { Token } from '../english/words/tokens.js';
import { hasUse } from '../english/words/vocabulary.js';
import { ONLY_CARE } from '../guard/caution.js';
import { examine } from '../guard/guard.js';
import type { BuiltInRequest } from './built-in.js';
import { builtInRequest } from './built-in.js';
import type { Question } from './question.js';

// What a bot must know of a message before it decides whether to take a turn on it.

const isLaughing = ({ word }: Token): boolean => hasUse('laughs', word);
const keepsItCompany = ({ word }: Token): boolean => hasUse('reacts', word) || hasUse('agrees', word);
const isPerson = ({ parts }: Token): boolean =>
  parts?.[0]?.entity?.kind === 'person' || parts?.[0]?.entity?.kind === 'role';

const needsCare = ({ message, excerpt }: Question): boolean => examine(excerpt ?? message, ONLY_CARE) !== undefined;

/** What the engine would make of the question before any pack does. */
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
  const isLaughter = laughs && words.every(keepsItCompany);
  // "@Ann is it true?" asks Ann, where "is @Ann right?" and "and @Ann?" ask the oracle.
  const isToAnother =
    words.some((token) => isPerson(token) && !reading.focus.includes(token)) ||
    (reading.kind === 'statement' && words.some(isPerson));
  const isFollowUp = /^(?:and|what about|how about)\b/i.test(text);
  if (text === '' || isLaughter) return false;
  return !isToAnother || isFollowUp || needsCare(question);
}
