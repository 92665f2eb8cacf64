import type { Outcome } from '../oracle/outcome.js';
import type { Action } from '../oracle/request.js';

/** The oracle's actions, and those that the bot deals with itself. */
export type Press = Action | { type: 'join' } | { type: 'draw' };

const NUMBERS = ['1', '2', '3'];
/** What each button asks for, under the name in its id. A number takes one of the questions that the answer offered. */
const ACTIONS = new Map<string, Press>([
  ['join', { type: 'join' }],
  ['draw', { type: 'draw' }],
  ['why', { type: 'why' }],
  ['wrong', { type: 'wrong' }],
  ['again', { type: 'again' }],
  ...NUMBERS.map((name, place): [string, Action] => [name, { type: 'offer', place }]),
]);

export interface Button {
  label: string;
  /** Opaque to an adapter, and within every platform's limit. It comes back as `Incoming.pressed`. */
  id: string;
}

export const BUTTON_PREFIX = 'delphi:';

function button(label: string, action: string, answerId: string): Button {
  return { label, id: `${BUTTON_PREFIX}${action}:${answerId}` };
}

/** An answer of the engine's own has only its offers, so nothing of someone who has asked to be forgotten is kept. */
export function buttonsUnder({ turn, match, nextNearest }: Outcome, isCommand: boolean, answerId: string): Button[] {
  if (turn.offers) return offerButtons(turn.offers, answerId);
  if (nextNearest) return [button('Not what I asked', 'wrong', answerId)];
  if (!isCommand || !match) return [];
  const { rule, rulebook, replies } = match;
  // Nobody should be given an invented reason for an author's fact.
  const isFact = rule.role === 'answer' && !turn.verdict;
  const hasReasons = !isFact && rulebook.answersWhy;
  const canDiffer = !isFact || replies.length > 1;
  return [
    ...(hasReasons ? [button('Why?', 'why', answerId)] : []),
    ...(canDiffer ? [button('Ask again', 'again', answerId)] : []),
  ];
}

export function signUpButtons(answerId: string): Button[] {
  return [button('Join', 'join', answerId), button('Draw', 'draw', answerId)];
}

function offerButtons(offers: readonly string[], answerId: string): Button[] {
  return NUMBERS.slice(0, offers.length).map((number) =>
    button(offers.length === 1 ? 'Yes' : number, number, answerId),
  );
}

/** The id comes back from a client, so nothing in it is trusted. */
export function readButton(id: string): { action: Press; answerId: string } | undefined {
  const [name = '', ...answerId] = id.slice(BUTTON_PREFIX.length).split(':');
  const action = id.startsWith(BUTTON_PREFIX) ? ACTIONS.get(name) : undefined;
  return action && { action, answerId: answerId.join(':') };
}
