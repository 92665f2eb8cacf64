// Runs the oracle on a message that has passed all checks, and turns the outcome into a posting.

import { digest } from '../common/digest.js';
import { runAsync } from '../common/steps.js';
import { ROLL } from '../draws/kinds.js';
import { examineName } from '../guard/guard.js';
import type { Message } from '../message.js';
import { BUILT_IN } from '../oracle/built-in.js';
import type { Config } from '../oracle/config.js';
import { modelFor } from '../oracle/model.js';
import { type Outcome, replyInChat } from '../oracle/outcome.js';
import { rejectsAnswer, type TurnRequest } from '../oracle/request.js';
import { takeTurn } from '../oracle/turn.js';
import { authored, echoed, type Reply } from '../reply/reply.js';
import { onOneLine } from '../text/parts.js';
import { type Incoming, PlatformError, type Posting } from './adapter.js';
import { buttonsUnder, entryButton } from './buttons.js';
import { type BotContext, notice } from './context.js';
import { rolesToNotify } from './hand-over.js';
import { withFirstPart } from './long-answers.js';
import { openRaffle, runRaffleCommand } from './raffles/actions.js';
import { type MessageInput, requestIn } from './requests.js';
import { drawGiftExchange } from './secrets.js';
import { platformKey } from './services.js';
import { tally } from './tally.js';

const TEXT_WITHHELD = 'I could not see the text of that message. Mention me by name (not my role), or use /delphi.';
const NO_MEMBERS = 'I cannot list members here. Say “pick from whoever joins”, or type the names.';
const MEMBERS_FAILED = 'I could not get the members just now, so nothing was drawn. Please try again.';
const PLATFORM_FAILED = 'I could not check that with the platform just now, so nothing was done. Please try again.';

export async function answer(input: MessageInput | undefined, context: BotContext): Promise<Posting> {
  if (input === undefined) return notice(TEXT_WITHHELD);
  const { incoming, community } = context;
  const own = await community.config(incoming.channel);
  const config: Config = incoming.command?.name === 'faq' ? { ...own, guess: 'never' } : own;
  const request = await requestIn(input, config, context).catch((error) => reportFailure(error, context));
  return 'reply' in request ? request : postingOf(await consult(request, config, context), request, config, context);
}

function reportFailure(error: unknown, { adapter, services }: BotContext): Posting {
  services.monitor.error(adapter.platform, error instanceof PlatformError ? 'platform' : 'store', error);
  return notice(error instanceof PlatformError ? PLATFORM_FAILED : BUILT_IN['memory-failed']);
}

export function consult(request: TurnRequest, config: Config, context: BotContext): Promise<Outcome> {
  const { adapter, services, incoming, community, speaker } = context;
  const { store, random, monitor, now } = services;
  return runAsync(
    takeTurn(config, request, speaker, {
      memory: store,
      random,
      now,
      model: modelFor(speaker.user, community.model),
      onMemoryError: (error) => monitor.error(adapter.platform, 'store', error),
      name: incoming.name,
      entity: adapter.entityOf?.(incoming.user),
      members: (source, use) =>
        (incoming.members?.(source, use) ?? Promise.resolve(NO_MEMBERS)).catch((error) => {
          monitor.error(adapter.platform, 'platform', error);
          return MEMBERS_FAILED;
        }),
      isPublic: incoming.form !== 'command' && !incoming.isDirect,
      isShared: !incoming.isDirect,
    }),
  );
}

/** Runs a raffle or gift exchange outcome. Undefined for any other outcome, which already has its reply. */
function runPlatformDraw({ type, message, raffleCommand }: Outcome, context: BotContext): Promise<Posting> | undefined {
  if (type === 'sign-up' && message.asked) return openRaffle(message.asked, context);
  if (type === 'raffle' && raffleCommand) return runRaffleCommand(raffleCommand, context);
  return type === 'exchange' && message.draw
    ? drawGiftExchange(digest(context.incoming.id), message.draw, context)
    : undefined;
}

export async function postingOf(
  outcome: Outcome,
  request: TurnRequest,
  config: Config,
  context: BotContext,
): Promise<Posting> {
  const platformDraw = runPlatformDraw(outcome, context);
  if (platformDraw) return platformDraw.catch((error) => reportFailure(error, context));
  const { adapter, services, incoming, community, speaker } = context;
  const { platform } = adapter;
  const { store, monitor } = services;
  const { turn, message } = outcome;
  const pressed = request.type === 'button' ? request.action.type : undefined;
  const pings =
    outcome.handsOver && !request.isFromOtherUser ? await rolesToNotify(community, incoming, speaker, store) : [];
  // A hand-over that notifies nobody is shown only to the user who pressed the button.
  const isPrivate = rejectsAnswer(request)
    ? pings.length === 0
    : Boolean(outcome.isPrivate || message.asked?.isPrivate);
  if (pressed === 'none' && !request.isFromOtherUser)
    void incoming.removePressed?.().catch((error) => monitor.error(platform, 'platform', error));
  // Don't store another user's question here: their "forget me" would miss it.
  if (!incoming.isDirect && !request.isFromOtherUser)
    await tally(outcome, pressed === 'wrong', speaker, community, services).catch((error) =>
      monitor.error(platform, 'store', error),
    );
  const reply = replyInChat(outcome);
  const isQuoted = incoming.form === 'command' && !isPrivate && message.body.length > 0 && !isRollReply(outcome);
  const buttons = buttonsUnder(outcome, isQuoted, incoming.id);
  const question = request.type === 'button' && pressed === 'why' ? request.under.question : message.content;
  if (buttons.length > 0)
    await store.keepAnswer(platformKey(platform, incoming.id), {
      // Stored under the original asker, so that their "forget me" deletes it.
      speaker: outcome.owner ?? ((request.type === 'button' && request.asker) || speaker),
      turn: { ...turn, question, offers: turn.offers ?? outcome.nextNearest },
    });
  const posting = {
    reply: isQuoted ? [...(await askerPrefix(incoming, config)), ...withQuestion(message, reply)] : reply,
    isPrivate,
    buttons: outcome.related ? [...buttons, entryButton(outcome.related)] : buttons,
    ...(pings.length > 0 && { pings }),
  };
  return withFirstPart(posting, outcome);
}

/** A roll's reply already shows who asked and what they rolled. */
const isRollReply = ({ match }: Outcome): boolean => Boolean(match?.replies.every(({ needs }) => needs.includes(ROLL)));

async function askerPrefix({ hidesAsker, name, user }: Incoming, { caution }: Config): Promise<Reply> {
  if (!hidesAsker) return [];
  const known = await name();
  const shown = known && !examineName(known, caution) ? known : (user.split(':').at(-1) ?? user);
  return [...echoed([{ text: shown }]), authored(': ')];
}

/** Quotes the question, because other users cannot see a command's input. */
function withQuestion(message: Message, reply: Reply): Reply {
  return [authored('“'), ...echoed(onOneLine(message.content)), authored('”\n'), ...reply];
}
