import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { fakePlatform } from '../support/fake-platform.js';

const PIRATE = `format: 2
lists:
  excuse: [The parrot did it.]
  cheer: [Arr, Yarr]
restyle:
  yes-no:
    verdicts: { yes: "{Cheer}! {Statement}.", no: "{Nay|Never}, not that {statement}." }
  forget-me:
    replies: Overboard it goes.
rules:
  - id: grog
    match: where is the grog (rum)
    replies: "{cheer}, {roll 1d1+2} barrels aft."
`;

const replyTo = async (bot, text) => (await bot.say(text)).text;

async function expectAPirate(bot) {
  expect(await replyTo(bot, 'will it rain')).toMatch(/^(?:Y?[Aa]rr! It|(?:Nay|Never), not that it) will rain\.$/);
  expect(await replyTo(bot, 'why is it slow')).toBe('The parrot did it.');
  expect(await replyTo(bot, 'forget me')).toBe('Overboard it goes.');
  expect(await replyTo(bot, 'where is the grog rum')).toMatch(/^Y?[Aa]rr, 3 barrels aft\.$/);
}

describe('a persona', () => {
  it('speaks in its own community alone, and survives an export', async () => {
    const [bot, restored] = [fakePlatform(), fakePlatform()];
    expect((await bot.admin(`import ${PIRATE}`)).text).toContain('persona');
    await expectAPirate(bot);
    expect((await bot.say('why is it slow', 'ann', { community: 'elsewhere' })).text).not.toContain('parrot');
    await restored.admin(`import ${(await bot.admin('export')).pack}`);
    await expectAPirate(restored);
  });

  it.each(['remove #persona', 'erase everything'])('ends with "%s"', async (command) => {
    const bot = fakePlatform();
    await bot.admin(`import ${PIRATE}`);
    await bot.admin(command);
    expect(await replyTo(bot, 'why is it slow')).not.toContain('parrot');
  });

  it('can be as large as the shipped one', async () => {
    const bot = fakePlatform();
    await bot.admin(`import ${readFileSync('packs/plain.yaml', 'utf8')}`);
    expect(await replyTo(bot, 'thanks')).toMatch(/welcome|Any time|Glad to help/);
  });

  it.each([
    ['restyle: { care: { replies: Cheer up. } }', 'helplines cannot be reworded'],
    ['restyle: { yesno: { replies: Aye. } }', 'no rule "yesno"'],
    ['restyle: { choice: { replies: That one. } }', 'must show its result'],
    ['lists: { excuse: "{excuse}" }', 'cycle'],
    [`lists: { a: "${'{b}'.repeat(99)}", b: "${'{c}'.repeat(99)}", c: "{|}" }`, 'over 2000 characters'],
    [`lists: { a: [${'x,'.repeat(2001)}] }`, 'can have 2000'],
  ])('is refused with its reason: %#', async (yaml, reason) => {
    const bot = fakePlatform();
    expect((await bot.admin(`import format: 2\n${yaml}`)).text).toContain(reason);
    expect((await bot.admin('remove #persona')).text).toContain('no persona');
  });
});

describe('a taught reply', () => {
  it('draws its choices and rolls its dice', async () => {
    const bot = fakePlatform();
    expect((await bot.admin('teach loot => {a sword|{roll 2d6} gold} and {{more}}')).text).toContain('1 reply');
    const replies = new Set();
    for (let count = 0; count < 12; count++) replies.add(await replyTo(bot, 'loot'));
    expect([...replies].filter((reply) => !/^(?:a sword|(?:[2-9]|1[0-2]) gold) and \{more\}$/.test(reply))).toEqual([]);
    expect(replies).toContain('a sword and {more}');
    expect(replies.size).toBeGreaterThan(2);
  });

  it.each([
    ['{roll a lot}', 'not dice notation'],
    ['{roll 9999d6}', 'cannot be rolled'],
    ['{hi {user}|yo}', 'only text and rolls'],
    ['So {statement}.', 'could never be given'],
    ['Take {pick}.', 'could never be given'],
  ])('is refused if it holds %s', async (reply, reason) => {
    const bot = fakePlatform();
    expect((await bot.admin(`teach loot => ${reply}`)).text).toContain(reason);
    expect((await bot.admin('list')).text).not.toContain('loot');
  });
});
