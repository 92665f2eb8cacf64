import { asksForAFortune } from '../english/questions/fortunes.js';
import type { Config } from './config.js';
import type { Outcome } from './outcome.js';

/** A FAQ entry or a taught phrase answered, with nothing made up. */
export const isFaqAnswer = ({ match }: Outcome): boolean =>
  match?.rule.role === 'answer' && (match.rule.like.length > 0 || match.rulebook.isTaught);

/** "Anyone want lunch?" is for the room. */
const INVITATION = /^\W*(?:does )?(?:any|some)(?:one|body) (?:else )?(?:want|wanna|fancy|up for|down for)\b/i;

/** A question of fact that got no answer of an author's. Nothing that the guard objected to is one. */
export function isMiss({ type, match, message, concern, handsOver }: Outcome, { rulebooks }: Config): boolean {
  const { reading } = message;
  if (concern || handsOver || INVITATION.test(message.text)) return false;
  if (type === 'offer' || reading.kind === 'statement') return type === 'offer';
  const isGuessedAt = match?.rule.role === 'guess' && rulebooks.some(({ hasLooseRules }) => hasLooseRules);
  return (type === 'unknown' || isGuessedAt) && !asksForAFortune(reading);
}
