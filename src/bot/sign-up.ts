// A draw among those who press Join. A channel has one at a time.

import type { RecordFormat } from '../common/records.js';
import { encodeRecord, parseRecord } from '../common/records.js';
import type { Draw } from '../draws/plan.js';
import { readMessage } from '../message.js';
import type { Speaker } from '../oracle/memory/memory.js';
import type { Store, StoredRecord } from '../store/store.js';
import type { Part, RichText } from '../text/parts.js';

/** Each person has a record of their own, so that "forget me" reaches it. */
interface Entry {
  /** The id of the message that opened the sign-up. */
  id: string;
  openedAt: number;
  /** Only in the record of whoever asked. */
  question?: RichText;
  /** Once they have joined. */
  name?: string;
}

const FORMAT: RecordFormat<Entry | undefined> = { version: 1, empty: () => undefined };
const PREFIX = 'sign-up:';
const OPEN_MS = 7 * 86_400_000;
const MAX_ENTRANTS = 2000;

/** An earlier release opened a sign-up for some wordings that are now refused. Those draw one winner, as they did. */
export function drawAmongJoined(question: RichText): Draw {
  const { asked } = readMessage(question);
  if (asked && 'list' in asked.plan && asked.plan.list.sources.some(({ type }) => type === 'joined')) return asked;
  const list = { items: [], sources: [{ type: 'joined' as const }], without: [] };
  return { plan: { kind: 'pick', count: 1, mayRepeat: false, list }, label: [], standing: 'order' };
}

export class SignUp {
  private readonly name: string;

  constructor(
    private readonly store: Store,
    private readonly speaker: Speaker,
    private readonly now: number,
  ) {
    this.name = `${PREFIX}${speaker.channel}.`;
  }

  /** Replaces the channel's last one, and clears away any in the community that have run out. */
  async open(id: string, question: RichText): Promise<void> {
    for (const record of await this.store.listRecords(this.speaker.community, PREFIX))
      if (record.name === this.name || !this.isOpen(record))
        await this.store.swapRecord(record, record.json, undefined);
    await this.write({ id, openedAt: this.now, question });
  }

  /** Gives what to tell the presser. */
  async join(id: string, name: string): Promise<string> {
    const entries = await this.entries(id);
    const [opening] = entries;
    if (!opening) return 'That draw has closed.';
    const own = entries.find(({ owner }) => owner === this.speaker.user);
    if (own?.entry.name) return 'You are in already.';
    if (entries.length >= MAX_ENTRANTS) return `That draw is full, with ${MAX_ENTRANTS} people.`;
    await this.write({ ...own?.entry, id, openedAt: opening.entry.openedAt, name }, own?.json);
    return 'You are in.';
  }

  /** Only for the one who asked it. */
  async question(id: string): Promise<RichText | undefined> {
    return (await this.entries(id)).find(({ owner }) => owner === this.speaker.user)?.entry.question;
  }

  async entrants(): Promise<Part[]> {
    return (await this.entries()).flatMap(({ owner = '', entry: { name } }) =>
      name ? { text: name, entity: { kind: 'person', aliases: [owner] } } : [],
    );
  }

  private isOpen({ json }: StoredRecord): boolean {
    return this.now - (parseRecord(json, FORMAT)?.openedAt ?? 0) < OPEN_MS;
  }

  private async entries(id?: string): Promise<(StoredRecord & { entry: Entry })[]> {
    const records = await this.store.listRecords(this.speaker.community, this.name);
    return records.flatMap((record) => {
      const entry = parseRecord(record.json, FORMAT);
      return entry && this.isOpen(record) && (id === undefined || entry.id === id) ? { ...record, entry } : [];
    });
  }

  private async write(entry: Entry, expected?: string): Promise<void> {
    const { community, user } = this.speaker;
    await this.store.swapRecord({ community, name: this.name, owner: user }, expected, encodeRecord(entry, FORMAT));
  }
}
