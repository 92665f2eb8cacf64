// The order of turns in a list. Whoever has waited longest is next, so someone who is new or was away comes first.

import { keyOf } from '../draws/lists/naming.js';
import type { RichText } from '../text/parts.js';
import type { SavedList } from './shelf.js';

const holdingKeys = ({ turns, holders = 1 }: SavedList): string[] => turns.slice(Math.max(0, turns.length - holders));

export const holdersOf = (list: SavedList): RichText[] =>
  holdingKeys(list).flatMap((key) => list.items.filter((item) => keyOf(item) === key));

/** The item's return time, if it is away now. */
export const returnTimeOf = ({ away }: SavedList, item: RichText, now: number): number | undefined =>
  away?.find(([key, until]) => key === keyOf(item) && until > now)?.[1];

/** Those who are not away, with the next in turn first. */
export const queueOf = (list: SavedList, now: number, among: readonly RichText[] = list.items): RichText[] =>
  among
    .filter((item) => !returnTimeOf(list, item, now))
    .sort((a, b) => list.turns.indexOf(keyOf(a)) - list.turns.indexOf(keyOf(b)));

export function withTurnGiven(list: SavedList, takers: readonly RichText[]): SavedList {
  const keys = takers.map(keyOf);
  return { ...list, turns: [...list.turns.filter((key) => !keys.includes(key)), ...keys], holders: keys.length };
}

/**
 * Gives the turn to the next `count` of those present. Undefined if there are too few, or if one would have it twice in
 * a row. With `isRetry`, a holder who is not present goes to the front of the queue, and only their place is filled.
 */
export function takeNextTurn(
  list: SavedList,
  present: readonly RichText[],
  { count = 1, isRetry }: { count?: number | undefined; isRetry?: boolean },
  now: number,
): SavedList | undefined {
  const holding = holdingKeys(list);
  const absent = isRetry ? holding.filter((key) => !present.some((item) => keyOf(item) === key)) : [];
  const staying = absent.length > 0 ? present.filter((item) => holding.includes(keyOf(item))) : [];
  const earlier = { ...list, turns: list.turns.filter((key) => !absent.includes(key)) };
  const takers = [...new Set([...staying, ...queueOf(earlier, now, present)])].slice(0, count);
  const isConsecutive = count === 1 && list.items.length > 1 && keyOf(takers[0] ?? []) === earlier.turns.at(-1);
  return takers.length < count || isConsecutive ? undefined : withTurnGiven(earlier, takers);
}

/** Sends someone to the back of the queue. If they have the turn, it passes to the next. Undefined if nobody is next. */
export function withSkipped(list: SavedList, skipped: readonly RichText[], now: number): SavedList | undefined {
  const holders = holdersOf(list);
  const staying = holders.filter((item) => !skipped.includes(item));
  const waiting = queueOf(list, now).filter((item) => !skipped.includes(item) && !holders.includes(item));
  const takers = [...staying, ...waiting].slice(0, holders.length);
  return takers.length < holders.length ? undefined : withTurnGiven(withTurnGiven(list, skipped), takers);
}

export function withSwapped(list: SavedList, first: RichText, second: RichText): SavedList {
  const swap = <Each>(all: readonly Each[], a: Each, b: Each): Each[] =>
    all.map((each) => (each === a ? b : each === b ? a : each));
  return { ...list, items: swap(list.items, first, second), turns: swap(list.turns, keyOf(first), keyOf(second)) };
}
