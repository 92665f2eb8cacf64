import { EventEmitter } from 'node:events';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { BackgroundEncoder } from '../../src/model/background-encoder.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** An encoder whose threads answer only when told to. */
function withFakeThreads() {
  const [threads, fallbacks] = [[], []];
  const createThread = () => {
    const sent = [];
    const port = Object.assign(new EventEmitter(), { postMessage: (texts) => sent.push(...texts), unref() {} });
    const worker = Object.assign(new EventEmitter(), { terminate() {} });
    threads.push({ port, worker, sent, answer: (vectors = []) => port.emit('message', { vectors }) });
    return threads.at(-1);
  };
  const monitor = { fellBack: (reason) => fallbacks.push(reason), modelHealth() {} };
  const encoder = new BackgroundEncoder(
    '',
    monitor,
    { queued: 1, waitMs: 100, hungMs: 1000, restartMs: 50 },
    createThread,
  );
  encoder.start();
  return { encoder, threads, fallbacks };
}

it('falls back while loading, when the queue is full, and when time runs out', async () => {
  const { encoder, threads, fallbacks } = withFakeThreads();
  const early = encoder.encode(['early']);
  threads[0].answer();
  const results = ['running', 'queued', 'too many'].map((text) => encoder.encode([text]));
  vi.advanceTimersByTime(100);
  expect(await Promise.all([early, ...results])).toEqual(Array(4).fill(undefined));
  expect(fallbacks).toEqual(['unavailable', 'queue_full', 'timeout', 'timeout']);
});

it('puts messages before other work', () => {
  const { encoder, threads } = withFakeThreads();
  threads[0].answer();
  for (const text of ['entry 1', 'entry 2']) encoder.encodeWhenIdle([text]);
  encoder.encode(['message']);
  threads[0].answer();
  expect(threads[0].sent).toEqual(['entry 1', 'message']);
});

it.each([
  ['dies', (thread) => thread.worker.emit('exit')],
  ['hangs', () => vi.advanceTimersByTime(1000)],
])('starts another thread when one %s', async (_, fail) => {
  const { encoder, threads } = withFakeThreads();
  threads[0].answer();
  const lost = encoder.encode(['lost']);
  fail(threads[0]);
  vi.advanceTimersByTime(50);
  threads[1].answer();
  const next = encoder.encode(['next']);
  threads[1].answer(['vector']);
  expect([await lost, await next]).toEqual([undefined, ['vector']]);
});
