import { once } from '../common/memo.js';
import type { RecordFormat, RecordKey, Records } from '../common/records.js';
import { encodeRecord, parseRecord } from '../common/records.js';
import type { Steps } from '../common/steps.js';
import { awaited } from '../common/steps.js';
import { readSavedRoll } from '../draws/dice/read.js';
import type { SavedRolls } from '../draws/dice/terms.js';
import { type Part, type RichText, richTextOf } from '../text/parts.js';

export interface SavedRoll {
  name: string;
  /** Dice notation. A stored record may hold the wording as typed instead. */
  roll: string;
}

export interface ListState {
  /** Empty in a list that was deleted, which is kept for "undo". */
  items: RichText[];
  /** The keys of the items that have had a turn, most recent last. */
  turns: string[];
  /** How many of the last in `turns` share the present turn. The default is one. */
  holders?: number | undefined;
  /** Those who are away, each with the time of their return. */
  away?: [key: string, until: number][] | undefined;
}

export interface SavedList extends ListState {
  name: string;
  /** The role whose members take turns. `items` holds its last known members. */
  role?: Part | undefined;
  /** The state before the last change, for "undo". */
  before?: ListState | undefined;
  changedAt?: number | undefined;
}

const ROLLS: RecordFormat<SavedRoll[]> = { version: 1, empty: () => [] };
export const LISTS: RecordFormat<SavedList[]> = { version: 1, empty: () => [] };
export const MAX_LISTS = 20;
export const LISTS_PREFIX = 'lists:';

/** A compare-and-swap write: it applies only if the record still equals `expected`. */
export interface Write {
  type: 'write';
  key: RecordKey;
  expected: string | undefined;
  next: string | undefined;
}

/** A snapshot of one record. */
export interface Shelf<Entry> {
  entries: readonly Entry[];
  /** Builds the write that replaces the record's entries. */
  holding(entries: Entry[]): Write;
}

function* readShelf<Entry>(records: Records, key: RecordKey, format: RecordFormat<Entry[]>): Steps<Shelf<Entry>> {
  const expected = yield* awaited(records.readRecord(key));
  return {
    entries: parseRecord(expected, format),
    holding: (entries) => ({ type: 'write', key, expected, next: encodeRecord(entries, format) }),
  };
}

/** Rolls are stored per user, and lists per channel. */
export const rollsOf = (records: Records, community: string, user: string): Steps<Shelf<SavedRoll>> =>
  readShelf(records, { community, name: 'rolls', owner: user }, ROLLS);
export const listsOf = (records: Records, community: string, channel: string): Steps<Shelf<SavedList>> =>
  readShelf(records, { community, name: LISTS_PREFIX + channel }, LISTS);

export const named = <Entry extends { name: string }>({ entries }: Shelf<Entry>, name: string): Entry | undefined =>
  entries.find((entry) => entry.name === name);

/** The write that adds or replaces the named entry, or deletes it if `entry` is absent. */
export function replacing<Entry extends { name: string }>(shelf: Shelf<Entry>, name: string, entry?: Entry): Write {
  const entries = shelf.entries.flatMap((each) => (each.name === name ? (entry ?? []) : each));
  return shelf.holding(entry && !named(shelf, name) ? [...entries, entry] : entries);
}

/** The rolls by name, parsed lazily. */
export const lazyRolls = (rolls: readonly SavedRoll[]): SavedRolls =>
  new Map(rolls.map(({ name, roll }) => [name, once(() => readSavedRoll(richTextOf(roll)))]));
