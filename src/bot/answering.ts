import { runAsync } from '../common/steps.js';
import type { Community } from '../community/communities.js';
import { ROLL } from '../draws/kinds.js';
import type { Members } from '../draws/plan.js';
import { examineName } from '../guard/guard.js';
import type { Message } from '../message.js';
import { BUILT_IN } from '../oracle/built-in.js';
import type { Config } from '../oracle/config.js';
import type { KeptAnswer, Speaker } from '../oracle/memory/memory.js';
import { modelFor } from '../oracle/model.js';
import type { Outcome } from '../oracle/outcome.js';
import { replyInChat } from '../oracle/outcome.js';
import type { Question } from '../oracle/question.js';
import { readQuestion } from '../oracle/question.js';
import { asking, rejectsAnswer, type TurnRequest } from '../oracle/request.js';
import { takeTurn } from '../oracle/turn.js';
import { authored, echoed, type Reply } from '../reply/reply.js';
import type { Part } from '../text/parts.js';
import { onOneLine, plainText, type RichText } from '../text/parts.js';
import type { Incoming, Posting } from './adapter.js';
import { buttonsUnder, entryBehind, entryButton, readButton, signUpButtons } from './buttons.js';
import { rolesToNotify } from './hand-over.js';
import { nextPart, withFirstPart } from './long-answers.js';
import { keyOn, type Services } from './services.js';
import { drawAmongJoined, SignUp } from './sign-up.js';
import { tally } from './tally.js';

const TEXT_WITHHELD = 'I could not see the text of that message. Mention me by name (not my role), or use /delphi.';
const BUTTON_EXPIRED = 'That button has expired. Ask me again with /delphi.';
const NOT_YOUR_DRAW = 'Only whoever started this draw can make it, and only while it is open.';
const NO_MEMBERS = 'I cannot list members here. Say “pick from whoever joins”, or type the names.';
const MEMBERS_FAILED = 'I could not get the members just now, so nothing was drawn. Please try again.';

/** What was said to the bot, without its prefix. It is read once, and only if that is needed. */
export interface Said {
  content: RichText;
  read(): Question;
}

export function notice(text: string): Posting {
  return { reply: [authored(text)], isPrivate: true, buttons: [] };
}

/** Takes the oracle's turn on a message that has passed every gate, and says how to post what comes of it. */
export async function answer(
  platform: string,
  incoming: Incoming,
  said: Said | undefined,
  community: Community,
  services: Services,
): Promise<Posting> {
  const { store, random, monitor, now } = services;
  if (said === undefined) return notice(TEXT_WITHHELD);
  const speaker = speakerOf(platform, incoming);
  const onMemoryError = (error: unknown): void => monitor.error(platform, 'store', error);
  const failed = (error: unknown): Posting => {
    onMemoryError(error);
    return notice(BUILT_IN['memory-failed']);
  };
  const signUp = new SignUp(store, speaker, now());
  const keptAnswer = (id: string): Promise<KeptAnswer | undefined> => store.keptAnswer(keyOn(platform, id));
  const config = await community.config(incoming.channel);
  const request =
    incoming.pressed === undefined
      ? await requestIn(incoming, said)
      : await requestBehindButton(incoming, speaker, keptAnswer, signUp, config).catch(failed);
  if ('reply' in request) return request;

  const members = (source: Members): Promise<Part[] | string> =>
    (source.type === 'joined' ? signUp.entrants() : (incoming.members?.(source) ?? Promise.resolve(NO_MEMBERS))).catch(
      (error) => {
        monitor.error(platform, 'platform', error);
        return MEMBERS_FAILED;
      },
    );
  const dependencies = {
    memory: store,
    random,
    now,
    model: modelFor(speaker.user, community.model),
    onMemoryError,
    name: incoming.name,
    members,
    isPublic: incoming.form !== 'command' && !incoming.isDirect,
  };

  const outcome = await runAsync(takeTurn(config, request, speaker, dependencies));
  const { turn, message } = outcome;
  const pressed = request.type === 'button' ? request.action.type : undefined;
  const pings =
    outcome.handsOver && !request.isSecondhand ? await rolesToNotify(community, incoming, speaker, store) : [];
  // A hand-over that notifies nobody concerns only whoever pressed.
  const isPrivate = rejectsAnswer(request) ? pings.length === 0 : Boolean(outcome.isPrivate);
  if (pressed === 'none' && !request.isSecondhand)
    void incoming.removePressed?.().catch((error) => monitor.error(platform, 'platform', error));
  // Someone else's words would be out of reach of their "forget me".
  if (!incoming.isDirect && !request.isSecondhand)
    await tally(outcome, pressed === 'wrong', speaker, community, services).catch(onMemoryError);
  const reply = replyInChat(outcome);
  const isQuoted = incoming.form === 'command' && !isPrivate && message.body.length > 0 && !namesItsRoller(outcome);
  const posting = {
    reply: isQuoted ? [...(await askerOf(incoming, config)), ...withQuestion(message, reply)] : reply,
    isPrivate,
    ...(pings.length > 0 && { pings }),
  };
  if (outcome.type === 'sign-up')
    return signUp
      .open(incoming.id, message.content)
      .then(() => ({ ...posting, buttons: signUpButtons(incoming.id) }), failed);

  const buttons = buttonsUnder(outcome, isQuoted, incoming.id);
  const question = request.type === 'button' && pressed === 'why' ? request.under.question : message.content;
  if (buttons.length > 0)
    await store.keepAnswer(keyOn(platform, incoming.id), {
      // The question is the first asker's, and must go when they are forgotten.
      speaker: outcome.owner ?? ((request.type === 'button' && request.asker) || speaker),
      turn: { ...turn, question, offers: turn.offers ?? outcome.nextNearest },
    });
  return withFirstPart(
    { ...posting, buttons: outcome.related ? [...buttons, entryButton(outcome.related)] : buttons },
    outcome,
  );
}

/** A posting is the whole answer to the press. */
async function requestBehindButton(
  incoming: Incoming,
  speaker: Speaker,
  keptAnswer: (id: string) => Promise<KeptAnswer | undefined>,
  signUp: SignUp,
  config: Config,
): Promise<TurnRequest | Posting> {
  const { action, answerId = '' } = readButton(incoming.pressed ?? '') ?? {};
  if (action?.type === 'join') return notice(await signUp.join(answerId, (await incoming.name()) ?? 'someone'));
  if (action?.type === 'draw') {
    const question = await signUp.question(answerId);
    return question
      ? {
          type: 'button',
          action: { type: 'again' },
          under: { rule: 'sign-up', question, draw: drawAmongJoined(question) },
        }
      : notice(NOT_YOUR_DRAW);
  }
  if (action?.type === 'more') return nextPart(answerId, config) ?? notice(BUTTON_EXPIRED);
  if (action?.type === 'entry') {
    const question = entryBehind(answerId, config);
    return question ? asking(question) : notice(BUTTON_EXPIRED);
  }
  const kept = action && (await keptAnswer(answerId));
  // Someone who comes back later can still be handed over.
  if (!kept && (action?.type === 'wrong' || action?.type === 'none'))
    return { type: 'button', action, under: { rule: 'expired' } };
  if (!action || kept?.speaker.community !== speaker.community) return notice(BUTTON_EXPIRED);
  return {
    type: 'button',
    action,
    under: kept.turn,
    asker: kept.speaker,
    isSecondhand: kept.speaker.user !== speaker.user,
  };
}

/** Such a reply already says who asked, and for what. */
const namesItsRoller = ({ match }: Outcome): boolean =>
  Boolean(match?.replies.every(({ needs }) => needs.includes(ROLL)));

const isBlank = (content: RichText): boolean => /^[\s?!.]*$/.test(plainText(content));

/** Sees through a forward, a reply or a menu to the words that are meant. */
async function requestIn(incoming: Incoming, said: Said): Promise<TurnRequest> {
  const pointedAt = isBlank(said.content) ? await incoming.pointsAt?.() : undefined;
  const content = pointedAt ?? said.content;
  if (isBlank(content)) return { type: 'help' };
  const named = (await incoming.withNames?.(content)) ?? content;
  const question = named === said.content ? said.read() : readQuestion(named);
  return { type: 'question', question, isSecondhand: pointedAt !== undefined };
}

async function askerOf({ hidesAsker, name, user }: Incoming, { caution }: Config): Promise<Reply> {
  if (!hidesAsker) return [];
  const known = await name();
  const shown = known && !examineName(known, caution) ? known : (user.split(':').at(-1) ?? user);
  return [...echoed([{ text: shown }]), authored(': ')];
}

/** Others in the channel did not see the command being typed. */
function withQuestion(message: Message, reply: Reply): Reply {
  return [authored('“'), ...echoed(onOneLine(message.content)), authored('”\n'), ...reply];
}

export function speakerOf(platform: string, { community, channel, thread, user }: Incoming): Speaker {
  return {
    community: keyOn(platform, community),
    conversation: keyOn(platform, `${channel}:${thread ?? ''}`),
    channel: keyOn(platform, channel),
    user: keyOn(platform, user),
  };
}
