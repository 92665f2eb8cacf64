import { boundedMap } from '../../common/bounded-map.js';
import type { RecordKey } from '../../common/records.js';
import type { Facts } from '../../reply/placeholders.js';
import type { Memory, Speaker } from './memory.js';
import { ShortTermMemory } from './short-term-memory.js';

const MAX_USERS = 20_000;

const bucketKey = ({ name, owner }: Omit<RecordKey, 'community'>): string =>
  owner === undefined ? name : `user:${owner}`;

/** The library's memory: synchronous, in-process, and for one community. */
export class ProcessMemory extends ShortTermMemory implements Memory {
  private readonly facts = boundedMap<Facts>(MAX_USERS);

  /** Keyed by owner, so that one delete erases all of a user's records. A channel's records are keyed by name. */
  private readonly records = boundedMap<Record<string, string | undefined>>(MAX_USERS);

  readRecord(key: RecordKey): string | undefined {
    return this.records.get(bucketKey(key))?.[key.name];
  }

  swapRecord(key: RecordKey, expected: string | undefined, next: string | undefined): boolean {
    if (this.readRecord(key) !== expected) return false;
    this.records.set(bucketKey(key), { ...this.records.get(bucketKey(key)), [key.name]: next });
    return true;
  }

  readFacts({ user }: Speaker): Facts {
    return this.facts.get(user) ?? {};
  }

  writeFacts({ user }: Speaker, facts: Facts): void {
    this.facts.set(user, facts);
  }

  forgetUser(user: string): void {
    this.facts.delete(user);
    this.records.delete(bucketKey({ name: '', owner: user }));
    this.forget(user);
  }
}
