import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export const EXECUTABLE = resolve('dist/cli/main.js');

const MIN_POLL_MS = 5;
const MAX_POLL_MS = 150;

export const NO_LIMITS = {
  DISCORD_RATE_LIMIT: 'off',
  DISCORD_CHANNEL_RATE_LIMIT: 'off',
  SLACK_RATE_LIMIT: 'off',
  SLACK_CHANNEL_RATE_LIMIT: 'off',
};

export async function until<Value>(get: () => Value | Promise<Value>, timeoutMs = 20_000): Promise<NonNullable<Value>> {
  const start = Date.now();
  // Asking a bot for its metrics is work, so the longer the wait, the more seldom it is asked.
  const pause = (): number => Math.min(MAX_POLL_MS, MIN_POLL_MS + (Date.now() - start) / 10);
  for (; Date.now() < start + timeoutMs; await sleep(pause())) {
    const value = await get();
    if (value) return value;
  }
  throw new Error(`Timed out waiting for ${get}`);
}

/** A Node program as a child process, with no environment but the one that it is given. */
export class NodeProcess {
  stdout = '';
  stderr = '';
  readonly child: ChildProcessWithoutNullStreams;
  readonly exited: Promise<number | string>;

  constructor(args: string[], env: Record<string, string>, cwd: string) {
    const usesDefaultAddress =
      (env.DISCORD_TOKEN && !env.DISCORD_API_URL) || (env.SLACK_BOT_TOKEN && !env.SLACK_API_URL);
    if (usesDefaultAddress) throw new Error('A token needs a loopback address beside it.');
    const mayFetchModel = env.DELPHI_MODEL && env.DELPHI_MODEL !== 'off';
    if (mayFetchModel && !env.HF_ENDPOINT) throw new Error('The model needs a loopback hub beside it.');
    this.child = spawn(process.execPath, args, { env: { DELPHI_MODEL: 'off', ...env }, cwd });
    this.child.stdin.on('error', () => {});
    for (const stream of ['stdout', 'stderr'] as const) {
      this.child[stream].setEncoding('utf8').on('data', (text) => {
        this[stream] += text;
      });
    }
    this.exited = once(this.child, 'close').then(([status, signal]) => status ?? signal);
  }
}

/** The built executable, running as a bot. */
export class BotProcess extends NodeProcess {
  constructor(env: Record<string, string>, cwd: string, nodeFlags: string[] = [], flags: string[] = []) {
    super([...nodeFlags, EXECUTABLE, 'start', ...flags], { PORT: '0', ...env }, cwd);
  }

  get logs(): { level: number; msg: string; port?: number }[] {
    return this.stderr
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  }

  port(): Promise<number> {
    return until(() => this.logs.find((line) => line.port)?.port);
  }

  async get(path: string): Promise<{ status: number; text: string }> {
    const response = await fetch(`http://127.0.0.1:${await this.port()}${path}`);
    return { status: response.status, text: await response.text() };
  }

  async isReady(): Promise<boolean> {
    return (await this.get('/readyz')).status === 200;
  }

  async ready(timeoutMs?: number): Promise<this> {
    await until(() => this.isReady(), timeoutMs);
    return this;
  }

  /** The sum of the samples whose name and labels contain every one of `parts`. */
  async metric(...parts: string[]): Promise<number> {
    const lines = (await this.get('/metrics')).text.split('\n');
    const samples = lines.filter((line) => !line.startsWith('#') && parts.every((part) => line.includes(part)));
    return samples.reduce((sum, line) => sum + Number(line.split(' ').at(-1)), 0);
  }
}
