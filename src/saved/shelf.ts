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
  /** In notation. Earlier releases kept the words as they were typed. */
  roll: string;
}

export interface ListState {
  /** Empty in a list that was deleted, which is kept for "undo". */
  items: RichText[];
  /** The keys of those who have had a turn, the latest last. */
  turns: string[];
  /** How many of the last in `turns` share the present turn. The default is one. */
  holders?: number | undefined;
  /** Those who are away, each with the time of their return. */
  away?: [key: string, until: number][] | undefined;
}

export interface SavedList extends ListState {
  name: string;
  /** The role whose members take turns. `items` has them as they last were. */
  role?: Part | undefined;
  /** What it was before its last change. */
  before?: ListState | undefined;
  changedAt?: number | undefined;
}

const ROLLS: RecordFormat<SavedRoll[]> = { version: 1, empty: () => [] };
export const LISTS: RecordFormat<SavedList[]> = { version: 1, empty: () => [] };
export const MAX_LISTS = 20;
export const LISTS_PREFIX = 'lists:';

/** A change to a record, which holds only if the record is still as it was read. */
export interface Write {
  type: 'write';
  key: RecordKey;
  expected: string | undefined;
  next: string | undefined;
}

/** One record as it was read. */
export interface Shelf<Entry> {
  entries: readonly Entry[];
  /** The write that would leave these entries in it. */
  holding(entries: Entry[]): Write;
}

function* readShelf<Entry>(records: Records, key: RecordKey, format: RecordFormat<Entry[]>): Steps<Shelf<Entry>> {
  const expected = yield* awaited(records.readRecord(key));
  return {
    entries: parseRecord(expected, format),
    holding: (entries) => ({ type: 'write', key, expected, next: encodeRecord(entries, format) }),
  };
}

/** A roll is the user's own, and a list the channel's. */
export const rollsOf = (records: Records, community: string, user: string): Steps<Shelf<SavedRoll>> =>
  readShelf(records, { community, name: 'rolls', owner: user }, ROLLS);
export const listsOf = (records: Records, community: string, channel: string): Steps<Shelf<SavedList>> =>
  readShelf(records, { community, name: LISTS_PREFIX + channel }, LISTS);

export const named = <Entry extends { name: string }>({ entries }: Shelf<Entry>, name: string): Entry | undefined =>
  entries.find((entry) => entry.name === name);

/** The write that puts `entry` in place of the one of that name, or with none deletes it. */
export function replacing<Entry extends { name: string }>(shelf: Shelf<Entry>, name: string, entry?: Entry): Write {
  const entries = shelf.entries.flatMap((each) => (each.name === name ? (entry ?? []) : each));
  return shelf.holding(entry && !named(shelf, name) ? [...entries, entry] : entries);
}

/** The rolls by name, each read only if it is asked for. */
export const readableRolls = (rolls: readonly SavedRoll[]): SavedRolls =>
  new Map(rolls.map(({ name, roll }) => [name, once(() => readSavedRoll(richTextOf(roll)))]));
