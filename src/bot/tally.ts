import type { Community } from '../community/communities.js';
import { isFaqAnswer, isMiss } from '../oracle/helpdesk.js';
import type { Speaker } from '../oracle/memory/memory.js';
import type { Outcome } from '../oracle/outcome.js';
import type { Services } from './services.js';

/** Records FAQ usage counts and missed questions. */
export async function tally(
  outcome: Outcome,
  isWrong: boolean,
  speaker: Speaker,
  community: Community,
  { communities }: Services,
): Promise<void> {
  const { match, message } = outcome;
  if (match?.rulebook.isTaught) communities.usage.count(speaker.community, match.rule.id.replace(/\D/g, ''));
  if (!community.keepsMisses) return;
  const isMissed = !match?.rulebook.isTaught && isMiss(outcome, await community.config());
  if (isMissed || isFaqAnswer(outcome))
    communities.usage.countQuestion(speaker.community, isMissed ? 'missed' : 'answered');
  // Bypass the settings cache, since another replica may have just turned `keepsMisses` off.
  if ((isMissed || isWrong) && message.text && (await communities.read(speaker.community)).keepsMisses)
    await communities.misses(speaker.community).note(speaker, message.text, isWrong);
}
