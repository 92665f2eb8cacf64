import { setTimeout as sleep } from 'node:timers/promises';

const FIRST_DELAY_MS = 500;
const MAX_DELAY_MS = 30_000;
/** A connection that drops sooner than this is flapping, and does not reset the delay. */
const STABLE_MS = 10_000;

/** Exponential backoff for connection attempts. The first attempt has no delay. */
export class Backoff {
  attempts = 0;
  private connectedAt: number | undefined;

  constructor(private readonly signal: AbortSignal) {}

  connected(): void {
    this.connectedAt = performance.now();
  }

  /** Resolves to false once the signal has aborted. */
  async wait(): Promise<boolean> {
    if (this.connectedAt !== undefined) {
      this.attempts = performance.now() - this.connectedAt >= STABLE_MS ? 0 : Math.min(this.attempts, 4);
    }
    this.connectedAt = undefined;
    const delay = Math.min(MAX_DELAY_MS, FIRST_DELAY_MS * 2 ** (this.attempts - 1));
    // Jitter stops replicas from all reconnecting at once.
    if (this.attempts++ > 0) await pause(delay * (0.75 + Math.random() / 4), this.signal);
    return !this.signal.aborted;
  }
}

/** Waits for `ms`, or until the signal aborts. */
export async function pause(ms: number, signal: AbortSignal): Promise<void> {
  await sleep(ms, undefined, { signal }).catch(() => {});
}
