// Questions that the FAQ did not answer. This stores message text, so it is opt-in per community.

import { createHash } from 'node:crypto';
import type { RecordFormat } from '../common/records.js';
import { changeRecord, encodeRecord, parseRecord } from '../common/records.js';
import { runAsync } from '../common/steps.js';
import { DAY_MS } from '../common/time.js';
import { bareWords, termsOf, WEIGHT } from '../faq/terms.js';
import { wordsOfPhrase } from '../match/phrase.js';
import type { Speaker } from '../oracle/memory/memory.js';
import { clip } from '../reply/reply.js';
import type { Store, StoredRecord } from '../store/store.js';
import { QUOTAS } from './settings.js';

interface Miss {
  text: string;
  at: number;
  /** It got an answer, and the asker said that it was the wrong one. */
  isWrong: boolean;
}

export interface MissedQuestion extends Miss {
  /** A short id for the question in commands, such as "?3fa2c1". */
  handle: string;
  count: number;
}

/** One record per asker, so that "forget me" deletes it. */
const FORMAT: RecordFormat<Miss[]> = { version: 1, empty: () => [] };
const NAME = 'misses';
const KEPT_MS = 30 * DAY_MS;
const [MAX_PER_ASKER, MAX_ASKERS] = [20, 500];
const HANDLE_LENGTH = 6;

const handleOf = (key: string): string => `?${createHash('sha1').update(key).digest('hex').slice(0, HANDLE_LENGTH)}`;

/** The deduplication key: the sorted stems of the topic words. */
function keyOf(text: string): string {
  const stems = termsOf(bareWords(wordsOfPhrase(text))).flatMap(({ stem, weight }) =>
    weight === WEIGHT.topic ? stem : [],
  );
  return stems.sort().join(' ') || text.toLowerCase();
}

export class Misses {
  constructor(
    private readonly store: Store,
    private readonly community: string,
    private readonly now: number,
  ) {}

  async note({ user }: Pick<Speaker, 'user'>, question: string, isWrong: boolean): Promise<void> {
    const others = (await this.sweep()).filter(({ owner }) => owner !== user);
    const [leastRecent] = others.sort((a, b) => (a.misses.at(-1)?.at ?? 0) - (b.misses.at(-1)?.at ?? 0));
    if (leastRecent && others.length >= MAX_ASKERS)
      await this.store.swapRecord(leastRecent, leastRecent.json, undefined);
    const miss = { text: clip(question.replace(/\s+/g, ' '), QUOTAS.phraseLength), at: this.now, isWrong };
    const key = { community: this.community, name: NAME, owner: user };
    await runAsync(
      changeRecord(this.store, key, FORMAT, (misses) => misses.splice(0, misses.push(miss) - MAX_PER_ASKER)),
    );
  }

  /** The most frequent first, and then the latest. */
  async list(): Promise<MissedQuestion[]> {
    const byKey = new Map<string, MissedQuestion>();
    for (const miss of (await this.sweep()).flatMap(({ misses }) => misses).sort((a, b) => a.at - b.at)) {
      const key = keyOf(miss.text);
      const { count = 0, isWrong = false } = byKey.get(key) ?? {};
      const handle = handleOf(key);
      byKey.set(key, { ...miss, handle, count: count + 1, isWrong: isWrong || miss.isWrong });
    }
    return [...byKey.values()].sort((a, b) => b.count - a.count || b.at - a.at);
  }

  async dismiss(handle: string): Promise<void> {
    for (const record of await this.sweep()) {
      const kept = record.misses.filter(({ text }) => handleOf(keyOf(text)) !== handle);
      if (kept.length < record.misses.length)
        await this.store.swapRecord(record, record.json, encodeRecord(kept, FORMAT));
    }
  }

  async erase(): Promise<void> {
    for (const record of await this.store.listRecords(this.community, NAME))
      await this.store.swapRecord(record, record.json, undefined);
  }

  /** Deletes expired misses, and returns the rest. */
  async sweep(): Promise<(StoredRecord & { misses: Miss[] })[]> {
    const left = [];
    for (const record of await this.store.listRecords(this.community, NAME)) {
      const misses = parseRecord(record.json, FORMAT).filter(({ at }) => this.now - at < KEPT_MS);
      const json = encodeRecord(misses, FORMAT);
      if (json !== record.json) await this.store.swapRecord(record, record.json, json);
      if (json) left.push({ ...record, json, misses });
    }
    return left;
  }
}
