import { describe, expect, it } from 'vitest';
import { createOracle } from '../../src/index.js';
import { fakePlatform } from '../support/fake-platform.js';

const FAQ = `Question,Answer
How do I claim expenses for a trip?,Use the form.
When is payday?,The 25th.
Does my manager approve my holiday requests?,Yes.`;

describe('a rota in which @ann has the turn', () => {
  async function started() {
    const bot = fakePlatform();
    await bot.say('save duty as @ann, @bo, @cy');
    await bot.say('next from duty');
    return { bot, holder: async () => (await bot.say('whose turn is it in duty')).text.split(' ')[0] };
  }

  it.each([
    ["I'm away next week", 'bo'],
    ['@bo is away', 'cy'],
    ['@ann is away next week', 'cy'],
    ['@bo is off this week', 'cy'],
  ])('is not moved by "%s"', async (text, user) => {
    const { bot, holder } = await started();
    await bot.say(text, user);
    expect(await holder()).toBe('@ann');
  });

  it.each(["skip me, I'm at the dentist", 'skip this week', 'skip @ann in duty, she is ill', '@ann is away'])(
    'is moved by "%s"',
    async (text) => {
      const { bot, holder } = await started();
      await bot.say(text, 'ann');
      expect(await holder()).toBe('@bo');
    },
  );

  it.each(["who's on duty this week?", "who's up next?", 'show the rota'])('is shown for "%s"', async (text) => {
    const { bot } = await started();
    expect((await bot.say(text)).text).toMatch(/@ann (?:has the turn|\(now\))/);
  });
});

describe('at strict tact', () => {
  it.each(['morning! how do i claim expenses for my trip', 'does my manager need to approve my holiday?'])(
    'a help channel still helps with "%s"',
    async (text) => {
      const bot = fakePlatform();
      for (const command of [`import ${FAQ}`, 'tact strict', 'helpdesk here', 'helpdesk suggest on'])
        await bot.admin(command);
      expect((await bot.say(text, 'ann', { form: 'overheard' })).text).toMatch(/Use the form|Yes\.|this may help/);
    },
  );

  it('takes a city for no colleague', () => {
    const oracle = createOracle({ tact: 'strict' });
    expect(oracle.ask('will it rain in Paris?').verdict).not.toBeNull();
    expect(oracle.ask('will Paris be late?').rule).toBe('tact');
  });
});

it('restores an export with its numbers, and with the file that each entry came from', async () => {
  const [bot, restored] = [fakePlatform(), fakePlatform()];
  await bot.admin(`import ${FAQ}`);
  await bot.admin('remove #1');
  await restored.admin(`import ${(await bot.admin('export')).pack}`);
  expect((await restored.admin('list')).text).toMatch(/#2 When is payday.*#3 Does my manager/s);
  expect((await restored.admin('import Question,Answer\nWhen is payday?,The 25th.')).text).toMatch(
    /No longer in this file.*#3/,
  );
});
