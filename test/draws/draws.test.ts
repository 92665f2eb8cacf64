import { describe, expect, it } from 'vitest';
import { createOracle } from '../../src/index.js';
import { readMessage } from '../../src/message.js';
import { plainText } from '../../src/text/parts.js';

const read = (text) => readMessage(text.replaceAll('⏎', '\n')).reading;
const table = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(' => '));

it.each(
  table(`
    colour for the shed: green, grey, dark blue => green ~ grey ~ dark blue
    We need a name. Options are Wren, Moss and Big Rock => Wren ~ Moss ~ Big Rock
    pizza, tacos, sushi => pizza ~ tacos ~ sushi
    pizza, tacos, sushi? => pizza ~ tacos ~ sushi
    pizza | tacos | sushi => pizza ~ tacos ~ sushi
    thai / the salad place => thai ~ the salad place
    who should I invite ann, bo or cy => ann ~ bo ~ cy
    tea or coffee, which is better => tea ~ coffee
    swamp, crypt or abandoned mine => swamp ~ crypt ~ abandoned mine
    loot:⏎- a ring⏎- a map⏎pick one => a ring ~ a map
    cats/dogs => cats ~ dogs
    choose pizza/tacos/sushi => pizza ~ tacos ~ sushi
    choose 1,2,3 => 1 ~ 2 ~ 3
    pick 100,200,300 => 100 ~ 200 ~ 300
    pick 1,000 or 2,000 => 1,000 ~ 2,000
    pizza, tacos, sushi - which one? => pizza ~ tacos ~ sushi
    which one: pizza, tacos, sushi => pizza ~ tacos ~ sushi
    what should I eat? pizza, tacos, sushi => pizza ~ tacos ~ sushi
    what should I order? soup, my usual => soup ~ your usual
    can you pick from pizza, tacos and sushi => pizza ~ tacos ~ sushi
    randomly choose pizza, tacos, sushi => pizza ~ tacos ~ sushi
    choose pizza tacos sushi => pizza ~ tacos ~ sushi
    pick red blue => red ~ blue
    choose 🍕 🌮 🍣 => 🍕 ~ 🌮 ~ 🍣
    choose :pizza: :taco: => :pizza: ~ :taco:
    pick 1 2 3 => 1 ~ 2 ~ 3
    choose "ice cream" "apple pie" => ice cream ~ apple pie
    choose “ice cream” “apple pie” => ice cream ~ apple pie
    choose 茶，咖啡，果汁 => 茶 ~ 咖啡 ~ 果汁
    чай, кофе, сок => чай ~ кофе ~ сок
    choose 1. tea 2. coffee 3. juice => tea ~ coffee ~ juice
    cats versus dogs => cats ~ dogs
    who wins, bears vs sharks? => bears ~ sharks
    who would win bears vs sharks => bears ~ sharks
    which is better, vim vs emacs? => vim ~ emacs
    who pays? @ann @bo @cy => @ann ~ @bo ~ @cy
    lunch options: pizza, tacos, sushi => pizza ~ tacos ~ sushi
    choose⏎tea⏎coffee⏎juice => tea ~ coffee ~ juice
    pick one:⏎1. tea⏎2. coffee⏎3. juice => tea ~ coffee ~ juice
    which should I drink?⏎tea⏎coffee => tea ~ coffee
    which one?⏎- tea⏎- coffee => tea ~ coffee
    where should we eat?⏎• Thai place⏎• Burger bar => Thai place ~ Burger bar
    choose rice, beans and salsa | soup | salad => rice, beans and salsa ~ soup ~ salad
    choose Paris, Texas; Rome, Georgia => Paris, Texas ~ Rome, Georgia
    pick trick or treat | stay home => trick or treat ~ stay home
    pick soup, mac and cheese => soup ~ mac and cheese
    pick a winner from ann, bo, cy => ann ~ bo ~ cy
    pick a movie from jaws, alien, heat => jaws ~ alien ~ heat
    pick ||a||, ||b|| => ||a|| ~ ||b||
    Should I leave on Feb. 3 or Feb. 10? => Feb. 3 ~ Feb. 10`),
)('finds the list in %s', (text, options) => {
  const reading = read(text);
  expect([reading.kind, reading.options.map(plainText)]).toEqual(['choice', options.split(' ~ ')]);
});

it.each([
  'pick up milk',
  'pick a card',
  'shuffle the deck and read for me',
  'I baked rolls for lunch',
  'are these in order: one, two, three',
  'choose wisely',
  'ok, thanks, bye',
  'well, I tried, it failed',
  'why is it slow? it was fine, I swear',
  'should I buy eggs, milk, bread?',
  'is src/main.ts broken?',
  'what now? 😭 😭',
  'hola, como estas, amigo',
  'will I roll a 20 on my d20?',
  'will I get 10 out of 10?',
  'is my rank 1-10?',
  'how do I roll back?',
  'I lost my d20',
  'Do plants die in winter?',
  'do the dice hate me?',
  'temperature check, -10 today',
  'flip a coin, heads I pay 50 coins 3 times a week',
  'Quiet night, no guests, just us',
  'do you like the d20?',
])('finds nothing to draw in %s', (text) => expect(read(text)).toMatchObject({ options: [], draw: null }));

const dice = (count, sides, modifier = 0) => ({ type: 'dice', rolls: [{ groups: [{ count, sides }], modifier }] });

it.each([
  ['pick a number between 1 and 10', { type: 'number', low: 1, high: 10 }],
  ['give me a random number from ten to -5', { type: 'number', low: -5, high: 10 }],
  ['choose 1-10', { type: 'number', low: 1, high: 10 }],
  ['choose between 1 and 1,000', { type: 'number', low: 1, high: 1000 }],
  ['roll a d20', dice(1, 20)],
  ['d20', dice(1, 20)],
  ['persuasion d20+7', dice(1, 20, 7)],
  ['roll 4d6 six times', { ...dice(4, 6), times: 6 }],
  ['roll 2d12+5 and 1d8', { rolls: [{ groups: [{ sides: 12 }, { sides: 8 }], modifier: 5 }] }],
  ['roll d20+5 to hit, 2d6+3 damage', { rolls: [{ modifier: 5 }, { modifier: 3 }] }],
  ['d20 for the hit, then d20 with advantage', { rolls: [{ groups: [{ count: 1 }] }, { groups: [{ count: 2 }] }] }],
  ['make that a d12, not a d8', dice(1, 12)],
  ['roll 3d4 x 10 gold', { rolls: [{ multiplier: 10 }] }],
  ['roll 2d6x100', { rolls: [{ multiplier: 100 }] }],
  ['roll 3d6 x6', { rolls: [{ multiplier: 1 }], times: 6 }],
  ['roll 2d6*5', { rolls: [{ multiplier: 5 }] }],
  ['four wolves bite, d20+4 each', { ...dice(1, 20, 4), times: 4 }],
  ['roll a d8 twice', { ...dice(1, 8), times: 2 }],
  ['roll athletics for him at +4', dice(1, 20, 4)],
  ['roll 3d6, I only want the highest', { rolls: [{ groups: [{ keeps: 'highest' }] }] }],
  ['roll 2 dice with 20 sides each', { ...dice(2, 20), times: 1 }],
  ['roll 8d6, 3 goblins take half each', { times: 1 }],
  ['roll a d20, I already failed twice', { times: 1 }],
  ["don't roll a d6, roll a d8", dice(1, 8)],
  ['roll my d8', dice(1, 8)],
  ['roll d20 x10', { rolls: [{ multiplier: 1 }], times: 10 }],
  ['roll 3d6 x 5 gold', { rolls: [{ multiplier: 5 }], times: 1 }],
  [
    'roll d20 to hit and 2d6 damage with advantage',
    { rolls: [{ groups: [{ keeps: 'highest' }] }, { groups: [{ count: 2 }] }] },
  ],
  ['roll initiative for 4 wolves', { ...dice(1, 20), times: 4 }],
  ['dex save at +2', dice(1, 20, 2)],
  ['can you do 3d8', dice(3, 8)],
  ['roll a die', dice(1, 6)],
  ['the ranger rolls perception, +3', dice(1, 20, 3)],
  ['death save for Ren', dice(1, 20)],
  ['roll percentile dice', dice(1, 100)],
  ['put them in any order for Friday: Ana, Bo, Cy', { type: 'order', items: { length: 3 } }],
  ['roll 2d6+3', dice(2, 6, 3)],
  ['could you roll a pair of eight-sided dice?', dice(2, 8)],
  ['roll a 4 sided die', dice(1, 4)],
  ['roll for stealth -1', dice(1, 20, -1)],
  ['roll d20 with advantage', { rolls: [{ groups: [{ count: 2, keeps: 'highest' }] }] }],
  ['roll 4d6 drop lowest', { rolls: [{ groups: [{ count: 4, drops: 'lowest' }] }] }],
  ['flip a coin 10 times', { type: 'coins', count: 10 }],
  ['could you toss three coins?', { type: 'coins', count: 3 }],
  ['flip 101 coins', { type: 'limit' }],
  ['rate my idea out of 5', { type: 'rating', low: 0, high: 5 }],
  ['how cool am I on a scale of 1-100', { type: 'rating', low: 1, high: 100 }],
  ['what are the odds I pass', { type: 'odds' }],
  ['pick 2 of ann, bo, cy, di', { type: 'picks', count: 2, items: { length: 4 } }],
  ['pick two from ann, bo and cy', { type: 'picks', count: 2, items: { length: 3 } }],
  ['rank these: pizza, tacos, sushi', { type: 'order', items: { length: 3 } }],
  ['shuffle a b c', { type: 'order', items: { length: 3 } }],
  ['split ann, bo, cy, di into two teams', { type: 'teams', count: 2, items: { length: 4 } }],
  ['make teams of 2 from a, b, c, d, e, f', { type: 'teams', count: 3, items: { length: 6 } }],
  ...['roll 101d6', 'roll d0', 'roll d9999999', 'pick 3 of a, b', 'split a, b into 3 teams', 'choose 1-9999999999'].map(
    (text) => [text, { type: 'limit' }],
  ),
])('reads the draw in %s', (text, draw) => expect(read(text).draw).toMatchObject(draw));

it('leaves an order a statement', () => expect(read('roll a d20').kind).toBe('statement'));

describe('every draw is fair', () => {
  const DRAWS = 3000;
  /** Chi-squared per degree of freedom stays under this for a fair draw, and a tenth of bias goes far past it. */
  const MOST_SCATTER = 3;

  it.each([
    ['roll a d6', /\d/g, 6],
    ['pick a number from 3 to 7', /\d(?!.*\d)/g, 5],
    ['rate it out of 4', /\d(?= out)/g, 5],
    ['flip 3 coins', /\b[HT]\b/g, 8],
    ['rank qa, qb, qc', /q[abc]/g, 6],
    ['pick 2 of qa, qb, qc', /q[abc]/g, 6],
    ['split qa, qb, qc, qd into two teams', /q[a-d]/g, 24],
  ])('%s', (text, pattern, outcomes) => {
    const oracle = createOracle({ seed: 1 });
    const counts = new Map();
    for (let draw = 0; draw < DRAWS; draw++) {
      const outcome = oracle.ask(text).reply.match(pattern).join();
      counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
    }
    const expected = DRAWS / outcomes;
    const scatter = [...counts.values()].reduce((sum, count) => sum + (count - expected) ** 2 / expected, 0);
    expect(counts.size).toBe(outcomes);
    expect(scatter / (outcomes - 1)).toBeLessThan(MOST_SCATTER);
  });

  it('and shows each die of a roll, which add up', () => {
    const [total, first, second] = createOracle().ask('roll 2d6+3').reply.match(/\d+/g).map(Number);
    expect(total).toBe(first + second + 3);
  });

  it('and multiplies a total when asked', () => {
    const [total, first, second] = createOracle().ask('roll 2d6 x 10').reply.match(/\d+/g).map(Number);
    expect(total).toBe((first + second) * 10);
  });
});
