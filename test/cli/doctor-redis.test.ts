import { describe, expect, it } from 'vitest';
import { send, startReleasedRedis } from '../store/redis-support.js';
import { delphi } from '../support/fixtures.js';
import { hasRedis, startRedis } from '../support/redis-server.js';

async function doctorAfter(...commands) {
  const url = await startReleasedRedis();
  await send(url, ...commands);
  return delphi(['doctor'], { env: { REDIS_URL: url } });
}

const failing = (pattern) => ({ status: 1, stdout: expect.stringMatching(pattern) });

describe.skipIf(!hasRedis)('doctor', () => {
  it('passes a sound Redis', async () => {
    expect(await doctorAfter()).toMatchObject({ status: 0, stdout: expect.stringContaining('ok    Store') });
  });

  it('fails a full Redis', async () => {
    expect(await doctorAfter(['CONFIG', 'SET', 'maxmemory', 1])).toMatchObject(failing(/FAIL.*full.*maxmemory/));
  });

  it('fails a read-only Redis', async () => {
    const { port } = new URL((await startRedis()).url);
    expect(await doctorAfter(['REPLICAOF', '127.0.0.1', port])).toMatchObject(failing(/FAIL.*read-only.*primary/));
  });

  it.each(['allkeys-lru', 'volatile-lru'])('fails a Redis that evicts by %s', async (policy) => {
    expect(await doctorAfter(['CONFIG', 'SET', 'maxmemory-policy', policy])).toMatchObject(
      failing(/FAIL.*evicts.*noeviction/),
    );
  });

  it('fails a Redis whose user may not run scripts', async () => {
    expect(await doctorAfter(['ACL', 'SETUSER', 'default', '-@scripting'])).toMatchObject(failing(/FAIL.*NOPERM/));
  });
});
