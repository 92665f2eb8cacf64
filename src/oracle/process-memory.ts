import { boundedMap } from '../common/bounded-map.js';
import type { Facts } from '../reply/placeholders.js';
import type { Memory, Speaker } from './memory.js';
import { ShortTermMemory } from './short-term-memory.js';

const MAX_USERS = 20_000;

/** The library's memory: one community, in this process, with answers at once. */
export class ProcessMemory extends ShortTermMemory implements Memory {
  private readonly facts = boundedMap<Facts>(MAX_USERS);

  readFacts({ user }: Speaker): Facts {
    return this.facts.get(user) ?? {};
  }

  writeFacts({ user }: Speaker, facts: Facts): void {
    this.facts.set(user, facts);
  }

  forgetUser(user: string): void {
    this.facts.delete(user);
    this.forget(user);
  }
}
