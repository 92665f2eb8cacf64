import { expect, it } from 'vitest';
import { fakePlatform } from '../support/fake-platform.js';

/** The reply to the last of these. */
async function after(...messages) {
  const bot = fakePlatform();
  for (const message of messages.slice(0, -1)) await bot.say(message);
  return (await bot.say(messages.at(-1))).text;
}

it.each([
  [['save atk as d20+7', 'roll atk vs ac 16'], /1d20\+7 vs 16/],
  [['save atk as d20+7', 'atk vs 16'], /1d20\+7 vs 16/],
  [['split @&squad into 2 teams, keep @ann and @bo apart'], /cannot apply/],
  [['pick someone from @&squad to help @cy'], /1 of 2/],
  [['split @&squad into 2 teams', 'reroll teams'], /Team 1/],
  [['split @&squad into 2 teams', 'new teams'], /Team 1/],
  [['who from @&squad is buying pizza?', 'again'], /“is buying pizza”/],
  [['save loot as 1-3: gold, 4-6: a sword', 'add a wand to loot'], /Nothing was changed.*ranges/],
  [['save loot as 1-3: gold, 4-6: a sword', 'add 7: a wand to loot'], /now has/],
  [['save drops as sword x5, ruby x1', 'add wand to drops'], /now has/],
  [['raffle a pet, EU only'], /cannot apply “EU only”/],
  [['raffle help'], /raffle a mug/],
  [['how do i save a roll'], /save fireball/],
  [['valorant or 7 days to die?'], /: (?:valorant|7 days to die)\./],
  [['should we play 7 days to die tonight'], /^(?:Yes|No|Maybe)\./],
  [['I give myself 7 days to die'], /suicide/],
])('%j', async (messages, expected) => expect(await after(...messages)).toMatch(expected));

it('gives no single name to two "who" questions', async () => {
  expect(await after('who from @&squad should tank and who should heal')).not.toMatch(/1 of 2/);
});
