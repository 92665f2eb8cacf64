import { describe, expect, it } from 'vitest';
import { fakePlatform } from '../support/fake-platform.js';

const [HOUR, WEEK] = [3_600_000, 7 * 86_400_000];

async function raffleWith(said, ...entrants) {
  const bot = fakePlatform();
  const { buttons } = await bot.say(said);
  for (const user of entrants) await bot.press(buttons.Join, user);
  return { bot, ...buttons };
}

describe('opening a raffle', () => {
  it.each([
    ['raffle', '**Raffle**\n1 winner · hosted by host\n0 entrants. The host'],
    ['raffle a copy of the game', '**Raffle:** a copy of the game\n1 winner'],
    ['raffle for 2 winners', '**Raffle**\n2 winners'],
    ['raffle for @&mods only', '1 winner · for @mods'],
    ['giveaway for a key, 2 winners, ends in 24h', /a key\n2 winners.*\n.*2 January 2027 at 00:00 UTC/],
    ['start a raffle for 2 weeks of server time', /\*\* 2 weeks of server time\n.*\n.*The host/],
    ['raffle a mug for @&mods ends in 1 day and 6 hours with three winners', /a mug\n3 winners · for @mods.*\n.*06:00/],
    ['pick 1 from whoever joins in the next 10 minutes', '1 January 2027 at 00:10 UTC'],
  ])('shows the terms of "%s"', async (said, shown) => expect((await fakePlatform().say(said)).text).toMatch(shown));

  it.each([
    'raffle a key, subscribers only',
    'raffle a key, ends on Friday',
    'raffle a key until noon',
    'raffle a key, no alts',
    'raffle, 0 winners',
    'raffle a key, ends in 9 weeks',
    'secretly raffle a key',
  ])('refuses "%s"', async (said) => expect((await fakePlatform().say(said)).buttons).toEqual({}));

  it.each(['raffle between Ann, Bo, Cy', 'raffle: Ann, Bo, Cy'])('picks at once for "%s"', async (said) => {
    const { text, buttons } = await fakePlatform().say(said);
    expect([text.match(/Ann|Bo|Cy/g).length, buttons]).toEqual([1, {}]);
  });
});

describe('a raffle', () => {
  it('admits 2,000 of a racing crowd and no more, and leaves the channel its questions', async () => {
    const { bot, Join, Draw } = await raffleWith('raffle');
    const answers = await Promise.all(Array.from({ length: 2010 }, (_, user) => bot.press(Join, `user${user}`)));
    expect(answers.filter(({ text }) => text === 'You are in.')).toHaveLength(2000);
    expect((await bot.press(Draw)).text).toContain('out of 2000 entrants');
    expect((await bot.say('roll 1d1')).text).toContain('**1**');
  });

  it('keeps to its role, lets people leave, and pings its winner alone', async () => {
    const { bot, Join, Leave, Draw } = await raffleWith('raffle a date with @ann, for @&mods', 'mod1', 'mod2');
    expect((await bot.press(Join, 'ann')).text).toContain('only for @mods');
    await bot.press(Leave, 'mod1');
    expect((await bot.say('who has joined')).text).toContain(': mod2.');
    expect(await bot.press(Draw)).toMatchObject({ pings: ['<@mod2>'], isPrivate: false });
  });

  it('is drawn once, and only by its host or an admin', async () => {
    const { bot, Join, Draw, Cancel } = await raffleWith('raffle', 'ann', 'bo');
    for (const button of [Draw, Cancel]) expect((await bot.press(button, 'ann')).text).toContain('Only whoever');
    const draws = await Promise.all([bot.press(Draw), bot.press(Draw, 'admin')]);
    expect(draws.filter(({ isPrivate }) => !isPrivate)).toHaveLength(1);
    expect((await bot.press(Join, 'cy')).text).toContain('is over');
    for (const user of ['ann', 'host']) expect((await bot.say('again', user)).text).not.toMatch(/\b(?:ann|bo)\b/);
  });

  it('replaces a winner, and never with an earlier one', async () => {
    const { bot, Draw } = await raffleWith('raffle', 'ann', 'bo', 'cy');
    const first = await bot.press(Draw);
    const [replace] = Object.values(first.buttons);
    expect((await bot.press(replace, 'ann')).isPrivate).toBe(true);
    const second = await bot.press(replace);
    expect((await bot.press(replace)).text).toContain('Nobody was replaced');
    const third = await bot.say(`replace ${second.pings[0].slice(2, -1)} in the raffle`);
    expect([first, second, third].flatMap(({ pings }) => pings).sort()).toEqual(['<@ann>', '<@bo>', '<@cy>']);
    expect((await bot.say('reroll the raffle')).text).toContain('has won already');
  });

  it('stands beside others, which words tell apart by their prize', async () => {
    const { bot, Draw } = await raffleWith('raffle a mug', 'ann');
    await bot.say('raffle a key', 'bo');
    expect((await bot.say('join the raffle', 'cy')).text).toContain('Name its prize');
    expect((await bot.say('cancel the raffle for the key', 'bo')).text).toContain('Cancelled the raffle for a key');
    expect((await bot.press(Draw)).pings).toEqual(['<@ann>']);
  });

  it('ends by itself, once, and is deleted a week later', async () => {
    const { bot } = await raffleWith('raffle a key, 3 winners, ends in 2 hours', 'ann', 'bo');
    expect(await bot.jumpTo(bot.now() + HOUR)).toEqual([]);
    expect((await bot.jumpTo(bot.now() + HOUR)).map(({ pings }) => pings.sort())).toEqual([['<@ann>', '<@bo>']]);
    expect(await bot.jumpTo(bot.now() + WEEK)).toEqual([]);
    for (const community of ['test:here', '']) expect(await bot.store.listRecords(community, '')).toEqual([]);
  });

  it('drops someone who asks to be forgotten', async () => {
    const { bot, Draw } = await raffleWith('raffle, 2 winners', 'ann', 'bo');
    await bot.say('forget me', 'ann');
    expect(JSON.stringify(await bot.store.listRecords('test:here', ''))).not.toMatch(/\bann\b/);
    expect((await bot.press(Draw)).pings).toEqual(['<@bo>']);
  });

  it('can split those who join into teams', async () => {
    const { bot, Draw } = await raffleWith('split whoever joins into two teams', 'ann');
    expect(await bot.press(Draw)).toMatchObject({ isPrivate: true, text: expect.stringContaining('1 cannot make 2') });
    await bot.say('join the raffle', 'bo');
    expect((await bot.press(Draw)).text).toMatch(/Team 1: (ann|bo)\nTeam 2: (?!\1)/);
  });

  it('can be joined and drawn if an earlier release opened it', async () => {
    const bot = fakePlatform();
    const stored = { host: { question: [{ text: 'pick 2 from whoever joins' }] }, ann: { name: 'Ann' } };
    for (const [user, entry] of Object.entries(stored)) {
      const json = JSON.stringify({ format: 1, content: { id: 'T0:C0:18.5', openedAt: bot.now(), ...entry } });
      await bot.store.swapRecord(
        { community: 'test:here', name: 'sign-up:test:general.', owner: `test:${user}` },
        undefined,
        json,
      );
    }
    expect((await bot.press('delphi:join:T0:C0:18.5', 'bo')).text).toBe('You are in.');
    expect((await bot.press('delphi:draw:T0:C0:18.5', 'ann')).text).toContain('Only whoever');
    expect((await bot.press('delphi:draw:T0:C0:18.5')).pings.sort()).toEqual(['<@ann>', '<@bo>']);
  });
});

describe('secret santa', () => {
  it('shows each giver only their own name, and keeps people apart', async () => {
    const bot = fakePlatform();
    const { text, buttons } = await bot.say(
      'secret santa for @ann, @bo, @cy, @di, but @ann and @bo must not get each other',
    );
    expect(text).not.toContain('→');
    const shown = await Promise.all(
      ['ann', 'bo', 'cy', 'di', 'ed'].map((user) => bot.press(buttons['Show my name'], user)),
    );
    expect(shown.every(({ isPrivate }) => isPrivate)).toBe(true);
    const takers = shown.map((each) => /@(\w+)/.exec(each.text)?.[1]);
    expect([takers.slice(0, 2).sort(), takers.slice(2).sort()]).toEqual([
      ['cy', 'di'],
      ['ann', 'bo', undefined],
    ]);
  });

  it('is refused for typed names, unless it is for the asker alone', async () => {
    const bot = fakePlatform();
    expect((await bot.say('secret santa for Ann, Bo, Cy')).text).toContain('Mention each person');
    const own = await bot.say('privately secret santa for Ann, Bo, Cy', 'host', { form: 'command' });
    expect(own).toMatchObject({ isPrivate: true, text: expect.stringContaining('Ann →') });
  });
});

it('leaves nothing of a private draw for a teammate, or for a public "again"', async () => {
  const bot = fakePlatform();
  expect((await bot.say('secretly pick the traitor from Ann, Bo, Cy', 'host', { form: 'command' })).isPrivate).toBe(
    true,
  );
  for (const user of ['ann', 'host']) expect((await bot.say('again', user)).text).not.toMatch(/Ann|Bo\b|Cy/);
  expect((await bot.say('gmroll 1d20')).text).toContain('Use /delphi');
});

it('leaves out each of several people who are mentioned', async () => {
  const { text } = await fakePlatform().say('pick from @ann, @bo, @cy except @ann and @bo');
  expect(text).toMatch(/@cy.*\n↳ 1 of 1, without @ann and @bo$/);
});
