import { runAsync } from '../common/steps.js';
import { whySilent } from '../community/channels.js';
import type { Community } from '../community/communities.js';
import { consultSteps } from '../oracle/consult.js';
import { isFaqAnswer } from '../oracle/helpdesk.js';
import { modelFor } from '../oracle/model.js';
import { type Outcome, replyInChat } from '../oracle/outcome.js';
import { authored } from '../reply/reply.js';
import type { RichText } from '../text/parts.js';
import type { Incoming, Posting } from './adapter.js';
import { buttonsUnder, suggestionButtons } from './buttons.js';
import type { BotContext } from './context.js';
import { rolesToNotify } from './hand-over.js';
import { withFirstPart } from './long-answers.js';
import { platformKey, type Services } from './services.js';
import { tally } from './tally.js';

const SUGGESTION_INTRO = 'I am not sure, but this may help:';

/** Whether this is a new post in an unmuted help channel, and not addressed to a particular user. */
export function isForTheHelpdesk(incoming: Incoming, community: Community): boolean {
  const { form, channel, thread, opensThread, content } = incoming;
  if (form !== 'overheard' || !content || !community.helpdesk?.includes(channel) || (thread && !opensThread))
    return false;
  const isToSomeone = content[0]?.entity?.kind === 'person' || incoming.isReply;
  return !isToSomeone && !whySilent({ muted: community.muted }, incoming);
}

/**
 * Returns a FAQ answer, a hand-over, suggestions, or nothing. Requests in the message are ignored: no name or list is
 * saved.
 */
export async function answerAtHelpdesk(context: BotContext): Promise<Posting | undefined> {
  const { incoming, community, services, speaker } = context;
  const { platform } = context.adapter;
  const { store, monitor } = services;
  const outcome = await consultOn(incoming, community, services);
  if (!outcome.match?.rulebook.isTaught || isFaqAnswer(outcome))
    await tally(outcome, false, speaker, community, services).catch((error) => monitor.error(platform, 'store', error));
  const posting = { reply: replyInChat(outcome), isPrivate: false, startsThread: true };
  if (outcome.handsOver && community.dontKnow)
    return { ...posting, buttons: [], pings: await rolesToNotify(community, incoming, speaker, store) };

  const suggestions = community.suggests ? suggestionsIn(outcome) : [];
  if (!isFaqAnswer(outcome) && suggestions.length === 0) return undefined;
  const buttons = isFaqAnswer(outcome)
    ? buttonsUnder(outcome, false, incoming.id)
    : suggestionButtons(suggestions, incoming.id);
  const turn = { ...outcome.turn, question: outcome.message.content, offers: outcome.nextNearest };
  if (buttons.length > 0) await store.keepAnswer(platformKey(platform, incoming.id), { speaker, turn });
  return isFaqAnswer(outcome)
    ? withFirstPart({ ...posting, buttons }, outcome)
    : { ...posting, reply: [authored(SUGGESTION_INTRO)], buttons };
}

/** A declined message gets no suggestions, because their buttons would store its text. */
const suggestionsIn = ({ turn, concern }: Outcome): readonly string[] => (concern ? [] : (turn.offers ?? []));

/** Tries the body, then the title, since a forum post may have its question in either. */
async function consultOn(incoming: Incoming, community: Community, { random }: Services): Promise<Outcome> {
  const own = await community.config(incoming.channel);
  // Strict tact limits guesses and echoes. Neither is posted here, and it would hide questions on expenses or passwords.
  const config =
    own.caution.tact === 'strict' ? { ...own, caution: { ...own.caution, tact: 'standard' as const } } : own;
  const ask = (content: RichText): Promise<Outcome> =>
    runAsync(consultSteps(config, content, random, { model: modelFor(incoming.user, community.model) }));
  const title = incoming.opensThread ? await incoming.pointsAt?.() : undefined;
  const byBody = await ask(incoming.content ?? []);
  if (!title || byBody.concern || isFaqAnswer(byBody)) return byBody;
  const byTitle = await ask(title);
  return isFaqAnswer(byTitle) || byBody.message.reading.kind === 'statement' ? byTitle : byBody;
}
