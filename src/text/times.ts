import type { Part } from './parts.js';

/** "Monday, 4 January 2027 at 09:00" */
export const showTime = (at: number, timeZone: string): string =>
  new Date(at).toLocaleString('en-GB', { dateStyle: 'full', timeStyle: 'short', timeZone });

export const timePart = (at: number): Part => ({ text: `${showTime(at, 'UTC')} UTC`, entity: { kind: 'time', at } });
