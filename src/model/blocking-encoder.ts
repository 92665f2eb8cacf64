import { setTimeout as sleep } from 'node:timers/promises';
import { receiveMessageOnPort } from 'node:worker_threads';
import { type Encoder, startThread, type Thread, type WorkerReply } from './thread.js';
import type { Vector } from './vector.js';

/** Far longer than any message takes. Only a dead thread is waited for so long. */
const PATIENCE_MS = 20_000;
const POLL_MS = 10;

/** Waits for each vector, for callers that answer at once. The model is loaded when it is first needed. */
export class BlockingEncoder implements Encoder {
  private thread: Thread | undefined;
  private hasFailed = false;

  constructor(
    readonly folder: string,
    private readonly onProblem: (problem: string) => void,
  ) {}

  /** Loads the model now, without holding the process up. */
  async warmUp(): Promise<void> {
    const thread = startThread(this.folder);
    this.thread = thread;
    const givesUpAt = Date.now() + PATIENCE_MS;
    while (Atomics.load(thread.signal, 0) === 0 && Date.now() < givesUpAt) await sleep(POLL_MS);
    this.hasFailed = this.receive(thread) === undefined;
  }

  encode(texts: readonly string[]): Vector[] | undefined {
    if (!this.thread && !this.hasFailed) {
      this.thread = startThread(this.folder);
      this.hasFailed = this.receive(this.thread) === undefined;
    }
    if (!this.thread) return undefined;
    this.thread.port.postMessage(texts);
    return this.receive(this.thread);
  }

  private receive({ worker, port, signal }: Thread): Vector[] | undefined {
    Atomics.wait(signal, 0, 0, PATIENCE_MS);
    Atomics.store(signal, 0, 0);
    const reply: WorkerReply = receiveMessageOnPort(port)?.message ?? { problem: 'The model stopped answering.' };
    if ('vectors' in reply) return reply.vectors;
    void worker.terminate();
    this.thread = undefined;
    this.onProblem(reply.problem);
    return undefined;
  }
}
