import { expect, it } from 'vitest';
import { perform, placeholderOf } from '../../src/draws/kinds.js';
import { createOracle } from '../../src/index.js';
import { readMessage } from '../../src/message.js';
import { plainText } from '../../src/text/parts.js';
import { table } from '../support/table.js';

const read = (text) => readMessage(text.replaceAll('⏎', '\n')).reading;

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
])('finds nothing to draw in %s', (text) => {
  const { reading, draw } = readMessage(text);
  expect([reading.options, draw?.plan.count === 1 ? undefined : draw]).toEqual([[], undefined]);
});

/** What the draw gives when every die shows its lowest face, and then its highest. */
function extremes(text) {
  const { draw } = readMessage(text);
  return `${placeholderOf(draw.plan).slice('draw.'.length)} ${[0, 0.9999999].map((value) => perform(draw.plan, () => value).results.join()).join(' to ')}`;
}

it.each(
  table(`
  pick a number between 1 and 10 => number 1 to 10
  give me a random number from ten to -5 => number -5 to 10
  choose 1-10 => number 1 to 10
  choose between 1 and 1,000 => number 1 to 1000
  roll a d20 => dice 1 to 20
  d20 => dice 1 to 20
  persuasion d20+7 => dice 8 to 27
  roll 4d6 three times => dice 4,4,4 to 24,24,24
  roll 2d12+5 and 1d8 => dice 8 to 37
  roll d20+5 to hit, 2d6+3 damage => dice 6,5 to 25,15
  make that a d12, not a d8 => dice 1 to 12
  roll 3d4 x 10 gold => dice 30 to 120
  roll 2d6x100 => dice 200 to 1200
  roll 3d6 x3 => dice 3,3,3 to 18,18,18
  roll 2d6*5 => dice 10 to 60
  four wolves bite, d20+4 each => dice 5,5,5,5 to 24,24,24,24
  roll a d8 twice => dice 1,1 to 8,8
  roll athletics for him at +4 => dice 5 to 24
  roll 3d6, I only want the highest => dice 1 to 6
  roll 2 dice with 20 sides each => dice 2 to 40
  don't roll a d6, roll a d8 => dice 1 to 8
  roll my d8 => dice 1 to 8
  roll d20 x2 => dice 1,1 to 20,20
  roll 3d6 x 5 gold => dice 15 to 90
  roll d20 to hit and 2d6 damage with advantage => dice 1,2 to 20,12
  roll initiative for 2 wolves => dice 1,1 to 20,20
  dex save at +2 => dice 3 to 22
  can you do 3d8 => dice 3 to 24
  roll a die => dice 1 to 6
  the ranger rolls perception, +3 => dice 4 to 23
  death save for Ren => dice 1 to 20
  roll percentile dice => dice 1 to 100
  could you roll a pair of eight-sided dice? => dice 2 to 16
  roll a 4 sided die => dice 1 to 4
  roll for stealth -1 => dice 0 to 19
  roll 4d6 drop lowest => dice 3 to 18
  flip a coin 2 times => coins heads,heads to tails,tails
  could you toss three coins? => coins heads,heads,heads to tails,tails,tails
  rate my idea out of 5 => rating 0 to 5
  how cool am I on a scale of 1-100 => rating 1 to 100
  what are the odds I pass => odds 1 to 99
  pick 2 of ann, bo, cy, di => picks ann,bo to di,cy
  pick two from ann, bo and cy => picks ann,bo to cy,bo
  put them in any order for Friday: Ana, Bo, Cy => order Ana,Bo,Cy to Cy,Bo,Ana
  rank these: pizza, tacos, sushi => order pizza,tacos,sushi to sushi,tacos,pizza
  shuffle a b c => order a,b,c to c,b,a
  split ann, bo, cy, di into two teams => teams ann,bo,cy,di to di,cy,bo,ann
  make teams of 2 from a, b, c, d, e, f => teams a,b,c,d,e,f to f,e,d,c,b,a`),
)('reads the draw in %s', (text, expected) => expect(extremes(text)).toBe(expected));

it.each([
  'flip 101 coins',
  'roll 101d6',
  'roll d0',
  'roll d9999999',
  'pick 3 of a, b',
  'split a, b into 3 teams',
  'choose 1-9999999999',
])('refuses %s', (text) => expect(createOracle().ask(text).rule).toBe('draw-refused'));

it('gives the same dice to another, with a new bonus', () => {
  const oracle = createOracle({ seed: 1 });
  oracle.ask('roll 2d6+1d8');
  expect(oracle.ask('now one for the ogre, +3').reply).toMatch(/\[\d, \d\] \+ \[\d\] \+ 3$/);
});

it('leaves an order a statement', () => expect(read('roll a d20').kind).toBe('statement'));

it('shows each die of a roll, which add up', () => {
  const { reply } = createOracle().ask('roll 2d6+3');
  const [total, first, second] = reply.replace('2d6+3', '').match(/\d+/g).map(Number);
  expect(total).toBe(first + second + 3);
});

it.each([
  ['pick 6 numbers between 1 and 49 even', 0],
  ['pick 6 numbers from 1 to 49, only odd', 1],
  ['pick 6 numbers from 1 to 49 (evens)', 0],
  ['pick 6 odd numbers from 1 to 49', 1],
])('keeps to the parity in "%s"', (text, remainder) => {
  const { results } = createOracle({ seed: 1 }).ask(text);
  expect(results.map((number) => number % 2)).toEqual(Array(6).fill(remainder));
});

it.each(['pick a number from 1 to 9, no odd numbers', 'pick 4 numbers from 1 to 9, two even two odd'])(
  'refuses the parity in "%s"',
  (text) => expect(createOracle().ask(text).rule).toBe('draw-refused'),
);
