import { runAsync } from '../common/steps.js';
import type { Community } from '../community/communities.js';
import type { Message } from '../message.js';
import type { Speaker } from '../oracle/memory.js';
import { replyInChat } from '../oracle/outcome.js';
import type { Question } from '../oracle/question.js';
import { readQuestion } from '../oracle/question.js';
import type { TurnRequest } from '../oracle/request.js';
import { takeTurn } from '../oracle/turn.js';
import { authored, echoed, type Reply } from '../reply/reply.js';
import { onOneLine, plainText, type RichText } from '../text/parts.js';
import type { Incoming, Posting } from './adapter.js';
import { followUpButtons, offerButtons, readButton } from './buttons.js';
import { keyOn, type Services } from './services.js';

const TEXT_WITHHELD = 'I could not see the text of that message. Mention me by name (not my role), or use /delphi.';
const BUTTON_EXPIRED = 'That button has expired. Ask me again with /delphi.';
const PRIVATE_RULES = ['help', 'too-long', 'no-match'];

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
  { store, random, monitor }: Services,
): Promise<Posting> {
  if (said === undefined) return notice(TEXT_WITHHELD);
  const speaker: Speaker = {
    community: keyOn(platform, incoming.community),
    conversation: keyOn(platform, `${incoming.channel}:${incoming.thread ?? ''}`),
    user: keyOn(platform, incoming.user),
  };
  const pressed = incoming.pressed === undefined ? undefined : readButton(incoming.pressed);
  const kept = pressed && (await store.keptAnswer(keyOn(platform, pressed.answerId)));
  if (incoming.pressed !== undefined && kept?.speaker.community !== speaker.community) return notice(BUTTON_EXPIRED);
  const request: TurnRequest =
    pressed && kept
      ? { type: 'button', action: pressed.action, under: kept.turn, isSecondhand: kept.speaker.user !== speaker.user }
      : await requestIn(incoming, said);

  const onMemoryError = (error: unknown): void => monitor.error(platform, 'store', error);
  const dependencies = { memory: store, random, model: community.model, onMemoryError, name: incoming.name };
  const outcome = await runAsync(takeTurn(community.config(), request, speaker, dependencies));
  const { turn, message, concern } = outcome;
  const reply = replyInChat(outcome);
  const isPrivate = concern !== undefined || PRIVATE_RULES.includes(turn.rule);
  const isQuoted = incoming.form === 'command' && !isPrivate;
  // An answer of the engine's own has none, so nothing of someone who has asked to be forgotten is kept.
  const buttons = turn.offers
    ? offerButtons(turn.offers, incoming.id)
    : isQuoted && outcome.match
      ? followUpButtons(incoming.id)
      : [];
  const repeatable = pressed?.action.type === 'why' ? kept?.turn.question : message.content;
  if (buttons.length > 0)
    await store.keepAnswer(keyOn(platform, incoming.id), { speaker, turn: { ...turn, question: repeatable } });
  return { reply: isQuoted ? withQuestion(message, reply) : reply, isPrivate, buttons };
}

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

/** Others in the channel did not see the command being typed. */
function withQuestion(message: Message, reply: Reply): Reply {
  return [authored('“'), ...echoed(onOneLine(message.content)), authored('”\n'), ...reply];
}
