import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openRedis, send, startReleasedRedis } from '../store/redis-support.js';
import { delphi, folderWith } from '../support/fixtures.js';
import { hasRedis, startRedis } from '../support/redis-server.js';

const TERMINAL = { user: 'terminal', community: 'terminal', conversation: '' };

async function withAdaInSqlite(url) {
  const folder = folderWith();
  await delphi(['chat'], { folder, input: 'My name is Ada' });
  const run = (...args) => delphi(args, { folder, env: { REDIS_URL: url } });
  return { folder, run, redis: await openRedis(url) };
}

describe.skipIf(!hasRedis)('with REDIS_URL', () => {
  it.each(['forgetUser', 'eraseCommunity'])('a second copy does not undo %s', async (erase) => {
    const { run, redis } = await withAdaInSqlite((await startRedis()).url);
    expect([(await run('copy-to-redis')).status, (await run('copy-to-redis')).status]).toEqual([0, 0]);
    await redis[erase]('terminal');
    const again = await run('copy-to-redis');
    expect(await redis.readFacts(TERMINAL)).toEqual({});
    expect(again).toMatchObject({ status: 1, stderr: expect.stringContaining('--force') });
  });

  it('a Redis that version 1 used, which kept no note of erasures, takes a copy only by force', async () => {
    const url = await startReleasedRedis();
    const { run, redis } = await withAdaInSqlite(url);
    await send(url, ['DEL', 'delphi:facts:terminal', 'delphi:members:terminal']);
    expect([(await run('copy-to-redis')).status, await redis.readFacts(TERMINAL)]).toEqual([1, {}]);
    expect((await run('copy-to-redis', '--force')).status).toBe(0);
    expect(await redis.readFacts(TERMINAL)).toEqual({ name: 'Ada' });
  });

  it('backup refuses to save the file that is no longer in use', async () => {
    const { folder, run } = await withAdaInSqlite((await startRedis()).url);
    expect(await run('backup', 'saved.db')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('redis-cli --rdb'),
    });
    expect(existsSync(join(folder, 'saved.db'))).toBe(false);
  });
});
