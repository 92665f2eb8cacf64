import type { RecordFormat, RecordKey, Records } from '../common/records.js';
import { changeRecord, parseRecord } from '../common/records.js';
import type { Steps } from '../common/steps.js';
import { awaited } from '../common/steps.js';
import type { RichText } from '../text/parts.js';

export interface SavedRoll {
  name: string;
  roll: string;
}

export interface SavedList {
  name: string;
  items: RichText[];
  /** The keys of those who have had a turn, the latest last. */
  turns: string[];
}

const ROLLS: RecordFormat<SavedRoll[]> = { version: 1, empty: () => [] };
export const LISTS: RecordFormat<SavedList[]> = { version: 1, empty: () => [] };
export const MAX_LISTS = 20;
export const LISTS_PREFIX = 'lists:';

/** One record, for one speaker. */
export interface Shelf<Entry> {
  read(): Steps<Entry[]>;
  change<Result>(edit: (entries: Entry[]) => Result): Steps<Result>;
}

export interface Saved {
  rolls: Shelf<SavedRoll>;
  lists: Shelf<SavedList>;
}

function shelf<Entry>(records: Records, key: RecordKey, format: RecordFormat<Entry[]>): Shelf<Entry> {
  return {
    *read() {
      return parseRecord(yield* awaited(records.readRecord(key)), format);
    },
    change: (edit) => changeRecord(records, key, format, edit),
  };
}

/** A roll is the user's own, and a list the channel's. */
export function savedFor(records: Records, community: string, user: string, channel: string): Saved {
  return {
    rolls: shelf(records, { community, name: 'rolls', owner: user }, ROLLS),
    lists: shelf(records, { community, name: LISTS_PREFIX + channel }, LISTS),
  };
}
