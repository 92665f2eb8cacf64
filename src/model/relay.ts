// A thread between a caller that blocks and the model's process, whose replies need an event loop.
import { type MessagePort, workerData } from 'node:worker_threads';
import { type EncoderReply, startEncoderProcess, type Use } from './process.js';

export interface RelayData {
  folder: string;
  use: Use;
  port: MessagePort;
  /** Counts the replies, for the caller to wait on. */
  signal: Int32Array;
}

const { folder, use, port, signal } = workerData as RelayData;

function reply(message: EncoderReply): void {
  port.postMessage(message);
  Atomics.add(signal, 0, 1);
  Atomics.notify(signal, 0);
}

const child = startEncoderProcess(folder, use);
child.on('message', reply).on('close', () => reply({ problem: 'The model stopped.' }));
port.on('message', (texts: string[]) => child.send(texts));
