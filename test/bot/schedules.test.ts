import { describe, expect, it } from 'vitest';
import { PlatformError } from '../../src/bot/adapter.js';
import { fakePlatform } from '../support/fake-platform.js';

async function scheduled(line, start = '2027-01-01') {
  const bot = fakePlatform(Date.parse(start));
  await bot.say('save hosts as @ann, @bo, Cy');
  return Object.assign(bot, { confirmation: (await bot.admin(`schedule ${line}`)).text });
}
const ROTA = 'Monday 9:00 Europe/Paris => next from hosts for @zed';

describe('a schedule', () => {
  it.each([
    ['Monday 9:00 Europe/Paris', 'Monday, 4 January 2027 at 09:00'],
    ['every sat and sun at 5 pm Asia/Kolkata', 'Saturday, 2 January 2027 at 17:00'],
    ['weekdays 12:30am UTC', 'Friday, 1 January 2027 at 00:30'],
  ])('shows the next run of "%s"', async (when, next) =>
    expect((await scheduled(`${when} => fortune`)).confirmation).toContain(next),
  );

  it.each([
    'Monday 9:00 => fortune',
    'Monday 9:00 BST => fortune',
    'Monday 25:00 UTC => fortune',
    'Monday 9 UTC => fortune',
    'every other Monday 9:00 UTC => fortune',
    '9:00 UTC => fortune',
    'daily 9:00 UTC',
    'daily 9:00 UTC => secretly roll d20',
  ])('refuses "%s"', async (line) => expect((await scheduled(line)).confirmation).toContain('Nothing was changed'));

  it('posts once a run, and pings only whoever has the turn', async () => {
    const bot = await scheduled(ROTA);
    expect(await bot.jumpTo('2027-01-04T07:59Z')).toEqual([]);
    expect(await bot.jumpTo('2027-01-04T08:00Z')).toMatchObject([{ pings: ['<@ann>'] }]);
    expect(await bot.jumpTo('2027-01-04T08:01Z')).toEqual([]);
    expect(await bot.jumpTo('2027-01-11T08:00Z')).toMatchObject([{ pings: ['<@bo>'] }]);
  });

  it('lets a role take turns', async () => {
    const bot = await scheduled('daily 9:00 UTC => next from @&backend');
    const pings = [];
    for (const day of [1, 2, 3]) pings.push((await bot.jumpTo(`2027-01-0${day}T09:00Z`))[0].pings[0]);
    expect(pings).toEqual(['<@ann>', '<@bo>', '<@ann>']);
    expect((await bot.say('whose turn is it in @&backend')).text).toBe('ann has the turn in @backend, and bo is next.');
  });

  it('posts a missed run only if it is under an hour late, and not while muted', async () => {
    const bot = await scheduled(ROTA);
    expect(await bot.jumpTo('2027-01-04T09:01Z')).toEqual([]);
    await bot.admin('mute');
    expect(await bot.jumpTo('2027-01-11T08:00Z')).toEqual([]);
    await bot.admin('unmute');
    expect(await bot.jumpTo('2027-02-01T08:59Z')).toMatchObject([{ pings: ['<@ann>'] }]);
  });

  it.each(['2027-03-28', '2027-10-31'])('posts once on %s, when the clocks skip or repeat its time', async (day) => {
    const bot = await scheduled('daily 2:30 Europe/Paris => fortune', `${day}T00:00+02:00`);
    for (let minutes = 0; minutes < 240; minutes += 20)
      await bot.jumpTo(Date.parse(`${day}T00:00Z`) + minutes * 60_000);
    expect(bot.posts).toHaveLength(1);
  });

  it('is switched off after three failures, and says why', async () => {
    const bot = await scheduled('daily 9:00 UTC => fortune');
    bot.postError = new PlatformError('refused', 'Invite the bot.');
    for (const day of [1, 2, 3, 4]) await bot.jumpTo(`2027-01-0${day}T09:00Z`);
    expect(bot.errors).toHaveLength(3);
    expect((await bot.admin('list')).text).toMatch(/#1 daily.*Switched off.*Invite the bot/);
    bot.postError = undefined;
    await bot.admin('schedule daily 9:00 UTC => fortune');
    expect(await bot.jumpTo('2027-01-05T09:00Z')).toHaveLength(1);
  });

  it('is exported, erased, imported and removed', async () => {
    const bot = await scheduled(ROTA);
    const { pack } = await bot.admin('export');
    await bot.admin('erase everything');
    expect(await bot.store.listRecords('', '')).toEqual([]);
    for (const _ of [1, 2]) await bot.admin(`import ${pack}`);
    expect(await bot.jumpTo('2027-01-04T08:00Z')).toMatchObject([{ pings: ['<@ann>'] }]);
    await bot.admin('schedule remove 1');
    expect(await bot.jumpTo('2027-01-11T08:00Z')).toEqual([]);
  });

  it('has a bound', async () => {
    const bot = await scheduled(ROTA);
    for (let hour = 0; hour < 24; hour++) await bot.admin(`schedule daily ${hour}:00 UTC => fortune`);
    expect((await bot.admin('schedule daily 0:30 UTC => fortune')).text).toContain('can have 25');
  });
});
