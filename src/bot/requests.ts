// What a message, a command or a button asks of the oracle.

import type { Config } from '../oracle/config.js';
import { type Question, readQuestion } from '../oracle/question.js';
import { asking, type TurnRequest } from '../oracle/request.js';
import { plainText, type RichText } from '../text/parts.js';
import type { Incoming, Posting } from './adapter.js';
import { entryBehind, readButton } from './buttons.js';
import { asAQuestion, asksIfTrue } from './claims.js';
import { requestOf } from './commands.js';
import { type BotContext, notice } from './context.js';
import { nextPart } from './long-answers.js';
import { pressOnRaffle } from './raffles/actions.js';
import { showSecret } from './secrets.js';
import { keyOn } from './services.js';

const BUTTON_EXPIRED = 'That button has expired. Ask me again with /delphi.';

/** What was said to the bot, without its prefix. It is read once, and only if that is needed. */
export interface Said {
  content: RichText;
  read(): Question;
}

/** A posting is the whole answer, with no turn of the oracle's. */
export async function requestIn(said: Said, config: Config, context: BotContext): Promise<TurnRequest | Posting> {
  const { incoming } = context;
  const { pressed, command, content = [] } = incoming;
  if (pressed !== undefined) return requestBehindButton(pressed, config, context);
  if (!command) return requestInWords(incoming, said);
  return requestOf(command, (await incoming.withNames?.(content)) ?? content, config, context);
}

async function requestBehindButton(
  pressed: string,
  config: Config,
  context: BotContext,
): Promise<TurnRequest | Posting> {
  const { adapter, services, speaker } = context;
  const { action, answerId = '' } = readButton(pressed) ?? {};
  if (action?.type === 'raffle') return pressOnRaffle(action.verb, answerId, context);
  if (action?.type === 'secret') return showSecret(answerId, context);
  if (action?.type === 'more') return nextPart(answerId, config) ?? notice(BUTTON_EXPIRED);
  if (action?.type === 'entry') {
    const question = entryBehind(answerId, config);
    return question ? asking(question) : notice(BUTTON_EXPIRED);
  }
  const kept = action && (await services.store.keptAnswer(keyOn(adapter.platform, answerId)));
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

const isBlank = (content: RichText): boolean => /^[\s?!.]*$/.test(plainText(content));

/** A forward, a reply or a menu with no words of its own asks about the message that it points at. */
async function requestInWords(incoming: Incoming, said: Said): Promise<TurnRequest> {
  const isOfAClaim = asksIfTrue(said.content);
  const other = isOfAClaim || isBlank(said.content) ? await incoming.pointsAt?.() : undefined;
  const pointedAt = isOfAClaim ? (other && !isBlank(other) ? asAQuestion(other) : undefined) : other;
  const content = pointedAt ?? said.content;
  if (isBlank(content)) return { type: 'help' };
  const named = (await incoming.withNames?.(content)) ?? content;
  const question = named === said.content ? said.read() : readQuestion(named);
  return { type: 'question', question, isSecondhand: pointedAt !== undefined };
}
