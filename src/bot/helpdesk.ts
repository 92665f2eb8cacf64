import { runAsync } from '../common/steps.js';
import { whySilent } from '../community/channels.js';
import type { Community } from '../community/communities.js';
import { consulting } from '../oracle/consult.js';
import { isFaqAnswer } from '../oracle/helpdesk.js';
import type { Outcome } from '../oracle/outcome.js';
import { replyInChat } from '../oracle/outcome.js';
import { MAX_QUESTION_LENGTH } from '../oracle/question.js';
import type { RichText } from '../text/parts.js';
import { plainText } from '../text/parts.js';
import type { Incoming, Posting } from './adapter.js';
import { speakerOf } from './answering.js';
import { buttonsUnder } from './buttons.js';
import { keyOn, type Services } from './services.js';
import { tally } from './tally.js';

/** A new post in a help channel, and not for anyone in particular. */
export function isForTheHelpdesk(incoming: Incoming, community: Community): boolean {
  const { form, channel, thread, opensThread, content } = incoming;
  if (form !== 'overheard' || !content || !community.helpdesk?.includes(channel) || (thread && !opensThread))
    return false;
  const isToSomeone = content[0]?.entity?.kind === 'person' || incoming.isReply;
  return (
    !isToSomeone && plainText(content).length <= MAX_QUESTION_LENGTH && !whySilent({ muted: community.muted }, incoming)
  );
}

/** The FAQ's answer if it is sure of one. Nothing said here is taken as a request: no name is learnt, and nothing is saved. */
export async function answerAtHelpdesk(
  platform: string,
  incoming: Incoming,
  community: Community,
  services: Services,
): Promise<Posting | undefined> {
  const { store, random, monitor } = services;
  const speaker = speakerOf(platform, incoming);
  const ask = async (content: RichText): Promise<Outcome> =>
    runAsync(consulting(await community.config(), content, random, { model: community.model }));
  const title = incoming.opensThread ? await incoming.pointsAt?.() : undefined;
  const byTitle = title && (await ask(title));
  const byBody = await ask(incoming.content ?? []);
  const outcome =
    byTitle &&
    !byBody.concern &&
    !isFaqAnswer(byBody) &&
    (isFaqAnswer(byTitle) || byBody.message.reading.kind === 'statement')
      ? byTitle
      : byBody;
  if (!outcome.match?.rulebook.isTaught || isFaqAnswer(outcome))
    await tally(outcome, false, speaker, community, services).catch((error) => monitor.error(platform, 'store', error));
  if (!isFaqAnswer(outcome)) return undefined;
  const buttons = buttonsUnder(outcome, false, incoming.id);
  const turn = { ...outcome.turn, question: outcome.message.content, offers: outcome.nextNearest };
  if (buttons.length > 0) await store.keepAnswer(keyOn(platform, incoming.id), { speaker, turn });
  return { reply: replyInChat(outcome), isPrivate: false, startsThread: true, buttons };
}
