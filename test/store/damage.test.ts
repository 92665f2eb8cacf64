import { copyFileSync, readdirSync, readFileSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { EmbeddedStore } from '../../src/store/embedded.js';
import { delphi, folderWith } from '../support/fixtures.js';

const SETTINGS = JSON.stringify({ format: 1, rules: [], lastNumber: 0, muted: ['x'.repeat(30_000)] });

/** A data folder as a clean stop leaves it, or as a kill does. */
async function dataAfter(ending) {
  const [live, left] = [folderWith(), folderWith()];
  const first = new EmbeddedStore(live, Date.now);
  await first.swapSettings('a', undefined, SETTINGS);
  await first.close();
  const store = new EmbeddedStore(live, Date.now);
  if (ending === 'kill') await store.writeFacts({ user: 'ada', community: 'a' }, { name: 'Ada' });
  for (const file of ending === 'kill' ? ['delphi.db', 'delphi.db-wal'] : ['delphi.db'])
    copyFileSync(join(live, file), join(left, file));
  await store.close();
  return left;
}

it.each([
  ['stop', (size) => size - 100, /part-way through a page/],
  ['stop', (size) => size - 4096, /integrity check/],
  ['kill', () => 0, /-wal holds changes/],
  ['kill', (size) => size - 8192, /integrity check/],
])('refuses a file that was cut after a %s, and touches nothing (%#)', async (ending, cut, cause) => {
  const data = await dataAfter(ending);
  truncateSync(join(data, 'delphi.db'), cut(statSync(join(data, 'delphi.db')).size));
  const files = readdirSync(data);
  const contents = () => files.map((file) => readFileSync(join(data, file)).toString('hex'));
  const before = contents();
  for (const command of [['chat'], ['doctor'], ['backup', 'copy.db']]) {
    const { status, stdout, stderr } = await delphi(command, { env: { DELPHI_DATA_DIR: data } });
    expect([status > 0, stdout + stderr]).toEqual([true, expect.stringMatching(cause)]);
  }
  expect(contents()).toEqual(before);
});

it('opens what a kill left whole', async () => {
  const store = new EmbeddedStore(await dataAfter('kill'), Date.now);
  expect(await store.readFacts({ user: 'ada', community: 'a' })).toEqual({ name: 'Ada' });
  await store.close();
});
