import type { Action } from '../oracle/request.js';

/** The oracle's actions, and those that the bot deals with itself. */
export type Press = Action | { type: 'join' } | { type: 'draw' };

const NUMBERS = ['1', '2', '3'];
/** What each button asks for, under the name in its id. A number takes one of the questions that the answer offered. */
const ACTIONS = new Map<string, Press>([
  ['join', { type: 'join' }],
  ['draw', { type: 'draw' }],
  ['why', { type: 'why' }],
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

export function followUpButtons(answerId: string): Button[] {
  return [button('Why?', 'why', answerId), button('Ask again', 'again', answerId)];
}

export function signUpButtons(answerId: string): Button[] {
  return [button('Join', 'join', answerId), button('Draw', 'draw', answerId)];
}

export function offerButtons(offers: readonly string[], answerId: string): Button[] {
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
