import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { onTestFinished } from 'vitest';
import { until } from './delphi-process.js';
import { folderWith } from './fixtures.js';

export const hasRedis = spawnSync('redis-server', ['--version']).status === 0;

/** A real, persistent redis-server on loopback, for the length of one test. */
export async function startRedis() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  const args = [
    '--port',
    port,
    '--bind',
    '127.0.0.1',
    '--dir',
    folderWith(),
    '--appendonly',
    'yes',
    '--appendfsync',
    'always',
  ];
  let child = null;
  const redis = {
    url: `redis://127.0.0.1:${port}`,
    signal: (name) => child.kill(name),
    async start() {
      let output = '';
      child = spawn('redis-server', args);
      child.stdout.on('data', (text) => {
        output += text;
      });
      await until(() => output.includes('Ready to accept'));
    },
    async stop() {
      if (child.kill('SIGKILL')) await once(child, 'exit');
    },
  };
  await redis.start();
  onTestFinished(redis.stop);
  return redis;
}
