// Shows and edits a list's turn order.

import { joined, joinWithAnd } from '../draws/lists/items.js';
import { keyOf } from '../draws/lists/naming.js';
import { itemsIn } from '../draws/lists/saved.js';
import { type Piece, Refusal, text } from '../draws/plan.js';
import { type RichText, richTextOf } from '../text/parts.js';
import { readReturnDate, showDay } from './dates.js';
import { impliedList, isLive, listNamed, titleOf, writeLists } from './lists.js';
import { type Edit, itemsNamed, type Report, requireItem, type Saved, textReport } from './report.js';
import type { SavedRequest, TurnVerb } from './requests.js';
import { MAX_LISTS, named, type SavedList } from './shelf.js';
import { holdersOf, queueOf, returnTimeOf, withSkipped, withSwapped, withTurnGiven } from './turns.js';

/** "Ann has the turn in hosts, and Bo is next." */
function whoseTurn(list: SavedList, now: number): RichText {
  const holders = holdersOf(list);
  const next = queueOf(list, now).find((item) => !holders.includes(item));
  const who = holders.length > 0 ? joinWithAnd(holders) : text('Nobody');
  const following = next ? text(', and ', next, ' is next') : [];
  return text(who, holders.length > 1 ? ' have' : ' has', ' the turn in ', titleOf(list), following, '.');
}

/** The items with their turn status: "Ann (now), Bo (next) and Cy (back on 8 January 2027)". */
export function itemsWithStatus(list: SavedList, now: number): RichText {
  const holders = holdersOf(list);
  const next = list.turns.length > 0 ? queueOf(list, now).find((item) => !holders.includes(item)) : undefined;
  const marked = list.items.map((item) => {
    const back = returnTimeOf(list, item, now);
    const marks = [holders.includes(item) && 'now', item === next && 'next', back && `back on ${showDay(back)}`];
    return marks.some(Boolean) ? text(item, ` (${marks.filter(Boolean).join(', ')})`) : item;
  });
  return joinWithAnd(marked);
}

/**
 * The named list, or else the implied one. Undefined if there is no candidate; throws a `Refusal` if it is ambiguous.
 */
function listFor({ name, verb }: SavedRequest, saved: Saved, among: readonly SavedList[]): SavedList | undefined {
  if (name || among.length === 0) return among.find((list) => list.name === name);
  const list = impliedList(among, saved.now);
  if (list) return list;
  const example = verb === 'undo' ? '“undo ' : '“in ';
  throw new Refusal('say which list, as in ', example, titleOf(among[0] as SavedList), '”');
}

/** The candidate lists for a request. If it names no list, only those that contain everyone it names. */
const listsFor = ({ name, value }: SavedRequest, saved: Saved): SavedList[] =>
  saved.lists.entries.filter(
    (list) => isLive(list) && (name || itemsIn(value).every((typed) => typed.length === 0 || isIn(list, typed, saved))),
  );

const isIn = ({ items }: SavedList, typed: RichText, saved: Saved): boolean =>
  itemsNamed(items, typed, { ...saved, asker: saved.asker ?? { text: '' } }).length > 0;

const peopleIn = ({ items }: SavedList, value: RichText, saved: Saved): RichText[] =>
  value.length > 0 ? [...new Set(itemsIn(value).map((typed) => requireItem(items, typed, saved)))] : [];

const turnChangeReport = (list: SavedList, { lists, now }: Saved, ...opening: Piece[]): Report => ({
  ...textReport(...opening, whoseTurn(list, now)),
  write: writeLists(lists, [list], now),
});

function setAway(request: SavedRequest, saved: Saved): Report | undefined {
  const { value, name, until } = request;
  const { now } = saved;
  const lists = listsFor(request, saved).filter((list) => !name || list.name === name);
  const [first] = lists;
  const isAway = (list: SavedList): boolean =>
    peopleIn(list, value, saved).some((item) => returnTimeOf(list, item, now));
  if (!first || (!until && !lists.some(isAway))) return undefined;
  const back = until && readReturnDate(until, now);
  if (until && !back)
    throw new Refusal(
      'I cannot read “',
      until,
      '” as a day in the coming year. An absence starts now, so write “away until 8 January”',
    );
  const edited = lists.map((list): SavedList => {
    const keys = peopleIn(list, value, saved).map(keyOf);
    const others = (list.away ?? []).filter(([key, time]) => time > now && !keys.includes(key));
    return { ...list, away: [...others, ...(back ? keys.map((key): [string, number] => [key, back]) : [])] };
  });
  const [who, where] = [joinWithAnd(peopleIn(first, value, saved)), joinWithAnd(lists.map(titleOf))];
  const report = back
    ? textReport('No turns for ', who, ' in ', where, ` before ${showDay(back)}. `)
    : textReport(who, ' can take turns in ', where, ' again. ');
  const turns = joined(
    edited.map((list) => whoseTurn(list, now)),
    ' ',
  );
  return { text: text(report.text, turns), write: writeLists(saved.lists, edited, now) };
}

export const TURN_EDITS: Record<TurnVerb, Edit> = {
  look(request, saved) {
    const all = listsFor(request, saved);
    const lists = all.filter(({ turns }) => request.name || turns.length > 0 || all.length === 1);
    const shown = lists.filter(({ name }) => !request.name || name === request.name);
    const lines = shown.map((list) => whoseTurn(list, saved.now));
    return shown.length > 0 ? { text: joined(lines, '\n'), holders: shown.flatMap(holdersOf) } : undefined;
  },

  undo(request, saved) {
    const { lists, now } = saved;
    const list = listFor(request, saved, lists.entries);
    if (!list) return undefined;
    if (!list.before) throw new Refusal('there is nothing to undo in ', titleOf(list));
    if (!isLive(list) && lists.entries.filter(isLive).length >= MAX_LISTS)
      throw new Refusal(`this channel has ${MAX_LISTS} lists, which is the most. Delete one first`);
    const restored = { name: list.name, role: list.role, ...list.before, changedAt: now };
    const others = lists.entries.filter((each) => each !== named(lists, list.name));
    return isLive(restored)
      ? {
          ...textReport('Undone. The list ', titleOf(list), ' has ', itemsWithStatus(restored, now), '.'),
          write: lists.holding([...others, restored]),
        }
      : {
          ...textReport('Undone. The list ', titleOf(list), ' is gone. It was ', joinWithAnd(list.items), '.'),
          write: writeLists(lists, [restored], now),
        };
  },

  skip(typed, saved) {
    // The one name in "skip Bo" may be a list's or a person's.
    const isPerson = typed.name && typed.value.length === 0 && !listNamed(saved.lists, typed.name);
    const request = isPerson ? { ...typed, name: '', value: richTextOf(typed.name) } : typed;
    const list = listFor(
      request,
      saved,
      listsFor(request, saved).filter(({ turns }) => request.name || turns.length > 0),
    );
    if (!list) return undefined;
    const chosen = peopleIn(list, request.value, saved);
    const skipped = chosen.length > 0 ? chosen : holdersOf(list);
    if (skipped.length === 0) throw new Refusal('nobody has the turn in ', titleOf(list));
    const after = withSkipped(list, skipped, saved.now);
    if (!after) throw new Refusal('nobody else can take the turn in ', titleOf(list));
    return turnChangeReport(after, saved, 'Skipped ', joinWithAnd(skipped), '. ');
  },

  set(request, saved) {
    const list = listNamed(saved.lists, request.name);
    return list && turnChangeReport(withTurnGiven(list, peopleIn(list, request.value, saved)), saved);
  },

  swap(request, saved) {
    const list = listFor(request, saved, listsFor(request, saved));
    if (!list) return undefined;
    const [first, second, third] = peopleIn(list, request.value, saved);
    if (!first || !second || third) throw new Refusal('a swap needs two names, as in “swap Ann and Bo”');
    return turnChangeReport(withSwapped(list, first, second), saved, 'Swapped ', first, ' and ', second, '. ');
  },

  away: setAway,
};
