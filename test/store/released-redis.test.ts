import { expect, it } from 'vitest';
import { Communities } from '../../src/community/communities.js';
import { delphi } from '../support/fixtures.js';
import { hasRedis } from '../support/redis-server.js';
import { openRedis, startReleasedRedis } from './redis-support.js';

const GRACE = { user: 'slack:U1', community: 'slack:T1', conversation: 'slack:C2:' };

it.skipIf(!hasRedis)('opens what version 1 stored in Redis, and can erase it', async () => {
  const url = await startReleasedRedis();
  expect((await delphi(['chat'], { env: { REDIS_URL: url }, input: 'Who am I?' })).stdout).toContain('Ada');

  const store = await openRedis(url, () => 2000);
  const operator = { rulebook: () => null, tact: 'standard' };
  const community = await new Communities(store, operator, Date.now, expect.unreachable).get('slack:T1');
  expect(community).toMatchObject({ muted: ['C1'], prefixes: ['!o'] });
  const ruleIds = (await community.config()).rulebooks.map(({ rules }) => rules.map(({ id }) => id));
  expect(ruleIds).toEqual([['taught-2'], expect.arrayContaining(['shake'])]);
  expect(await store.readFacts(GRACE)).toEqual({ name: 'Grace' });
  expect(await store.recall(GRACE)).toMatchObject({ previous: { rule: 'yes-no', verdict: 'no' } });
  expect(await store.claim('slack:T1:C2:1800000000.000001')).toBe(false);
  expect(await store.count('user:slack:U1', 10_000)).toBe(4);

  await store.eraseCommunity('slack:T1');
  expect([await store.readFacts(GRACE), await store.readSettings('slack:T1')]).toEqual([{}, undefined]);
});
