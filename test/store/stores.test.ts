import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Redis } from 'ioredis';
import Database from 'libsql';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Communities } from '../../src/community/communities.js';
import { EmbeddedStore } from '../../src/store/embedded.js';
import { RedisStore } from '../../src/store/redis.js';
import { EXECUTABLE, NodeProcess, until } from '../support/delphi-process.js';
import { delphi, folderWith } from '../support/fixtures.js';
import { hasRedis, startRedis } from '../support/redis-server.js';

const DECKS = [[7, '012']];
const ADA = { community: 'here', conversation: 'talk', user: 'ada' };
const ELSEWHERE = { ...ADA, community: 'there', conversation: 'other' };
const GRACE = { ...ADA, user: 'grace' };

function closing(store) {
  onTestFinished(() => store.close());
  return store;
}

const openEmbedded = (now = Date.now) => closing(new EmbeddedStore(folderWith(), now));
const openRedis = async (now = Date.now, url = '', onHealth = () => {}) =>
  closing(await RedisStore.open(url || (await startRedis()).url, now, onHealth));

for (const [name, open, isAvailable] of [
  ['embedded', openEmbedded, true],
  ['Redis', openRedis, hasRedis],
]) {
  describe.skipIf(!isAvailable)(`the ${name} store`, () => {
    it('grants a claim once', async () => {
      const store = await open();
      expect(await Promise.all(['a', 'a', 'b'].map((key) => store.claim(key)))).toEqual([true, false, true]);
    });

    it('counts within a window, and starts afresh after it', async () => {
      const store = await open();
      expect([await store.count('a', 60_000), await store.count('a', 60_000), await store.count('b', 20)]).toEqual([
        1, 2, 1,
      ]);
      await sleep(60);
      expect(await store.count('b', 20)).toBe(1);
    });

    it('keeps a turn for its user and conversation, until it expires', async () => {
      let now = 0;
      const store = await open(() => now);
      await store.note(ADA, { rule: 'yes-no', verdict: 'no' }, DECKS);
      expect(await store.recall(ADA)).toMatchObject({ previous: { rule: 'yes-no', verdict: 'no' }, decks: DECKS });
      expect(await store.recall(GRACE)).toEqual({ previous: undefined, decks: DECKS });
      expect(await store.recall(ELSEWHERE)).toEqual({ previous: undefined, decks: [] });
      now = 601_000;
      expect((await store.recall(ADA)).previous).toBeUndefined();
    });

    it('swaps a record only from what it holds, and erases it with its owner or its community', async () => {
      const store = await open();
      const keys = [
        { community: 'here', name: 'rolls', owner: 'ada' },
        { community: 'there', name: 'rolls', owner: 'ada' },
        { community: 'here', name: 'rolls', owner: 'grace' },
        { community: 'here', name: 'lists:1' },
        { community: 'there', name: 'lists:1' },
      ];
      const held = async () =>
        (await Promise.all(keys.map((key) => store.readRecord(key)))).map((json) => json ?? '-').join('');
      for (const key of keys) await store.swapRecord(key, undefined, 'a');
      expect(await Promise.all([undefined, 'a', 'a'].map((old) => store.swapRecord(keys[3], old, 'b')))).toEqual([
        false,
        true,
        false,
      ]);
      expect(await store.listRecords('here', 'lists:')).toEqual([{ ...keys[3], json: 'b' }]);
      expect(await store.listRecords('here', '')).toHaveLength(3);
      await store.forgetUser('ada');
      expect(await held()).toBe('--aba');
      await store.eraseCommunity('here');
      expect([await held(), (await store.listCommunities()).map(({ id }) => id)]).toEqual(['----a', ['there']]);
      await store.swapRecord(keys[4], 'a', undefined);
      expect(await held()).toBe('-----');
    });

    it('forgets one user everywhere, and erases one community whole', async () => {
      const store = await open();
      const everyone = [ADA, ELSEWHERE, GRACE, { ...ELSEWHERE, user: 'grace' }];
      const names = async () =>
        (await Promise.all(everyone.map((speaker) => store.readFacts(speaker)))).map((facts) => facts.name);
      for (const [index, speaker] of everyone.entries()) await store.writeFacts(speaker, { name: `'; é\0${index}` });
      await store.note(ADA, { rule: 'why' }, []);
      await store.swapSettings('here', undefined, '{}');
      await store.forgetUser('ada');
      expect(await names()).toEqual([undefined, undefined, "'; é\u00002", "'; é\u00003"]);
      expect((await store.recall(ADA)).previous).toBeUndefined();
      await store.eraseCommunity('here');
      expect(await names()).toEqual([undefined, undefined, undefined, "'; é\u00003"]);
      expect(await store.readSettings('here')).toBeUndefined();
    });

    it('swaps settings only from the expected value', async () => {
      const store = await open();
      const swaps = [
        [undefined, 'a'],
        [undefined, 'x'],
        ['x', 'y'],
        ['a', 'b'],
      ];
      expect(await Promise.all(swaps.map((swap) => store.swapSettings('here', ...swap)))).toEqual([
        true,
        false,
        false,
        true,
      ]);
      expect(await store.readSettings('here')).toBe('b');
    });
  });
}

describe('the embedded file', () => {
  const withSql = (sql) => (path) => {
    const database = new Database(path);
    database.exec(sql);
    database.close();
  };
  it.each([
    ['damaged', (path) => writeFileSync(path, 'not a database '.repeat(500)), /damaged.*Restore a backup/],
    ["another program's", withSql('CREATE TABLE other (x)'), /not a DELPHI store/],
    ['newer', withSql('PRAGMA user_version = 2'), /schema version 2.*Upgrade/],
  ])('is refused and left untouched when it is %s', (_, prepare, message) => {
    const folder = folderWith();
    const path = join(folder, 'delphi.db');
    prepare(path);
    const before = readFileSync(path);
    expect(() => new EmbeddedStore(folder, Date.now)).toThrow(message);
    expect(readFileSync(path).equals(before)).toBe(true);
  });

  it('opens what version 1 stored', async () => {
    const folder = folderWith();
    withSql(readFileSync(new URL('version-1.sql', import.meta.url), 'utf8'))(join(folder, 'delphi.db'));
    const env = { DELPHI_DATA_DIR: folder };
    expect((await delphi(['chat'], { env, input: 'Who am I?' })).stdout).toContain('Ada');
    const community = await new Communities(
      closing(new EmbeddedStore(folder, Date.now)),
      { rulebook: () => null, tact: 'standard' },
      Date.now,
      expect.unreachable,
    ).get('slack:T1');
    expect(community).toMatchObject({ muted: ['C1'], prefixes: ['!o'] });
    const ruleIds = (await community.config()).rulebooks.map(({ rules }) => rules.map(({ id }) => id));
    expect(ruleIds).toEqual([['taught-2'], expect.arrayContaining(['shake'])]);
  });

  it('names a folder that cannot be written', () => {
    expect(() => new EmbeddedStore(join(folderWith({ file: '' }), 'file', 'data'), Date.now)).toThrow(
      /cannot be written.*DELPHI_DATA_DIR/,
    );
  });

  it('keeps no trace of what was forgotten', async () => {
    const folder = folderWith();
    const store = closing(new EmbeddedStore(folder, Date.now));
    await store.writeFacts(ADA, { name: 'Zanzibar' });
    await store.forgetUser('ada');
    for (const file of ['delphi.db', 'delphi.db-wal'])
      expect(readFileSync(join(folder, file)).includes('Zanzibar')).toBe(false);
  });

  it('refuses writes when full, and takes them again when there is room', async () => {
    const store = closing(new EmbeddedStore(folderWith(), Date.now, 64 * 1024));
    await store.writeFacts(ADA, { name: 'Ada' });
    await expect(store.writeFacts(GRACE, { name: 'x'.repeat(100_000) })).rejects.toThrow(/full/);
    await store.writeFacts(GRACE, { name: 'Grace' });
    expect([await store.readFacts(ADA), await store.readFacts(GRACE)]).toEqual([{ name: 'Ada' }, { name: 'Grace' }]);
  });

  it('holds everything that was confirmed when the process is killed while writing', async () => {
    const folder = folderWith({
      'pack.yaml':
        'format: 1\nrules:\n  - {id: set, match: "set {n}", remember: {n: "{n}"}, replies: "{n}"}\n  - {id: get, replies: "{fact.n}"}',
    });
    const chat = new NodeProcess([EXECUTABLE, 'chat', '--pack', 'pack.yaml'], {}, folder);
    chat.child.stdin.write(Array.from({ length: 50_000 }, (_, index) => `set ${index}\n`).join(''));
    await until(() => chat.stdout.includes('DELPHI: 50\n'));
    chat.child.kill('SIGKILL');
    await chat.exited;
    const last = ({ stdout }) => Number(stdout.match(/\d+/g).at(-1));
    expect(last(await delphi(['chat', '--pack', 'pack.yaml'], { folder, input: 'get' }))).toBeGreaterThanOrEqual(
      last(chat),
    );
  });

  it('is restored from a backup', async () => {
    const [folder, restored] = [folderWith(), folderWith()];
    await delphi(['chat'], { folder, input: 'My name is Ada' });
    const backup = ['backup', join(restored, 'delphi.db')];
    expect([(await delphi(backup, { folder })).status, (await delphi(backup, { folder })).status]).toEqual([0, 2]);
    expect((await delphi(['chat'], { env: { DELPHI_DATA_DIR: restored }, input: 'Who am I?' })).stdout).toContain(
      'Ada',
    );
  });
});

describe.skipIf(!hasRedis)('Redis', () => {
  it('shares claims, counts and turns between replicas', async () => {
    const { url } = await startRedis();
    const [first, second] = [await openRedis(Date.now, url), await openRedis(Date.now, url)];
    await Promise.all([first.claim('a'), first.count('a', 60_000), first.note(ADA, { rule: 'why' }, DECKS)]);
    expect([await second.claim('a'), await second.count('a', 60_000), await second.recall(ADA)]).toMatchObject([
      false,
      2,
      { previous: { rule: 'why' }, decks: DECKS },
    ]);
  });

  it('falls back when the server hangs, and recovers', async () => {
    const redis = await startRedis();
    const health = [];
    const store = await openRedis(Date.now, redis.url, (problem) => health.push(problem));
    redis.signal('SIGSTOP');
    expect([await store.claim('a'), await store.claim('a'), await store.count('a', 1000)]).toEqual([true, false, 1]);
    await expect(store.writeFacts(ADA, { name: 'Ada' })).rejects.toThrow();
    redis.signal('SIGCONT');
    await until(() => health.length === 2);
    expect(health).toEqual([expect.stringContaining('not working'), undefined]);
  });

  it('reports a full server once, though reads still work', async () => {
    const { url } = await startRedis();
    const health = [];
    const store = await openRedis(Date.now, url, (problem) => health.push(problem));
    const client = new Redis(url);
    await client.config('SET', 'maxmemory', 1);
    client.disconnect();
    for (const key of 'abc') await store.claim(key).then(() => store.readFacts(ADA));
    expect(health).toEqual([expect.stringContaining('OOM')]);
  });

  it('is refused when the database number does not exist', async () => {
    await expect(openRedis(Date.now, `${(await startRedis()).url}/99`)).rejects.toThrow('no database 99');
  });

  it('is refused when it holds a newer format', async () => {
    const { url } = await startRedis();
    const client = new Redis(url);
    await client.set('delphi:format', 2);
    client.disconnect();
    await expect(openRedis(Date.now, url)).rejects.toThrow('newer format');
  });

  it('takes a copy of the embedded store, without overwriting what it has', async () => {
    const folder = folderWith();
    const env = { REDIS_URL: (await startRedis()).url };
    const source = new EmbeddedStore(join(folder, 'data'), Date.now);
    await Promise.all([
      source.writeFacts(ADA, { name: 'Ada' }),
      source.writeFacts(GRACE, { name: 'Old' }),
      source.swapSettings('here', undefined, '{}'),
    ]);
    await source.close();
    const target = await openRedis(Date.now, env.REDIS_URL);
    await target.writeFacts(GRACE, { name: 'New' });
    expect(await delphi(['copy-to-redis'], { folder, env })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('users: 1, communities: 1'),
    });
    expect([await target.readFacts(ADA), await target.readFacts(GRACE), await target.readSettings('here')]).toEqual([
      { name: 'Ada' },
      { name: 'New' },
      '{}',
    ]);
  });
});
