import { expect, it, onTestFinished, vi } from 'vitest';
import { Communities } from '../../src/community/communities.js';
import { Removals } from '../../src/community/removal.js';
import { EmbeddedStore } from '../../src/store/embedded.js';
import { folderWith } from '../support/fixtures.js';

const DAY_MS = 86_400_000;
const ADA = { user: 'ada', community: 'test:home' };

/** A bot that is in "home", where Ada has told it her name. */
async function settled(options = {}) {
  let time = 0;
  const now = () => time;
  const store = new EmbeddedStore(folderWith(), now);
  onTestFinished(() => store.close());
  await store.writeFacts(ADA, { name: 'Ada' });
  await store.swapSettings(ADA.community, undefined, '{"format":1}');
  const communities = new Communities(store, { rulebook: () => null, tact: 'standard' }, now, expect.unreachable);
  const events = [];
  const onEvent = ({ kind }) => events.push(kind);
  const removals = new Removals(store, communities, { graceDays: 7, now, onEvent, ...options });
  const report = (day, membership, platform = 'test') => {
    time = day * DAY_MS;
    return removals.report({ identity: 'ours', ...membership }, (id) => `${platform}:${id}`);
  };
  const bot = {
    store,
    events,
    roster: (day, present, more = {}, platform = 'test') =>
      report(day, { kind: 'roster', present, covers: () => true, ...more }, platform),
    event: (day, kind, more = {}) => report(day, { kind, community: 'home', ...more }),
    isKept: async () => (await store.listCommunities()).length > 0,
  };
  await bot.roster(0, ['home']);
  return bot;
}

it('erases facts, settings and the record itself when the grace period ends', async () => {
  const { event, roster, isKept, store, events } = await settled();
  await event(1, 'left');
  await roster(7.9, []);
  expect(await isKept()).toBe(true);
  await roster(8, []);
  expect([await isKept(), (await store.readPresences()).size, events]).toEqual([false, 0, ['removed', 'erased']]);
});

it('counts from when a removal is noticed, however long the bot was down', async () => {
  const { roster, isKept } = await settled();
  await roster(100, []);
  expect(await isKept()).toBe(true);
  await roster(107, []);
  expect(await isKept()).toBe(false);
});

it('keeps everything after a re-invite, and starts afresh at the next removal', async () => {
  const { event, roster, isKept, events } = await settled();
  await Promise.all([event(1, 'left'), event(1, 'joined')]);
  await roster(20, []);
  await roster(30, ['home']);
  expect([await isKept(), events]).toEqual([true, ['removed', 'returned', 'removed', 'returned']]);
});

it.each([
  ['another identity', { identity: 'theirs' }, 'test'],
  ['another shard', { covers: () => false }, 'test'],
  ['another platform', {}, 'else'],
])('lets %s neither start nor end a grace period', async (_, more, platform) => {
  const { event, roster, isKept, events } = await settled();
  await roster(1, [], more, platform);
  expect(events).toEqual([]);
  await event(2, 'left');
  await roster(50, [], more, platform);
  expect(await isKept()).toBe(true);
});

it('hands a community to the identity that saw it last', async () => {
  const { event, roster, isKept } = await settled();
  await event(1, 'joined', { identity: 'theirs' });
  await event(2, 'left');
  await roster(50, []);
  expect(await isKept()).toBe(true);
});

it('erases nothing when that is switched off', async () => {
  const { event, roster, isKept } = await settled({ graceDays: undefined });
  await event(1, 'left');
  await roster(5000, []);
  expect(await isKept()).toBe(true);
});

it('takes up a failed erasure at the next roster', async () => {
  const { event, roster, isKept, store } = await settled();
  await event(1, 'left');
  vi.spyOn(store, 'eraseCommunity').mockRejectedValueOnce(new Error('away'));
  await expect(roster(9, [])).rejects.toThrow('away');
  await roster(9, []);
  expect(await isKept()).toBe(false);
});
