import { EventEmitter } from 'node:events';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { BackgroundEncoder } from '../../src/model/background-encoder.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** An encoder whose processes answer only when told to. */
function withFakeProcesses() {
  const [children, fallbacks] = [[], []];
  const createProcess = () => {
    const sent = [];
    const answer = (vectors = ['vector']) => child.emit('message', { vectors });
    const child = Object.assign(new EventEmitter(), { sent, answer, send: (texts) => sent.push(...texts), kill() {} });
    children.push(child);
    return child;
  };
  const monitor = { fellBack: (reason) => fallbacks.push(reason), modelHealth() {} };
  const limits = { tokensPerPerson: 100, people: 30, waitMs: 100, hungMs: 1000, restartMs: 50 };
  const encoder = new BackgroundEncoder('', monitor, limits, createProcess);
  encoder.start();
  return { encoder, children, fallbacks };
}

it('gives up when a person’s share is full, and when time runs out', async () => {
  const { encoder, children, fallbacks } = withFakeProcesses();
  children[0].answer();
  const results = ['long'.repeat(100), 'too many'].map((text) => encoder.encode([text], 'ann'));
  results.push(encoder.encode(['waiting'], 'bo'));
  vi.advanceTimersByTime(100);
  expect(await Promise.all(results)).toEqual(Array(3).fill(undefined));
  expect(fallbacks).toEqual(['queue_full', 'timeout', 'timeout']);
});

it('serves twenty short messages before the rest of one long one', () => {
  const { encoder, children } = withFakeProcesses();
  children[0].answer();
  encoder.encode(['long'.repeat(100), 'second piece'], 'ann');
  for (let person = 0; person < 20; person++) encoder.encode(['short'], `${person}`);
  for (let turn = 0; turn < 21; turn++) children[0].answer();
  expect(children[0].sent.slice(1)).toEqual([...Array(20).fill('short'), 'second piece']);
});

it('puts messages before other work', () => {
  const { encoder, children } = withFakeProcesses();
  children[0].answer();
  for (const text of ['entry 1', 'entry 2']) encoder.encodeWhenIdle([text]);
  encoder.encode(['message']);
  children[0].answer();
  expect(children[0].sent).toEqual(['entry 1', 'message']);
});

it.each([
  ['dies', (child) => child.emit('close')],
  ['hangs', () => vi.advanceTimersByTime(1000)],
])('starts another process when one %s', async (_, fail) => {
  const { encoder, children } = withFakeProcesses();
  children[0].answer();
  const lost = encoder.encode(['lost']);
  fail(children[0]);
  vi.advanceTimersByTime(50);
  children[1].answer();
  const next = encoder.encode(['next']);
  children[1].answer(['vector']);
  expect([await lost, await next]).toEqual([undefined, ['vector']]);
});
