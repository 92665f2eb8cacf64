import { type Job, readTimers, type Timer } from '../store/timers.js';
import type { Adapter } from './adapter.js';
import type { Scope } from './context.js';
import { FairQueue } from './queue.js';
import { onRaffleTimer } from './raffles/ending.js';
import { onScheduleTimer } from './schedules.js';
import { onSecretsTimer } from './secrets.js';
import { platformKey, type Services } from './services.js';

/** Timers are read from the store this often, since another replica may have set one. */
const POLL_MS = 3000;
const QUEUE_LIMITS = { perKey: 200, total: 20_000, concurrency: 10 };

/** Each handler moves or deletes its timer, or leaves it due so that the next poll runs it again. */
const HANDLERS: Record<Job['kind'], (timer: Timer, scope: Scope) => Promise<void>> = {
  schedule: onScheduleTimer,
  raffle: onRaffleTimer,
  secrets: onSecretsTimer,
};

/** Runs one platform's due timers while it is connected. */
export class TimerLoop {
  private readonly queue = new FairQueue(QUEUE_LIMITS);
  private readonly running = new Set<string>();
  private interval: NodeJS.Timeout | undefined;

  /** `track` reports a job's failure, and lets a shutdown wait for it. */
  constructor(
    private readonly adapter: Adapter,
    private readonly services: Services,
    private readonly track: (work: Promise<void>) => Promise<void>,
  ) {}

  start(): void {
    if (this.interval) return;
    this.interval = setInterval(() => void this.poll(), POLL_MS).unref();
    void this.poll();
  }

  stop(): void {
    clearInterval(this.interval);
    this.interval = undefined;
  }

  private async poll(): Promise<void> {
    const { adapter, services } = this;
    const prefix = platformKey(adapter.platform, '');
    // The store reports its own failures, and the next poll retries.
    const timers = await readTimers(services.store, prefix).catch(() => []);
    for (const timer of timers.filter(({ at }) => at <= services.now())) {
      const name = `${timer.community} ${timer.kind} ${timer.id}`;
      const scope = { adapter, services, communityId: timer.community.slice(prefix.length) };
      const run = async (): Promise<void> => this.interval && HANDLERS[timer.kind](timer, scope);
      const work = this.running.has(name) ? undefined : this.queue.run(timer.community, run);
      if (!work) continue;
      this.running.add(name);
      void this.track(work).finally(() => this.running.delete(name));
    }
  }
}
