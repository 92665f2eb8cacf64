// A channel's lists. Every change keeps the state before it, for "undo".

import { keyOf } from '../draws/lists/naming.js';
import { text } from '../draws/plan.js';
import type { Part, RichText } from '../text/parts.js';
import { type ListState, named, type SavedList, type Shelf, type Write } from './shelf.js';

export type Lists = Shelf<SavedList>;

const MAX_DELETED = 5;
/** For this long after a list changes, a request that names no list refers to it. */
const IMPLIED_LIST_MS = 10 * 60_000;

export const isLive = ({ items }: ListState): boolean => items.length > 0;

export const listNamed = (lists: Lists, name: string): SavedList | undefined =>
  lists.entries.find((list) => list.name === name && isLive(list));

export const titleOf = ({ name, role }: SavedList): RichText => text(role ? [role] : name);

/** The list that was changed in the last few minutes, or else the only one. */
export function impliedList(among: readonly SavedList[], now: number): SavedList | undefined {
  const [latest] = among.toReversed().sort((a, b) => (b.changedAt ?? 0) - (a.changedAt ?? 0));
  return among.length === 1 || now - (latest?.changedAt ?? -Infinity) < IMPLIED_LIST_MS ? latest : undefined;
}

const stateOf = ({ items, turns, holders, away }: ListState): ListState => ({ items, turns, holders, away });

/** Replaces the list's items. Those that remain keep their place in the turn order. */
export function withItems(list: SavedList, items: RichText[]): SavedList {
  const keys = new Set(items.map(keyOf));
  const holders = list.turns.slice(list.turns.length - (list.holders ?? 1)).filter((key) => keys.has(key)).length;
  return {
    ...list,
    items,
    turns: list.turns.filter((key) => keys.has(key)),
    holders,
    away: list.away?.filter(([key]) => keys.has(key)),
  };
}

/** The lists, with the role's list created or updated to hold its current members. */
export function withRole(lists: Lists, role: Part, members: RichText[]): Lists {
  const name = keyOf([role]);
  const list = withItems({ ...(named(lists, name) ?? { name, items: [], turns: [] }), role }, members);
  return { ...lists, entries: [...lists.entries.filter((each) => each.name !== name), list] };
}

/** The write that replaces the lists of the same names, recording their previous state for "undo". */
export function writeLists(lists: Lists, changed: readonly SavedList[], now: number): Write {
  const stamped = changed.map((list) => {
    const old = named(lists, list.name);
    return { ...list, before: stateOf(old ?? { items: [], turns: [] }), changedAt: now };
  });
  const others = lists.entries.filter(({ name }) => !changed.some((list) => list.name === name));
  const all = [...others, ...stamped];
  const purged = all.filter((list) => !isLive(list)).slice(0, -MAX_DELETED);
  return lists.holding(all.filter((list) => !purged.includes(list)));
}
