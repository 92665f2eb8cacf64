import { once } from '../common/memo.js';
import { readMessage, withDraw } from '../message.js';
import type { RichText } from '../text/parts.js';
import { drawOf, type Speaker, type Turn } from './memory/memory.js';
import type { Question } from './question.js';
import { readQuestion } from './question.js';

/** What a button under an answer asks for. */
export type Action = { type: 'why' | 'again' } | { type: 'wrong' | 'none' | 'no' } | { type: 'offer'; place: number };

/** The input to a turn. */
export type TurnRequest = (
  | { type: 'question'; question: Question }
  | { type: 'help' }
  | { type: 'button'; action: Action; under: Turn; asker?: Speaker }
) & {
  /** Another user wrote the message, so it must not change the speaker's stored data. */
  isFromOtherUser?: boolean;
};

/** The help command and the "Why?" button are answered as text, so that a pack's rules can match them. */
const HELP = once(() => readQuestion('help'));
const WHY = once(() => readQuestion('Why?'));

export function asking(said: string | RichText): TurnRequest {
  return { type: 'question', question: readQuestion(said) };
}

/** The question to answer, and the turn that it follows. `last` is the speaker's last turn. */
export function resolve(
  request: TurnRequest,
  last: Turn | undefined,
): { question: Question; previous?: Turn | undefined } {
  if (request.type === 'question') return { question: request.question, previous: last };
  if (request.type === 'help') return { question: HELP(), previous: last };
  const { action, under } = request;
  if (action.type === 'offer') return { question: readQuestion(under.offers?.[action.place] ?? '') };
  if (action.type === 'why') return { question: WHY(), previous: under };
  const [message, draw] = [readMessage(under.question ?? []), drawOf(under)];
  const plan = draw?.plan.kind === 'dice' ? { ...draw.plan, thrown: undefined } : draw?.plan;
  if (action.type === 'no') return { question: { message, skipsFaq: true } };
  return {
    question: { message: draw && plan ? withDraw(message, { ...draw, plan }) : message, isRepeat: true },
    previous: under,
  };
}

/** "Not what I asked" or "None of these" was pressed. */
export const rejectsAnswer = (request: TurnRequest): boolean =>
  request.type === 'button' && (request.action.type === 'wrong' || request.action.type === 'none');
