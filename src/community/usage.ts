import type { RecordFormat } from '../common/records.js';
import { changeRecord } from '../common/records.js';
import { runAsync } from '../common/steps.js';
import { DAY_MS } from '../common/time.js';
import type { Store } from '../store/store.js';

/** Keyed by a taught phrase's number, or by "DAY:answered" and "DAY:missed", where DAY is days since the epoch. */
type Counts = Record<string, number>;

const FORMAT: RecordFormat<Counts> = { version: 1, empty: () => ({}) };
/** Counts are buffered this long to avoid a disk write per answer. A crash loses only the buffered counts. */
const WRITE_AFTER_MS = 10_000;

const DAYS_KEPT = 7;

/** How often each taught answer is given. */
export class Usage {
  private readonly pending = new Map<string, Counts>();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly store: Store,
    private readonly onError: (error: unknown) => void,
    private readonly now: () => number,
  ) {}

  private today(): number {
    return Math.floor(this.now() / DAY_MS);
  }

  countQuestion(community: string, outcome: 'answered' | 'missed'): void {
    this.count(community, `${this.today()}:${outcome}`);
  }

  async lastWeek(community: string): Promise<{ answered: number; missed: number }> {
    const counts = Object.entries(await this.read(community));
    const sum = (outcome: string): number =>
      counts.reduce((total, [key, count]) => total + (key.endsWith(outcome) ? count : 0), 0);
    return { answered: sum('answered'), missed: sum('missed') };
  }

  count(community: string, number: string): void {
    const counts = this.pending.get(community) ?? {};
    this.pending.set(community, { ...counts, [number]: (counts[number] ?? 0) + 1 });
    this.timer ??= setTimeout(() => this.flush(), WRITE_AFTER_MS).unref();
  }

  /** Flushes the pending counts and returns the totals. With `numbers`, the counts of other phrases are dropped. */
  read(community: string, numbers?: readonly number[]): Promise<Counts> {
    const added = this.pending.get(community) ?? {};
    const kept = numbers && new Set(numbers);
    this.forget(community);
    return runAsync(
      changeRecord(this.store, { community, name: 'usage' }, FORMAT, (counts) => {
        for (const [number, count] of Object.entries(added)) counts[number] = (counts[number] ?? 0) + count;
        for (const number of Object.keys(counts))
          if (
            number.includes(':')
              ? Number.parseInt(number, 10) <= this.today() - DAYS_KEPT
              : kept && !kept.has(Number(number))
          )
            delete counts[number];
        return counts;
      }),
    );
  }

  forget(community: string): void {
    this.pending.delete(community);
  }

  async flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    for (const community of [...this.pending.keys()]) await this.read(community).catch(this.onError);
  }
}
