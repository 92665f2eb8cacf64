import { boundedMap } from '../common/bounded-map.js';
import type { KeptAnswer, Recollection, Speaker, Turn } from '../oracle/memory/memory.js';
import { type Clock, ShortTermMemory } from '../oracle/memory/short-term-memory.js';
import type { Decks } from '../reply/decks.js';
import { CLAIM_MS, type ExpiringState } from './store.js';

const MAX_CLAIMS = 50_000;
const MAX_WINDOWS = 50_000;

/** Expiring state in this process's memory. Past its bounds, the oldest entries go first. */
export class LocalState implements ExpiringState {
  private readonly claimedAt = boundedMap<number>(MAX_CLAIMS);
  private readonly windows = boundedMap<{ endsAt: number; count: number }>(MAX_WINDOWS);
  protected readonly shortTerm: ShortTermMemory;

  constructor(protected readonly now: Clock) {
    this.shortTerm = new ShortTermMemory(now);
  }

  async claim(key: string, _mayWait?: boolean): Promise<boolean> {
    const claimedAt = this.claimedAt.peek(key);
    if (claimedAt !== undefined && this.now() - claimedAt < CLAIM_MS) return false;
    this.claimedAt.set(key, this.now());
    return true;
  }

  async count(key: string, windowMs: number): Promise<number> {
    const window = this.windows.get(key);
    if (window && this.now() < window.endsAt) return ++window.count;
    this.windows.set(key, { endsAt: this.now() + windowMs, count: 1 });
    return 1;
  }

  async timeLeft(key: string): Promise<number> {
    return (this.windows.peek(key)?.endsAt ?? 0) - this.now();
  }

  async keepAnswer(id: string, answer: KeptAnswer): Promise<void> {
    this.shortTerm.keepAnswer(id, answer);
  }

  async keptAnswer(id: string): Promise<KeptAnswer | undefined> {
    return this.shortTerm.keptAnswer(id);
  }

  async recall(speaker: Speaker): Promise<Recollection> {
    return this.shortTerm.recall(speaker);
  }

  async note(speaker: Speaker, turn: Turn, decks: Decks): Promise<void> {
    this.shortTerm.note(speaker, turn, decks);
  }
}
