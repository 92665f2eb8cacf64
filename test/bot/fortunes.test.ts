import { describe, expect, it } from 'vitest';
import { createOracle } from '../../src/index.js';
import { EmbeddedStore } from '../../src/store/embedded.js';
import { richTextOf } from '../../src/text/parts.js';
import { fakePlatform } from '../support/fake-platform.js';
import { folderWith } from '../support/fixtures.js';

const DAY_MS = 86_400_000;
const NOON = new Date(2027, 0, 1, 12).getTime();
const replyTo = async (bot, ...said) => (await bot.say(...said)).text;

describe("today's fortune", () => {
  it('holds all day for one person, and changes between people and days', async () => {
    const bot = fakePlatform(NOON);
    const first = await replyTo(bot, 'whats my fortune today', 'ann');
    expect(await replyTo(bot, "today's fortune", 'ann')).toBe(first);
    const [ofOthers, ofOtherDays] = [new Set([first]), new Set([first])];
    for (const user of ['bo', 'cy', 'di']) ofOthers.add(await replyTo(bot, 'my fortune today', user));
    for (const day of [1, 2, 3]) {
      await bot.jumpTo(NOON + day * DAY_MS);
      ofOtherDays.add(await replyTo(bot, 'my fortune today', 'ann'));
    }
    expect(Math.min(ofOthers.size, ofOtherDays.size)).toBeGreaterThan(2);
  });

  it.each(['leo', 'cancer'])('remembers the sign %s, until it is forgotten', async (sign) => {
    const bot = fakePlatform(NOON);
    await bot.say(`I'm a ${sign}`, 'ann');
    const own = await replyTo(bot, 'my horoscope', 'ann');
    expect(own.toLowerCase()).toMatch(new RegExp(`^${sign}: `));
    expect(await replyTo(bot, `horoscope for ${sign}`, 'bo')).toBe(own);
    await bot.say('forget me', 'ann');
    expect((await replyTo(bot, 'my horoscope', 'ann')).toLowerCase()).not.toContain(sign);
  });
});

it('lays distinct tarot cards in the named places, also when the deck runs out', () => {
  const oracle = createOracle({ seed: 1 });
  for (let spread = 0; spread < 40; spread++) {
    const rows = [...oracle.ask('tarot: love, work, home').reply.matchAll(/^\*\*(\w+):\*\* ([^.]+)/gm)];
    expect(rows.map(([, place]) => place)).toEqual(['Love', 'Work', 'Home']);
    expect(new Set(rows.map(([, , card]) => card)).size).toBe(3);
  }
});

describe('"who"', () => {
  it.each(['who from @&players is buying pizza', 'who in my voice channel goes first'])(
    'picks one of them: %s',
    async (text) => {
      expect(await replyTo(fakePlatform(), text)).toMatch(/: (?:ann|bo)\./);
    },
  );

  it.each([
    'who is buying pizza',
    'who in this channel knows the door code',
    'who in this channel is the ugliest',
    'who from @&players should leave the server',
  ])('names nobody: %s', async (text) => {
    expect(await replyTo(fakePlatform(), text)).not.toMatch(/\b(?:ann|bo)\b/);
  });

  it('hands out a task at strict tact, but passes no verdict', () => {
    const oracle = createOracle({ tact: 'strict' });
    expect(oracle.ask('who from Ann, Bo, Cy should take the notes').results).toHaveLength(1);
    expect(oracle.ask('who from Ann, Bo, Cy broke the build').rule).toBe('tact');
  });
});

it.each([
  ['The shop closes at five.', /that the shop closes at five\b|: the shop closes at five\b/],
  ["I didn't touch it", /“I didn't touch it” is true/],
])('says back the claim %s when asked if it is true', async (claim, said) => {
  const pointsAt = async () => richTextOf(claim);
  expect(await replyTo(fakePlatform(), 'is this true', 'ann', { pointsAt })).toMatch(said);
});

it('keeps what a channel has heard across a restart, for 90 days', async () => {
  let time = NOON;
  const [folder, speaker] = [folderWith(), { community: 'a', conversation: 'b', user: 'c' }];
  const reopened = async (use) => {
    const store = new EmbeddedStore(folder, () => time);
    return use(store).finally(() => store.close());
  };
  await reopened((store) => store.note(speaker, { rule: 'why' }, [[7, '012']]));
  expect((await reopened((store) => store.recall(speaker))).decks).toEqual([[7, '012']]);
  time += 91 * DAY_MS;
  await reopened((store) => store.note({ ...speaker, conversation: 'other' }, { rule: 'why' }, []));
  expect((await reopened((store) => store.recall(speaker))).decks).toEqual([]);
});

it('helps with what this place can do', async () => {
  const bot = fakePlatform();
  expect(await replyTo(bot, 'help')).toMatch(/Will my build pass.*roll 2d6.*raffle/s);
  expect(await replyTo(bot, 'help', 'ann', { isDirect: true })).not.toContain('raffle');
  await bot.admin('guess never');
  expect(await replyTo(bot, 'help')).toMatch(/^I answer the questions.*roll 2d6.*raffle/s);
});
