// A raffle is one record. Each entrant has a separate record that they own, so that "forget me" deletes it.

import { digest } from '../../common/digest.js';
import { changeRecord, encodeRecord, parseRecord, type RecordFormat, type RecordKey } from '../../common/records.js';
import { type Eventually, runAsync } from '../../common/steps.js';
import { DAY_MS } from '../../common/time.js';
import type { Draw } from '../../draws/plan.js';
import { deleteRecords, type Store } from '../../store/store.js';
import { setTimer } from '../../store/timers.js';

export interface Raffle {
  id: string;
  channel: string;
  thread?: string | undefined;
  /** The plan's list stands for the entrants, and holds the raffle's terms. */
  draw: Draw;
  /** The host's ticket. */
  host: string;
  openedAt: number;
  /** When it is drawn automatically. */
  endsAt?: number | undefined;
  /**
   * The number of entrants. Every join updates it by compare-and-swap, so a join cannot race the draw or exceed the
   * limit.
   */
  count: number;
  closed?: { at: number; isCancelled?: boolean } | undefined;
  /** The winners' tickets, and those of winners who were replaced. */
  winners: string[];
  replaced: string[];
}

interface Entry {
  name: string;
  /** Only a host has an entry without having joined. */
  isOut?: boolean | undefined;
}

export type Entrant = Entry & { user: string; ticket: string };

/** How long a raffle with no end stays open, and how long a closed one is kept for replacing a winner. */
export const WEEK_MS = 7 * DAY_MS;
const RAFFLE: RecordFormat<Raffle | undefined> = { version: 1, empty: () => undefined };
const ENTRY: RecordFormat<Entry | undefined> = { version: 1, empty: () => undefined };
const RAFFLE_PREFIX = 'raffle:';

/** A hash that identifies a user within one raffle. */
export const ticketOf = (id: string, user: string): string => digest(`${id} ${user}`);

const closingTime = ({ endsAt, openedAt }: Raffle): number => endsAt ?? openedAt + WEEK_MS;
export const isOpen = (raffle: Raffle, now: number): boolean => !raffle.closed && now < closingTime(raffle);

const entryPrefix = (id: string): string => `raffle-entry:${id}.`;

/** One community's raffles. */
export class Raffles {
  constructor(
    private readonly store: Store,
    private readonly community: string,
  ) {}

  /** The timer is set first, so that no raffle is ever without one. */
  async create(raffle: Raffle): Promise<void> {
    await setTimer(
      this.store,
      { community: this.community, kind: 'raffle', id: raffle.id },
      { at: closingTime(raffle) },
    );
    await this.store.swapRecord(this.keyOf(raffle.id), undefined, encodeRecord(raffle, RAFFLE));
  }

  async read(id: string): Promise<Raffle | undefined> {
    return parseRecord(await this.store.readRecord(this.keyOf(id)), RAFFLE);
  }

  /** The oldest first. */
  async all(): Promise<Raffle[]> {
    const records = await this.store.listRecords(this.community, RAFFLE_PREFIX);
    return records.flatMap(({ json }) => parseRecord(json, RAFFLE) ?? []).sort((a, b) => a.openedAt - b.openedAt);
  }

  /** Applies `edit` with compare-and-swap, retrying on conflict. Undefined if the raffle does not exist. */
  change<Result>(id: string, edit: (raffle: Raffle) => Eventually<Result>): Promise<Result | undefined> {
    return runAsync(changeRecord(this.store, this.keyOf(id), RAFFLE, (raffle) => raffle && edit(raffle)));
  }

  async delete(id: string): Promise<void> {
    await deleteRecords(this.store, this.community, entryPrefix(id));
    await deleteRecords(this.store, this.community, RAFFLE_PREFIX + id);
  }

  /** Includes the host, whether or not they have joined. */
  async entries(id: string): Promise<Entrant[]> {
    return (await this.store.listRecords(this.community, entryPrefix(id))).flatMap(({ owner = '', json }) => {
      const entry = parseRecord(json, ENTRY);
      return entry ? { ...entry, user: owner, ticket: ticketOf(id, owner) } : [];
    });
  }

  /** Adds or removes an entrant. False if they were already in that state, or if a concurrent write won. */
  async setEntry(
    { id, host }: Pick<Raffle, 'id' | 'host'>,
    user: string,
    name: string,
    isIn: boolean,
  ): Promise<boolean> {
    const key = { community: this.community, name: entryPrefix(id), owner: user };
    const stored = await this.store.readRecord(key);
    const entry = parseRecord(stored, ENTRY);
    const wasIn = entry !== undefined && !entry.isOut;
    const next = isIn ? { name } : ticketOf(id, user) === host ? { name, isOut: true } : undefined;
    return (await this.store.swapRecord(key, stored, encodeRecord(next, ENTRY))) && wasIn !== isIn;
  }

  private keyOf(id: string): RecordKey {
    return { community: this.community, name: RAFFLE_PREFIX + id };
  }
}
