import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { describe, expect, it, onTestFinished } from 'vitest';
import { copyStore } from '../../src/store/copy.js';
import { EmbeddedStore } from '../../src/store/embedded.js';
import { decodePresences } from '../../src/store/presence.js';
import { folderWith } from '../support/fixtures.js';
import { hasRedis } from '../support/redis-server.js';
import { openRedis, startReleasedRedis } from './redis-support.js';

function openReleasedFile() {
  const folder = folderWith();
  const database = new Database(join(folder, 'delphi.db'));
  database.exec(readFileSync(new URL('version-1.sql', import.meta.url), 'utf8'));
  database.close();
  const store = new EmbeddedStore(folder, Date.now);
  onTestFinished(() => store.close());
  return store;
}

const openReleasedRedis = async () => openRedis(await startReleasedRedis());

for (const [name, open, isAvailable] of [
  ['file', openReleasedFile, true],
  ['Redis', openReleasedRedis, hasRedis],
]) {
  describe.skipIf(!isAvailable)(`a ${name} that version 1 filled`, () => {
    it('takes presences, and keeps its communities', async () => {
      const store = await open();
      expect((await store.readPresences()).size).toBe(0);
      const presences = new Map(Array.from({ length: 1200 }, (_, n) => [`test:${n}`, { seenBy: 'a', removedAt: n }]));
      await store.writePresences(presences);
      await store.deletePresence('test:7');
      presences.delete('test:7');
      expect(await store.readPresences()).toEqual(presences);
      expect((await store.listCommunities()).sort((a, b) => a.id.localeCompare(b.id))).toEqual([
        { id: 'slack:T1', usersWithFacts: name === 'file' ? 0 : 1, hasSettings: true },
        { id: 'terminal', usersWithFacts: 1, hasSettings: false },
      ]);
    });
  });
}

it('does not read a presence in a newer format', () => {
  expect(decodePresences([['test:1', '{"format":2,"seenBy":"a","removedAt":1}']]).size).toBe(0);
});

it.skipIf(!hasRedis)('copies the presences that Redis lacks', async () => {
  const [source, target] = [openReleasedFile(), await openReleasedRedis()];
  const [removed, present] = [{ seenBy: 'a', removedAt: 1 }, { seenBy: 'a' }];
  await source.writePresences(new Map(Object.entries({ gone: removed, back: removed })));
  await target.writePresences(new Map([['back', present]]));
  await copyStore(source, target, true);
  expect(Object.fromEntries(await target.readPresences())).toEqual({ gone: removed, back: present });
});
