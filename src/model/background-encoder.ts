import { type Encoder, startThread, type Thread, type WorkerReply } from './thread.js';
import type { Vector } from './vector.js';

export const FALLBACK_REASONS = ['unavailable', 'queue_full', 'timeout'] as const;
export type FallbackReason = (typeof FALLBACK_REASONS)[number];

export interface EncoderMonitor {
  /** A message was judged by its words alone. */
  fellBack(reason: FallbackReason): void;
  /** Undefined once the model is ready. */
  modelHealth(problem: string | undefined): void;
}

interface Job {
  texts: readonly string[];
  finish(vectors: Vector[] | undefined): void;
}

const LIMITS = {
  /** About half a second's work. */
  queued: 16,
  /** A command has three seconds in all. */
  waitMs: 1500,
  hungMs: 20_000,
  restartMs: 5000,
};

/** Encodes without holding the process up. Messages go before other work, and never wait long. */
export class BackgroundEncoder implements Encoder {
  private thread: Thread | undefined;
  private isReady = false;
  private running: { job: Job; watchdog: NodeJS.Timeout } | undefined;
  private readonly messages = new Set<Job>();
  private readonly chores = new Set<Job>();

  constructor(
    private readonly folder: string,
    private readonly monitor: EncoderMonitor,
    private readonly limits = LIMITS,
    private readonly createThread = startThread,
  ) {}

  start(): void {
    const thread = this.createThread(this.folder);
    this.thread = thread;
    thread.port.on('message', (reply: WorkerReply) => this.thread === thread && this.receive(reply)).unref();
    thread.worker.on('exit', () => this.thread === thread && this.restart());
  }

  encode(texts: readonly string[]): Promise<Vector[] | undefined> | undefined {
    if (!this.isReady) return this.fallBack('unavailable');
    if (this.messages.size >= this.limits.queued) return this.fallBack('queue_full');
    return new Promise((resolve) => {
      const timer = setTimeout(() => {
        this.messages.delete(job);
        resolve(this.fallBack('timeout'));
      }, this.limits.waitMs);
      const job: Job = {
        texts,
        finish: (vectors) => {
          clearTimeout(timer);
          resolve(vectors ?? this.fallBack('unavailable'));
        },
      };
      this.messages.add(job);
      this.runNext();
    });
  }

  /** Waits for as long as there are messages, or no model. The caller keeps to one at a time. */
  encodeWhenIdle(texts: readonly string[]): Promise<Vector[] | undefined> {
    return new Promise((finish) => {
      this.chores.add({ texts, finish });
      this.runNext();
    });
  }

  private fallBack(reason: FallbackReason): undefined {
    this.monitor.fellBack(reason);
  }

  private runNext(): void {
    const queue = this.messages.size > 0 ? this.messages : this.chores;
    const [job] = queue;
    if (!job || this.running || !this.isReady) return;
    queue.delete(job);
    this.running = { job, watchdog: setTimeout(() => this.restart(), this.limits.hungMs) };
    this.thread?.port.postMessage(job.texts);
  }

  private receive(reply: WorkerReply): void {
    // Starting again would not mend a damaged file.
    if ('problem' in reply) {
      this.stop(reply.problem);
      return;
    }
    if (!this.isReady) this.monitor.modelHealth(undefined);
    this.isReady = true;
    this.finishRunning(reply.vectors);
    this.runNext();
  }

  private finishRunning(vectors: Vector[] | undefined): void {
    clearTimeout(this.running?.watchdog);
    this.running?.job.finish(vectors);
    this.running = undefined;
  }

  private restart(): void {
    this.stop('The model stopped, and is being started again.');
    setTimeout(() => this.start(), this.limits.restartMs).unref();
  }

  private stop(problem: string): void {
    void this.thread?.worker.terminate();
    this.thread = undefined;
    this.isReady = false;
    this.finishRunning(undefined);
    for (const job of this.messages) job.finish(undefined);
    this.messages.clear();
    this.monitor.modelHealth(problem);
  }
}
