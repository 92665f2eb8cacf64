import { asksForAFortune } from '../english/questions/fortunes.js';
import type { Config } from './config.js';
import type { Outcome } from './outcome.js';

/** A question that a FAQ entry or a taught phrase answered, with nothing made up. */
export function isFaqAnswer({ match, message, answered }: Outcome): boolean {
  if (match?.rule.role !== 'answer' || (match.rule.like.length === 0 && !match.rulebook.isTaught)) return false;
  return message.reading.kind !== 'statement' || (answered !== undefined && message.body.length > WORDS_IN_A_GREETING);
}

const WORDS_IN_A_GREETING = 3;

/** A question of fact that got no answer of an author's. Nothing that the guard objected to is one. */
export function isMiss({ type, match, message, concern }: Outcome, { rulebooks }: Config): boolean {
  if (concern || (message.reading.kind === 'statement' && type !== 'offer')) return false;
  const isGuessedAt = match?.rule.role === 'guess' && !asksForAFortune(message.reading);
  return (
    type === 'offer' || type === 'unknown' || (isGuessedAt && rulebooks.some(({ hasLooseRules }) => hasLooseRules))
  );
}
