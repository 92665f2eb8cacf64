export interface QueueLimits {
  perKey: number;
  total: number;
  concurrency: number;
}

type Job = () => Promise<void>;

/** Runs each key's jobs in order, round-robin across keys, so that a busy channel delays only itself. */
export class FairQueue {
  private readonly lanes = new Map<string, Job[]>();
  /** Lanes with work and no job running, longest waiting first. */
  private readonly waiting = new Set<string>();
  private running = 0;
  private size = 0;
  private scheduled: NodeJS.Immediate | undefined;

  constructor(private readonly limits: QueueLimits) {}

  /** Settles as `job` does, or returns undefined when there is no room for it. */
  run<Result>(key: string, job: () => Promise<Result>): Promise<Result> | undefined {
    const lane = this.lanes.get(key) ?? [];
    // Half the capacity is reserved for empty lanes, so that floods cannot starve a quiet channel.
    const capacity = lane.length === 0 ? this.limits.total : this.limits.total / 2;
    if (lane.length >= this.limits.perKey || this.size >= capacity) return undefined;
    return new Promise((resolve, reject) => {
      this.size++;
      if (lane.push(() => job().then(resolve, reject)) === 1) {
        this.lanes.set(key, lane);
        this.waiting.add(key);
      }
      this.advance();
    });
  }

  /** Batches the jobs that become ready in one event loop iteration, for CPU cache locality. */
  private advance(): void {
    this.scheduled ??= setImmediate(() => {
      this.scheduled = undefined;
      this.startWaiting();
    });
  }

  private startWaiting(): void {
    for (const key of this.waiting) {
      if (this.running >= this.limits.concurrency) return;
      this.waiting.delete(key);
      this.running++;
      void this.runFirst(key, this.lanes.get(key) ?? []);
    }
  }

  private async runFirst(key: string, lane: Job[]): Promise<void> {
    await lane[0]?.();
    lane.shift();
    this.size--;
    this.running--;
    if (lane.length > 0) this.waiting.add(key);
    else this.lanes.delete(key);
    this.advance();
  }
}
