// Converts a message, a command or a button press into a request for the oracle.

import type { Config } from '../oracle/config.js';
import { type Question, readQuestion } from '../oracle/question.js';
import { asking, type TurnRequest } from '../oracle/request.js';
import { plainText, type RichText } from '../text/parts.js';
import type { Incoming, Posting } from './adapter.js';
import { questionByHash, readButton } from './buttons.js';
import { asAQuestion, asksIfTrue } from './claims.js';
import { requestOf } from './commands.js';
import { type BotContext, notice } from './context.js';
import { nextPart } from './long-answers.js';
import { pressOnRaffle } from './raffles/actions.js';
import { showSecret } from './secrets.js';
import { platformKey } from './services.js';

const BUTTON_EXPIRED = 'That button has expired. Ask me again with /delphi.';

/** The message without its prefix. `read` parses it lazily and caches the result. */
export interface MessageInput {
  content: RichText;
  read(): Question;
}

/** Returns a `Posting` when the answer needs no oracle turn. */
export async function requestIn(
  input: MessageInput,
  config: Config,
  context: BotContext,
): Promise<TurnRequest | Posting> {
  const { incoming } = context;
  const { pressed, command, content = [] } = incoming;
  if (pressed !== undefined) return requestFromButton(pressed, config, context);
  if (!command) return requestFromText(incoming, input);
  return requestOf(command, (await incoming.withNames?.(content)) ?? content, config, context);
}

async function requestFromButton(pressed: string, config: Config, context: BotContext): Promise<TurnRequest | Posting> {
  const { adapter, services, speaker } = context;
  const { action, answerId = '' } = readButton(pressed) ?? {};
  if (action?.type === 'raffle') return pressOnRaffle(action.verb, answerId, context);
  if (action?.type === 'secret') return showSecret(answerId, context);
  if (action?.type === 'more') return nextPart(answerId, config) ?? notice(BUTTON_EXPIRED);
  if (action?.type === 'entry') {
    const question = questionByHash(answerId, config);
    return question ? asking(question) : notice(BUTTON_EXPIRED);
  }
  const kept = action && (await services.store.keptAnswer(platformKey(adapter.platform, answerId)));
  // A hand-over still works after the stored answer has expired.
  if (!kept && (action?.type === 'wrong' || action?.type === 'none'))
    return { type: 'button', action, under: { rule: 'expired' } };
  if (!action || kept?.speaker.community !== speaker.community) return notice(BUTTON_EXPIRED);
  return {
    type: 'button',
    action,
    under: kept.turn,
    asker: kept.speaker,
    isFromOtherUser: kept.speaker.user !== speaker.user,
  };
}

const isBlank = (content: RichText): boolean => /^[\s?!.]*$/.test(plainText(content));

/** A forward, a reply or a menu command with no text of its own asks about the message that it refers to. */
async function requestFromText(incoming: Incoming, input: MessageInput): Promise<TurnRequest> {
  const asksAboutClaim = asksIfTrue(input.content);
  const other = asksAboutClaim || isBlank(input.content) ? await incoming.pointsAt?.() : undefined;
  const pointedAt = asksAboutClaim ? (other && !isBlank(other) ? asAQuestion(other) : undefined) : other;
  const content = pointedAt ?? input.content;
  if (isBlank(content)) return { type: 'help' };
  const named = (await incoming.withNames?.(content)) ?? content;
  const question = named === input.content ? input.read() : readQuestion(named);
  return { type: 'question', question, isFromOtherUser: pointedAt !== undefined };
}
