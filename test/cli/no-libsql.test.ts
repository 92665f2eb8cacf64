import { expect, it } from 'vitest';
import { delphi, folderWith } from '../support/fixtures.js';
import { hasRedis, startRedis } from '../support/redis-server.js';

// libsql picks its binary by this, and has none for PowerPC.
const OTHER_PROCESSOR = "Object.defineProperty(process, 'arch', { value: 'ppc64' });";

function withoutBinary(args, env = {}) {
  const folder = folderWith({ 'processor.cjs': OTHER_PROCESSOR });
  return delphi(args, { folder, input: 'hi', env: { NODE_OPTIONS: '--require ./processor.cjs', ...env } });
}

it.each(['chat', 'doctor'])('%s gives a remedy where libsql has no binary', async (command) => {
  const { status, stdout, stderr } = await withoutBinary([command]);
  expect(status).not.toBe(0);
  expect(stdout + stderr).toMatch(/libsql.*ppc64.*REDIS_URL/);
  expect(stderr).not.toMatch(/^\s+at /m);
});

it.skipIf(!hasRedis)('needs no libsql binary with Redis', async () => {
  expect(await withoutBinary(['doctor'], { REDIS_URL: (await startRedis()).url })).toMatchObject({ status: 0 });
});
