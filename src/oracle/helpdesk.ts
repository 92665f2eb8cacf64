import { asksForAFortune } from '../english/questions/fortunes.js';
import type { Config } from './config.js';
import type { Outcome } from './outcome.js';

/** Whether the reply is a FAQ entry or a community's taught answer. */
export const isFaqAnswer = ({ match }: Outcome): boolean =>
  match?.rule.role === 'answer' && (match.rule.like.length > 0 || match.rulebook.isTaught);

/** An invitation to other users ("Anyone want lunch?") is not a FAQ miss. */
const INVITATION = /^\W*(?:does )?(?:any|some)(?:one|body) (?:else )?(?:want|wanna|fancy|up for|down for)\b/i;

/** Whether a factual question got no answer from the FAQ. A message that the guard flagged is never a miss. */
export function isMiss({ type, match, message, concern, handsOver }: Outcome, { rulebooks }: Config): boolean {
  const { reading } = message;
  if (concern || handsOver || INVITATION.test(message.text)) return false;
  if (type === 'offer' || reading.kind === 'statement') return type === 'offer';
  const isGuessedAt = match?.rule.role === 'guess' && rulebooks.some(({ hasLooseRules }) => hasLooseRules);
  return (type === 'unknown' || isGuessedAt) && !asksForAFortune(reading);
}
