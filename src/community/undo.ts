import { changeRecord, encodeRecord, parseRecord, type RecordFormat, type Records } from '../common/records.js';
import { runAsync } from '../common/steps.js';
import type { TaughtRule } from './settings.js';

/** What the last change did to the taught phrases. */
interface Change {
  /** The previous versions of the rules that it changed or removed. */
  before: TaughtRule[];
  added: number[];
}

const FORMAT: RecordFormat<Change> = { version: 1, empty: () => ({ before: [], added: [] }) };
const NAME = 'undo';

/** Records the change for `undo`. A change that touches no phrase keeps the previous record. */
export async function keepForUndo(
  records: Records,
  community: string,
  before: readonly TaughtRule[],
  after: readonly TaughtRule[],
): Promise<void> {
  const contentOf = ({ source, isGone, ...rule }: TaughtRule): string => JSON.stringify(rule);
  const now = new Map(after.map((rule) => [rule.number, contentOf(rule)]));
  const known = new Set(before.map(({ number }) => number));
  const change = {
    before: before.filter((rule) => now.get(rule.number) !== contentOf(rule)),
    added: [...now.keys()].filter((number) => !known.has(number)),
  };
  if (encodeRecord(change, FORMAT))
    await runAsync(changeRecord(records, { community, name: NAME }, FORMAT, (last) => Object.assign(last, change)));
}

export const lastChangeIn = async (records: Records, community: string): Promise<Change> =>
  parseRecord(await records.readRecord({ community, name: NAME }), FORMAT);
