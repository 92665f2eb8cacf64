import { expect, it } from 'vitest';
import { createOracle } from '../../src/index.js';
import { table } from '../support/table.js';

/** The answer to the last of some messages that are parted by ">>". */
function lastAnswer(messages, options = {}) {
  const oracle = createOracle({ seed: 1, ...options });
  return messages
    .split(' >> ')
    .map((text) => oracle.ask(text.replaceAll('⏎', '\n'), { name: 'Cy' }))
    .at(-1);
}

it.each(
  table(`
  roll 3d6 increased by 4 => 3d6+4
  roll 3d6 and knock off two => 3d6-2
  roll 4d6 and lose the weakest die => 4d6dl1
  roll to hit +7, damage 2d6+4 => to hit: 1d20+7; damage: 2d6+4
  roll 2d6+4 crit => 4d6+4
  roll a d20 for all four goblins => 4x 1d20
  roll 2d6 >= 7 => 2d6 vs 7
  roll d20+5 >= 15 => 1d20+5 vs 15
  con save +3, DC 14 => 1d20+3 vs 14
  roll 4d6 d1 => 4d6dl1
  roll 3d6 e => 3d6!
  greatsword: 2d6+4, reroll 1s and 2s once => 2d6ro<=2+4
  save longsword as 1d8+3 >> longsword + 1d4 => 1d8+3+1d4
  save longsword as 1d8+3 >> !r longsword => 1d8+3
  save stealth as d20+7 >> roll stealth with advantage => 2d20kh1+7
  save stealth as d20+7 >> roll d20 for stealth => 1d20
  save attack as d20+5 to hit, 2d6 damage >> roll attack => to hit: 1d20+5; damage: 2d6
  roll d20+5 >> add a d4 for bless => 1d20+5+1d4
  roll d20+5 >> stealth +3 => 1d20+3
  roll d20+5 >> roll 2d6 again => 2d6
  roll 2d6+3 >> can you double the dice? => 4d6+3
  flip a coin thrice => flip 3 coins
  heads or tails? => flip 1 coin
  deal a dozen playing cards => deal 12 playing cards
  draw 3 tarot cards => deal 3 tarot cards
  deal 2 cards each to Ann, Bo, Cy => deal 2 playing cards each to Ann, Bo, Cy
  pick a number from 1 to 20, at least 15 => 1 number from 15 to 20
  pick twenty-five numbers between one and two hundred and fifty => 25 numbers from 1 to 250
  random 3 digit number => 1 number from 100 to 999
  pick a number 1-10 >> again but not 3 => 1 number from 1 to 10, except 3
  pick 2 from Ann, Bo, Cy with replacement => pick 2 from Ann, Bo, Cy, repeats allowed
  assign wolf, seer to Ann, Bo privately => assign wolf, seer to Ann, Bo
  assign 2 wolves, a seer to Ann, Bo, Cy => assign wolves, wolves, seer to Ann, Bo, Cy
  split Ann, Bo, Cy, Di, Ed, Flo into trios => split Ann, Bo, Cy, Di, Ed, Flo into 2 teams
  split Ann, Bo, Cy, Di, Ed, Flo into teams of 4 and 2 => split Ann, Bo, Cy, Di, Ed, Flo into teams of 4 and 2
  choose work from home or go to the office => pick 1 from “work from home”, “go to the office”
  choose: work from home | office => pick 1 from “work from home”, office
  choose go or not go => pick 1 from go, not go
  choose Ann | Bo | both | neither => pick 1 from Ann, Bo, both, neither
  choose⏎tea except Sundays⏎coffee => pick 1 from “tea except Sundays”, coffee
  smash or pass shrek => pick 1 from smash, pass
  pick from 2d4 goblins, 1d6 wolves, an ogre => pick 1 from 2d4 goblins, 1d6 wolves, an ogre
  flip a coin between tea and coffee => pick 1 from tea, coffee
  pick from Ann, Bo, Cy, not me => pick 1 from Ann, Bo, Cy except Cy
  one of Ann, Bo, Cy will present => pick 1 from Ann, Bo, Cy
  save hosts as Ann, Bo, Cy >> pick 2 hosts => pick 2 from hosts
  save hosts as Ann, Bo, Cy >> pick from hosts, Bo is away => pick 1 from hosts except Bo
  save hosts as Ann, Bo, Cy >> pick from hosts, not Bo => pick 1 from hosts except Bo
  save hosts as Ann, Bo, Cy >> shuffle hosts without Bo => shuffle hosts except Bo
  the team is Ann, Bo, Cy, Di. secret santa please => secret santa for Ann, Bo, Cy, Di
  Alien, Heat or Spirited Away? => pick 1 from Alien, Heat, “Spirited Away”
  roll 4d8, nothing can count lower than 3 => 4d8min3
  quiz: divide Ann, Bo, Cy, Di into two teams => split Ann, Bo, Cy, Di into 2 teams
  turn order please ann | bo | cy => shuffle ann, bo, cy
  save movie night as Jaws, Alien >> pick from movie night => pick 1 from movie night`),
)('%s is %s', (messages, plan) => expect(lastAnswer(messages).plan).toBe(plan));

it.each(
  table(`
  roll d100 capped at 50 => capped at 50
  roll a die with sides red, green, blue => with sides red
  roll 2d6 maximised => maximised
  roll stealth => no roll called stealth
  flip a coin and roll a d6 => roll a d6
  deal 5 cards, hearts only => hearts only
  deal 5 red cards => red
  pick a number from 1 to 20 in steps of 10 => in steps of 10
  pick a negative number => negative
  choose tea | => two options
  pick winners from Ann, Bo, Cy => how many
  distribute the load randomly: Ann, Bo, Cy => cannot tell what to do
  make two teams balanced by skill from Ann, Bo, Cy, Di => balanced by skill
  secret santa for Ann, Bo, Cy, but Ann and Bo must not get each other => no way`),
)('refuses %s, naming %s', (messages, words) => {
  expect(lastAnswer(messages)).toMatchObject({
    rule: 'draw-refused',
    plan: null,
    results: [],
    reply: expect.stringContaining(words),
  });
});

it.each(
  table(`
  flip 2 coins, heads I run 3 times a week => 2 coins · “heads I run 3 times a week”
  pick 2 from Ann, Bo, Cy, Di except Bo => 2 of 3, without Bo
  choose tea x3, coffee => 1 of 2 (tea ×3, coffee ×1)
  save gems as quartz x99, ruby x1 >> pick from gems => 1 of 2 from gems (quartz ×99, ruby ×1)
  pick a reviewer for PR 412 from Ann, Bo => 1 of 2 · “a reviewer for PR 412”`),
)('shows what it made of %s', (messages, receipt) => expect(lastAnswer(messages).reply.split('\n↳ ')[1]).toBe(receipt));

it.each(['tea or coffee?', 'pick from tea, coffee', 'flip a coin'])('gives %s no receipt', (text) => {
  expect(lastAnswer(text).reply).not.toContain('\n');
});

it("adds a receipt to another pack's reply only where words would vanish", () => {
  const rules = [{ id: 'dice', replies: 'You roll {draw.dice}' }];
  expect(lastAnswer('roll 1d1', { rules }).reply).toBe('You roll 1');
  expect(lastAnswer('roll 1d1 for luck', { rules }).reply).toBe('You roll 1\n↳ 1d1 · “for luck”');
});

it('keeps the dice that were thrown when a follow-up adds to them', () => {
  const oracle = createOracle();
  const [total] = oracle.ask('roll 5d1000').results;
  expect(oracle.ask('add 1d1').results).toEqual([total + 1]);
  expect(oracle.ask('again').results).not.toEqual([total + 1]);
});

it('keeps a spoiler hidden in a label', () => {
  expect(lastAnswer('roll d20 for ||the trap||').reply).toContain('“for ||the trap||”');
});

it.each(['I need to book room D4', 'give me the phone number for IT support', 'will it rain?'])(
  'has no plan for %s',
  (text) => {
    expect(lastAnswer(text).plan).toBeNull();
  },
);

it.each([
  ['roll 4d6 drop lowest for strength', '“for strength”\n↳ 4d6dl1'],
  ['roll d10+7 # perception at 30 feet', '“perception at 30 feet”\n↳ 1d10+7'],
])('shows the label and the notation of %s', (message, shown) => expect(lastAnswer(message).reply).toContain(shown));
