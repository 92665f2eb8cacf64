import type { ChildProcess } from 'node:child_process';
import { type Encoder, type EncoderReply, startEncoderProcess } from './process.js';
import type { Vector } from './vector.js';

export const FALLBACK_REASONS = ['unavailable', 'queue_full', 'timeout'] as const;
export type FallbackReason = (typeof FALLBACK_REASONS)[number];

export interface EncoderMonitor {
  /** The model could not read a message. */
  fellBack(reason: FallbackReason): void;
  /** Undefined once the model is ready. */
  modelHealth(problem: string | undefined): void;
}

/** Its texts are encoded one at a time, so that a long message holds nobody up for long. */
interface Job {
  texts: readonly string[];
  vectors: Vector[];
  finish(vectors: Vector[] | undefined): void;
}

/** One person's waiting messages. */
interface Share {
  jobs: Set<Job>;
  /** Tokens encoded for them. Whoever has had the fewest goes next. */
  served: number;
}

const LIMITS = {
  /** About two of the longest messages. */
  tokensPerPerson: 1000,
  people: 500,
  /** A command has three seconds in all. */
  waitMs: 1500,
  hungMs: 20_000,
  restartMs: 5000,
};
const CHARACTERS_PER_TOKEN = 4;
/** Each run costs about this many tokens' time, however short its text. */
const TOKENS_PER_RUN = 4;

const tokensIn = (texts: readonly string[]): number =>
  texts.reduce((sum, text) => sum + TOKENS_PER_RUN + text.length / CHARACTERS_PER_TOKEN, 0);

/** Encodes in another process. People are served in turn by tokens, before other work, and never wait long. */
export class BackgroundEncoder implements Encoder {
  /** False until it is started, and after a failure that a restart would not mend. */
  isInUse = false;
  private child: ChildProcess | undefined;
  private isReady = false;
  private running: { job: Job; watchdog: NodeJS.Timeout } | undefined;
  private readonly shares = new Map<string, Share>();
  private readonly chores = new Set<Job>();
  /** Where a newcomer's count starts, so that being idle earns no credit. */
  private lastServed = 0;

  constructor(
    private readonly folder: string,
    private readonly monitor: EncoderMonitor,
    private readonly limits = LIMITS,
    private readonly createProcess = startEncoderProcess,
  ) {}

  /** Settles when the model has loaded, or has failed to. */
  start(): Promise<unknown> {
    const child = this.createProcess(this.folder);
    [this.child, this.isInUse] = [child, true];
    child.on('message', (reply: EncoderReply) => this.child === child && this.receive(reply));
    child.on('close', () => this.child === child && this.restart());
    return new Promise((resolve) => child.once('message', resolve).once('close', resolve));
  }

  /** Lets the host exit. */
  close(): void {
    const { child } = this;
    [this.child, this.isReady] = [undefined, false];
    child?.kill('SIGKILL');
  }

  encode(texts: readonly string[], person = ''): Promise<Vector[] | undefined> | undefined {
    if (!this.child) return this.fallBack('unavailable');
    const share = this.shares.get(person) ?? { jobs: new Set(), served: this.lastServed };
    const waiting = tokensIn([...share.jobs].flatMap((job) => job.texts));
    const isFull =
      share.jobs.size > 0 ? waiting >= this.limits.tokensPerPerson : this.shares.size >= this.limits.people;
    if (isFull) return this.fallBack('queue_full');
    return new Promise((resolve) => {
      const end = (vectors: Vector[] | undefined, reason: FallbackReason): void => {
        clearTimeout(timer);
        if (!share.jobs.delete(job)) return;
        if (share.jobs.size === 0) this.shares.delete(person);
        resolve(vectors ?? this.fallBack(reason));
      };
      const timer = setTimeout(() => end(undefined, 'timeout'), this.limits.waitMs);
      const job: Job = { texts, vectors: [], finish: (vectors) => end(vectors, 'unavailable') };
      share.jobs.add(job);
      this.shares.set(person, share);
      this.runNext();
    });
  }

  /** Waits for as long as there are messages, or no model. The caller keeps to one at a time. */
  encodeWhenIdle(texts: readonly string[]): Promise<Vector[] | undefined> {
    return new Promise((resolve) => {
      const job: Job = { texts, vectors: [], finish: (vectors) => this.chores.delete(job) && resolve(vectors) };
      this.chores.add(job);
      this.runNext();
    });
  }

  private fallBack(reason: FallbackReason): undefined {
    this.monitor.fellBack(reason);
  }

  private runNext(): void {
    if (this.running || !this.isReady) return;
    const [share] = [...this.shares.values()].sort((a, b) => a.served - b.served);
    const [job] = share?.jobs ?? this.chores;
    if (!job) return;
    const text = job.texts.slice(job.vectors.length, job.vectors.length + 1);
    if (share) [this.lastServed, share.served] = [share.served, share.served + tokensIn(text)];
    this.running = { job, watchdog: setTimeout(() => this.restart(), this.limits.hungMs) };
    this.child?.send(text);
  }

  private receive(reply: EncoderReply): void {
    if ('problem' in reply) {
      // Starting again would not mend a damaged file.
      this.isInUse = false;
      this.stop(`${reply.problem} Answering by words meanwhile.`);
      return;
    }
    if (!this.isReady) this.monitor.modelHealth(undefined);
    this.isReady = true;
    const job = this.takeRunning();
    if (job && job.vectors.push(...reply.vectors) >= job.texts.length) job.finish(job.vectors);
    this.runNext();
  }

  private takeRunning(): Job | undefined {
    const { job, watchdog } = this.running ?? {};
    clearTimeout(watchdog);
    this.running = undefined;
    return job;
  }

  private restart(): void {
    // A model that never loads would otherwise stop every verdict for good.
    this.isInUse = this.isReady;
    this.stop('The model stopped, and is being started again.');
    setTimeout(() => this.start(), this.limits.restartMs).unref();
  }

  private stop(problem: string): void {
    this.close();
    this.takeRunning()?.finish(undefined);
    for (const { jobs } of this.shares.values()) for (const job of jobs) job.finish(undefined);
    this.monitor.modelHealth(problem);
  }
}
