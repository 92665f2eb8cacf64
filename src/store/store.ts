import { setImmediate } from 'node:timers/promises';
import type { RecordKey, Records } from '../common/records.js';
import type { KeptAnswer, Recollection, Speaker, Turn } from '../oracle/memory/memory.js';
import type { Decks } from '../reply/decks.js';
import type { Facts } from '../reply/placeholders.js';
import type { Presence } from './presence.js';

/** Slack's last retry comes five minutes after the event. */
export const CLAIM_MS = 15 * 60_000;

/** State that expires. These never reject: without a shared store, they fall back on this process's own. */
export interface ExpiringState {
  /** True for the first caller with this key. A command has a deadline, so it may not wait for a slow store. */
  claim(key: string, mayWait?: boolean): Promise<boolean>;
  /** Counts one more use, and returns the count in the window that the first use opened. */
  count(key: string, windowMs: number): Promise<number>;
  /** The milliseconds until that window ends. */
  timeLeft(key: string): Promise<number>;
  /** Keeps an answer for its buttons, until the follow-up ends or its asker is forgotten. */
  keepAnswer(id: string, answer: KeptAnswer): Promise<void>;
  keptAnswer(id: string): Promise<KeptAnswer | undefined>;
  recall(speaker: Speaker): Promise<Recollection>;
  note(speaker: Speaker, turn: Turn, decks: Decks): Promise<void>;
}

export type StoredRecord = RecordKey & { json: string };

export interface StoredCommunity {
  id: string;
  usersWithFacts: number;
  hasSettings: boolean;
}

/** Methods for persistent data resolve only once the change is stored, and reject otherwise. */
export interface Store extends ExpiringState, Records {
  readFacts(speaker: Speaker): Promise<Facts>;
  writeFacts(speaker: Speaker, facts: Facts): Promise<void>;
  usersWithFacts(community: string): Promise<string[]>;
  /** Erases the user's facts, records and follow-ups in every community. */
  forgetUser(user: string): Promise<void>;
  readRecord(key: RecordKey): Promise<string | undefined>;
  swapRecord(key: RecordKey, expected: string | undefined, next: string | undefined): Promise<boolean>;
  /** The community's records whose names start so. */
  listRecords(community: string, namePrefix: string): Promise<StoredRecord[]>;
  readSettings(community: string): Promise<string | undefined>;
  /** Writes `next` only if the stored settings are still `expected`. */
  swapSettings(community: string, expected: string | undefined, next: string): Promise<boolean>;
  /** Erases the community's settings, its records and its members' facts. */
  eraseCommunity(community: string): Promise<void>;
  /** Those with facts, records or settings, in no order. */
  listCommunities(): Promise<StoredCommunity[]>;
  /** By community. */
  readPresences(): Promise<Map<string, Presence>>;
  writePresences(presences: ReadonlyMap<string, Presence>): Promise<void>;
  deletePresence(community: string): Promise<void>;
  /** For `doctor`: what is wrong with a store that did open, each with its remedy. */
  findProblems?(): Promise<string[]>;
  close(): Promise<void>;
}

/** A store that cannot be opened. The message names the cause and the remedy. */
export class StoreError extends Error {}

/** Deletes the community's records whose names start so, and lets other work run between them. */
export async function deleteRecords(store: Store, community: string, namePrefix: string): Promise<void> {
  for (const record of await store.listRecords(community, namePrefix)) {
    await store.swapRecord(record, record.json, undefined);
    await setImmediate();
  }
}
