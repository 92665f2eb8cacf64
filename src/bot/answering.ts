import { runAsync } from '../common/steps.js';
import type { Community } from '../community/communities.js';
import type { Turn } from '../match/matcher.js';
import type { Speaker } from '../oracle/memory.js';
import type { Outcome } from '../oracle/outcome.js';
import { takeTurn } from '../oracle/turn.js';
import { authored, echoed, type Reply } from '../reply/reply.js';
import { onOneLine, plainText, type RichText, richTextOf } from '../text/parts.js';
import type { Incoming, Posting } from './adapter.js';
import { followUpButtons, offerButtons, readButton } from './buttons.js';
import { keyOn, type Services } from './services.js';
import type { Strays } from './strays.js';

const TEXT_WITHHELD = 'I could not see the text of that message. Mention me by name (not my role), or use /delphi.';
const BUTTON_EXPIRED = 'That button has expired. Ask me again with /delphi.';
const PRIVATE_RULES = ['help', 'too-long', 'no-match'];

/** What is really being asked, once buttons and forwards are seen through. */
interface Asking {
  said: RichText;
  /** For a button, the answer that it stood under. */
  previous?: Turn;
  isSecondhand?: boolean;
}

export function notice(text: string): Posting {
  return { reply: [authored(text)], isPrivate: true, buttons: [] };
}

/** Takes the oracle's turn on a message that has passed every gate, and says how to post what comes of it. */
export async function answer(
  platform: string,
  incoming: Incoming,
  question: RichText | undefined,
  community: Community,
  { store, random, monitor }: Services,
  strays: Strays | undefined,
): Promise<Posting> {
  if (question === undefined) return notice(TEXT_WITHHELD);
  const speaker: Speaker = {
    community: keyOn(platform, incoming.community),
    conversation: keyOn(platform, `${incoming.channel}:${incoming.thread ?? ''}`),
    user: keyOn(platform, incoming.user),
  };
  const pressed = incoming.pressed === undefined ? undefined : readButton(incoming.pressed);
  const kept = pressed && (await store.keptAnswer(keyOn(platform, pressed.answerId)));
  if (incoming.pressed !== undefined && kept?.speaker.community !== speaker.community) return notice(BUTTON_EXPIRED);
  const asking: Asking =
    pressed && kept
      ? {
          said:
            pressed.action === 'again'
              ? (kept.turn.question ?? [])
              : richTextOf(pressed.action === 'why' ? 'Why?' : pressed.action),
          previous: kept.turn,
          isSecondhand: kept.speaker.user !== speaker.user,
        }
      : await askingIn(incoming, question);

  const onMemoryError = (error: unknown): void => monitor.error(platform, 'store', error);
  const dependencies = {
    memory: store,
    random,
    onMemoryError,
    name: incoming.name,
    forgetMore: () => strays?.forget(incoming.user),
    previous: asking.previous,
    isSecondhand: asking.isSecondhand,
  };
  const outcome = await runAsync(takeTurn(community.config(), asking.said, speaker, dependencies));
  const { reply, turn, message, concern } = outcome;
  const isPrivate = concern !== undefined || PRIVATE_RULES.includes(turn.rule);
  const isQuoted = incoming.form === 'command' && !isPrivate;
  // An answer of the engine's own has none, so nothing of someone who has asked to be forgotten is kept.
  const buttons = turn.offers
    ? offerButtons(turn.offers, incoming.id)
    : isQuoted && outcome.match
      ? followUpButtons(incoming.id)
      : [];
  const repeatable = pressed?.action === 'why' ? kept?.turn.question : message.content;
  if (buttons.length > 0)
    await store.keepAnswer(keyOn(platform, incoming.id), { speaker, turn: { ...turn, question: repeatable } });
  return { reply: isQuoted ? withQuestion(outcome) : reply, isPrivate, buttons };
}

const isBlank = (content: RichText): boolean => /^[\s?!.]*$/.test(plainText(content));

async function askingIn(incoming: Incoming, question: RichText): Promise<Asking> {
  const pointedAt = isBlank(question) ? await incoming.pointsAt?.() : undefined;
  const said = pointedAt ?? question;
  if (isBlank(said)) return { said: richTextOf('help') };
  return { said: (await incoming.withNames?.(said)) ?? said, isSecondhand: pointedAt !== undefined };
}

/** Others in the channel did not see the command being typed. */
function withQuestion({ message, reply }: Outcome): Reply {
  return [authored('“'), ...echoed(onOneLine(message.content)), authored('”\n'), ...reply];
}
