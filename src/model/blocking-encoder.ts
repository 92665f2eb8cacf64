import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { Encoder, EncoderReply, Use } from './process.js';
import type { RelayData } from './relay.js';
import type { Vector } from './vector.js';

/** Far longer than any message takes. Only a dead thread is waited for so long. */
const PATIENCE_MS = 20_000;
const POLL_MS = 10;

interface Thread {
  worker: Worker;
  port: MessagePort;
  signal: Int32Array;
}

/** The thread does not keep the process alive. */
function startThread(folder: string, use: Use): Thread {
  const { port1, port2 } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const worker = new Worker(createRequire(import.meta.url).resolve('#model-relay'), {
    workerData: { folder, use, port: port2, signal } satisfies RelayData,
    transferList: [port2],
    // The host's flags, such as --input-type, may not suit a worker.
    execArgv: [],
  });
  // Its owner learns of a crash from the silence.
  worker.on('error', () => {}).unref();
  return { worker, port: port1, signal };
}

/** Waits for each vector, for callers that answer at once. The model is loaded when it is first needed. */
export class BlockingEncoder implements Encoder {
  private thread: Thread | undefined;
  private hasFailed = false;

  constructor(
    readonly folder: string,
    private readonly onProblem: (problem: string) => void,
    private readonly use: Use = 'lasting',
  ) {}

  /** Loads the model now, without holding the process up. */
  async warmUp(): Promise<void> {
    const thread = startThread(this.folder, this.use);
    this.thread = thread;
    const givesUpAt = Date.now() + PATIENCE_MS;
    while (Atomics.load(thread.signal, 0) === 0 && Date.now() < givesUpAt) await sleep(POLL_MS);
    this.hasFailed = this.receive(thread) === undefined;
  }

  encode(texts: readonly string[]): Vector[] | undefined {
    if (!this.thread && !this.hasFailed) {
      this.thread = startThread(this.folder, this.use);
      this.hasFailed = this.receive(this.thread) === undefined;
    }
    if (!this.thread) return undefined;
    this.thread.port.postMessage(texts);
    return this.receive(this.thread);
  }

  private receive({ worker, port, signal }: Thread): Vector[] | undefined {
    Atomics.wait(signal, 0, 0, PATIENCE_MS);
    Atomics.store(signal, 0, 0);
    const reply: EncoderReply = receiveMessageOnPort(port)?.message ?? { problem: 'The model stopped answering.' };
    if ('vectors' in reply) return reply.vectors;
    void worker.terminate();
    this.thread = undefined;
    this.onProblem(reply.problem);
    return undefined;
  }
}
