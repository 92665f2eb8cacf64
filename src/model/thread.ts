import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';
import { MessageChannel, type MessagePort, Worker } from 'node:worker_threads';
import type { Eventually } from '../common/steps.js';
import type { Vector } from './vector.js';

/** Gives a vector for each text, or undefined when it cannot in time. It never rejects. */
export interface Encoder {
  encode(texts: readonly string[]): Eventually<Vector[] | undefined>;
}

export interface WorkerData {
  folder: string;
  port: MessagePort;
  /** Counts the replies, for a caller that waits without an event loop. */
  signal: Int32Array;
}

/** The first reply holds no vectors, and says that the model is loaded. */
export type WorkerReply = { vectors: Vector[] } | { problem: string };

export interface Thread extends Omit<WorkerData, 'folder'> {
  worker: Worker;
}

/** The thread does not keep the process alive. */
export function startThread(folder: string): Thread {
  // Optimising the runtime's WebAssembly would double the memory that it takes. The flag holds for the whole process.
  setFlagsFromString('--liftoff-only');
  const { port1, port2 } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const worker = new Worker(createRequire(import.meta.url).resolve('#model-worker'), {
    workerData: { folder, port: port2, signal } satisfies WorkerData,
    transferList: [port2],
    // The host's flags, such as --input-type, may not suit a worker.
    execArgv: [],
  });
  // Its owner learns of a crash from the exit, or from the silence.
  worker.on('error', () => {}).unref();
  return { worker, port: port1, signal };
}
