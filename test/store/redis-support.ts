import { readFileSync } from 'node:fs';
import { Redis } from 'ioredis';
import { onTestFinished } from 'vitest';
import { RedisStore } from '../../src/store/redis.js';
import { startRedis } from '../support/redis-server.js';

export async function send(url, ...commands) {
  const client = new Redis(url);
  try {
    for (const command of commands) await client.call(...command);
  } finally {
    client.disconnect();
  }
}

export async function openRedis(url, now = Date.now) {
  const store = await RedisStore.open(url, now, () => {});
  onTestFinished(() => store.close());
  return store;
}

/** A Redis holding every kind of key that release 1.0.0 wrote. Every later release must open it. */
export async function startReleasedRedis() {
  const { url } = await startRedis();
  await send(url, ...JSON.parse(readFileSync(new URL('version-1.redis.json', import.meta.url), 'utf8')));
  return url;
}
