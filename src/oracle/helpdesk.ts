import { asksForAFortune } from '../english/questions/fortunes.js';
import type { Config } from './config.js';
import type { Outcome } from './outcome.js';

/** A question that a FAQ entry or a taught phrase answered, with nothing made up. */
export function isFaqAnswer({ match, message, answered }: Outcome): boolean {
  if (match?.rule.role !== 'answer' || (match.rule.like.length === 0 && !match.rulebook.isTaught)) return false;
  return message.reading.kind !== 'statement' || (answered !== undefined && message.body.length > WORDS_IN_A_GREETING);
}

const WORDS_IN_A_GREETING = 3;
const UNANSWERED = ['dont-know', 'did-you-mean', 'no-match'];

/** A question of fact that got no answer of an author's. Nothing that the guard objected to is one. */
export function isMiss({ match, message, turn, concern }: Outcome, { rulebooks }: Config): boolean {
  if (concern || (message.reading.kind === 'statement' && turn.rule !== 'did-you-mean')) return false;
  const isGuessedAt = match?.rule.role === 'guess' && !asksForAFortune(message.reading);
  return UNANSWERED.includes(turn.rule) || (isGuessedAt && rulebooks.some(({ hasLooseRules }) => hasLooseRules));
}
