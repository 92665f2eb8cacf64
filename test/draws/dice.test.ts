import { DiceRoll, NumberGenerator } from '@dice-roller/rpg-dice-roller';
import { expect, it } from 'vitest';
import { randomBetween, seededRandom } from '../../src/common/random.js';
import { perform } from '../../src/draws/kinds.js';
import { createOracle } from '../../src/index.js';
import { readMessage } from '../../src/message.js';
import { plainText } from '../../src/text/parts.js';
import { table } from '../support/table.js';

const rolled = (text, seed) => perform(readMessage(text).draw.plan, seededRandom(seed));
const totals = (text) => Array.from({ length: 40 }, (_, seed) => rolled(text, seed).results);

it.each(
  table(`
  roll 4d6 keep highest 3 => 4d6kh3
  5d6 drop lowest 2 => 5d6dl2
  roll 4d6 dropping the lowest => 4d6kh3
  5d10 keep 3 => 5d10kh3
  4d10 kl3 => 4d10dh1
  4d6-L => 4d6dl1
  roll five d10 and keep the best two => 5d10k2
  3d20 take the middle one => 3d20dl1dh1
  roll the d20 twice and take the worse one => 2d20kl1
  roll d20 minus 2 => 1d20-2
  1d20+-2 => 1d20-2
  1d20 − 2 => 1d20-2
  8d6 halved => 8d6/2
  roll 2d6 and add 3, then double it => (2d6+3)*2
  roll 2 d6 => 2d6
  two d20s => 2d20
  roll a twenty sider and add five => d20+5
  3d6 exploding => 3d6!
  roll 4d10, tens explode => 4d10!
  8d10 10-again, 8s succeed => 8d10!=10>=8
  6d10 difficulty 6, ones cancel successes => 6d10>=6f=1
  roll 12 d6 and count the 5s and 6s => 12d6>4
  2d6+4 reroll 1s and 2s once => 2d6ro<3+4
  4d6 reroll ones then drop the lowest => 4d6r1dl1
  3d8 but treat 1s as 2s => 3d8min2
  d20+4 dis => 2d20kl1+4
  attack w/ advantage plus 8 and a d4 for bless => 2d20kh1+8+1d4
  roll 4 fate dice => 4dF
  roll percentile => d100
  roll 6x 3d6 => roll 3d6 six times
  6#4d6 => roll 4d6 6 times
  1d8+3 slashing + 2d6 fire => 1d8+3+2d6
  roll 3d6 [fire] + 1d4 [piercing] => 3d6+1d4
  roll a d8 and a d6 and add them together => d8+d6
  six sets of four d6, keep the best three each time => 6x 4d6kh3
  roll a d10, reroll if it's a 1 => d10r1
  roll 3 dice, highest one counts => 3d6kh1
  roll1d20+2 => d20+2
  roll the dice! => d6
  repeat 4 2d6+6 => 4x 2d6+6
  ten six sided dice, 4 or better counts => 10d6>=4
  roll 8d6, every 6 is a success => 8d6>=6
  nature check, i have +3 so add a d4 => d20+3+d4
  chuck a couple of d8s => 2d8
  the trap deals three d6 => 3d6
  d twenty plus nine => d20+9
  4d6 without the lowest => 4d6dl1
  add 2d4 and a d8 together, then double it => (2d4+1d8)*2
  roll half of 4d6 => 4d6/2
  roll 4d4+1 and multiply by ten => (4d4+1)*10
  roll a d6, if it's a 6 roll again and add it => d6!
  how many sixes do I get on 15 dice => 15d6=6
  [[1d12+3]] => 1d12+3
  make a dex save, modifier is 3 => d20+3
  roll 3d6 to take the highest ledge => 3d6
  d20+1 to take advantage of the fog => d20+1
  my level 5 rogue sneak attacks for 3d6 => 3d6`),
)('reads %s as %s', (words, notation) => {
  expect(rolled(words, 1).results).not.toEqual([]);
  expect(totals(words)).toEqual(totals(notation));
});

it.each(
  table(String.raw`
  roll 4d6kh3 => ^\d+ \(rolled \d, \d, \d, dropped \d\)$
  roll 8d6/2 => rounded down
  roll 5d10>=1 => ^5 successes
  1d8+3 slashing + 2d6 fire => 3 slashing \+ \[\d, \d\] fire
  roll initiative for Ann, Bo and Cy => ^Ann: \d+; Bo: \d+; Cy: \d+$
  roll Ann d20, Bo d20+2 => ^Ann: \d+; Bo: \d+ \(rolled
  initiative: Kael +3, Tor -1 => ^Kael: .* \+ 3\); Tor: .* - 1\)$`),
)('shows %s', (text, pattern) => expect(plainText(rolled(text, 1).text)).toMatch(new RegExp(pattern)));

it.each(
  table(`
  roll 3d20^4 => ^4
  d15%2 => %2
  abs(4d10-25) => abs(
  {4d10+5d6}k2 => }k2
  roll 1d6*1.5 => *1.5
  roll d20+str => +str
  roll 2d6!! => !!
  roll 4d6 t8 => t8
  roll 8d6/2 rounded up => rounded up
  roll 2d6+2d8 drop lowest => drop lowest
  roll (1d6+2 => bracket
  roll 1d6 per level => per level
  roll 1d6 exploding once => once
  a d4 plus my wis, which is 4 => plus my
  roll 3 hit dice, they are d8s => 3 hit dice
  roll 8d6, 3 goblins take half each => each
  roll a d20, I already failed twice => twice
  roll 2d6 and 3 => and 3
  the trap deals 3 d6 => counts dice or rolls
  roll 1d4+1 x3 missiles => x3
  roll 1d1! => never end
  roll 1d6r<7 => never end
  roll 1d6/(1d2-1) => zero
  roll 2d6kh3 => 3 cannot be kept
  roll d1000000*d1000000*d1000000 => too large`),
)('refuses %s, naming %s', (text, part) => {
  const { rule, reply, results } = createOracle().ask(text);
  expect([rule, results]).toEqual(['draw-refused', []]);
  expect(reply).toContain(part);
});

it('throws the last roll again with advantage, and refuses any other change', () => {
  const oracle = createOracle();
  oracle.ask('roll d20+100');
  expect(oracle.ask('oops, that was with disadvantage').reply).toMatch(/dropped \d+\] \+ 100/);
  expect(oracle.ask('again but nicer dice').rule).toBe('draw-refused');
  expect(oracle.ask('again').reply).toContain('dropped');
});

it('gives the same total as rpg-dice-roller from the same dice, or refuses', () => {
  const EXPRESSIONS = 3000;
  const random = seededRandom(1);
  const any = (...choices) => choices[randomBetween(0, choices.length - 1, random)];
  const comparison = (sides) => any('>', '>=', '<', '<=', '=') + randomBetween(1, sides, random);
  const dice = () => {
    const [count, sides] = [randomBetween(1, 6, random), any(4, 6, 8, 10, 20)];
    const again = any('', '', '!', `!${comparison(sides)}`, `r${comparison(sides)}`, `ro${comparison(sides)}`, 'min2');
    const kept = any('', '', any('kh', 'kl', 'k', 'dl', 'dh') + randomBetween(1, 3, random));
    const counted = again === '!' && !kept ? '' : any('', '', comparison(sides), `${comparison(sides)}f=1`);
    return `${count}d${sides}${again}${kept}${counted}`;
  };
  const term = (depth) =>
    any(dice, dice, () => randomBetween(1, 9, random), depth < 2 ? () => `(${sum(depth + 1)})` : dice)();
  const sum = (depth) => any(dice(), term(depth) + any('+', '-', '*', ' + ') + dice(), `${dice()}-${term(depth)}*2`);

  let compared = 0;
  for (let seed = 0; seed < EXPRESSIONS; seed++) {
    const notation = sum(0);
    const { draw } = readMessage(`roll ${notation}`);
    // No d6 reaches 7, so we take "2d6>6" for a target, and they count no successes.
    if (draw.plan.kind === 'refused' || draw.plan.rolls[0].target) continue;
    const theirs = seededRandom(seed);
    NumberGenerator.generator.integer = (low, high) => randomBetween(low, high, theirs);
    expect([notation, perform(draw.plan, seededRandom(seed)).results]).toEqual([
      notation,
      [new DiceRoll(notation).total + 0],
    ]);
    compared++;
  }
  expect(compared).toBeGreaterThan(EXPRESSIONS / 2);
}, 60_000);

it.each([' and ', ' & ', ', and ', ' -1 and ', ' +1, '])('reads a long run of names joined by %j', (joiner) => {
  const names = Array(60).fill('Bo').join(joiner);
  expect(createOracle().ask(`roll a d20 for ${names}`).results).toHaveLength(60);
  expect(createOracle().ask(`roll a d20 for ${names};x`).rule).toMatch(/^(?:dice|draw-refused)$/);
});
