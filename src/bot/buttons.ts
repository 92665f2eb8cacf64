/** What pressing a button asks for. A number takes one of the questions that the answer offered. */
const ACTIONS = ['why', 'again', '1', '2', '3'] as const;
export type Action = (typeof ACTIONS)[number];

export interface Button {
  label: string;
  /** Opaque to an adapter, and within every platform's limit. It comes back as `Incoming.pressed`. */
  id: string;
}

export const BUTTON_PREFIX = 'delphi:';

export function button(label: string, action: Action, answerId: string): Button {
  return { label, id: `${BUTTON_PREFIX}${action}:${answerId}` };
}

/** The id comes back from a client, so nothing in it is trusted. */
export function readButton(id: string): { action: Action; answerId: string } | undefined {
  const action = ACTIONS.find((each) => id.startsWith(`${BUTTON_PREFIX}${each}:`));
  return action && { action, answerId: id.slice(`${BUTTON_PREFIX}${action}:`.length) };
}
