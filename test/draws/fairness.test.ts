import { describe, expect, it } from 'vitest';
import { randomFor, seededRandom } from '../../src/common/random.js';
import { perform } from '../../src/draws/kinds.js';
import { readMessage } from '../../src/message.js';
import { plainText } from '../../src/text/parts.js';

const DRAWS = 4000;

/** How many standard deviations chi-squared is above its mean, between how often each outcome came and its share. */
function scatterOf(outcomes, shares) {
  const counts = new Map();
  for (const outcome of outcomes) counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
  const expected =
    typeof shares === 'number' ? Object.fromEntries([...counts.keys()].map((key) => [key, 1 / shares])) : shares;
  expect(counts.size).toBe(typeof shares === 'number' ? shares : Object.keys(shares).length);
  const squares = Object.entries(expected).map(
    ([key, share]) => ((counts.get(key) ?? 0) - share * outcomes.length) ** 2 / (share * outcomes.length),
  );
  const freedom = squares.length - 1;
  return (squares.reduce((sum, each) => sum + each) - freedom) / Math.sqrt(2 * freedom);
}

function draws(text) {
  const [{ plan }, random] = [readMessage(text).draw, seededRandom(1)];
  return Array.from({ length: DRAWS }, () => perform(plan, random));
}

describe('each outcome comes as often as it should', () => {
  /** A fair draw stays under this, and a twentieth of bias in a coin goes far past it. */
  const MOST_SCATTER = 6;

  it.each([
    ['roll a d6', 6],
    ['roll 1dF', 3],
    ['roll 2d2', { 2: 1 / 4, 3: 1 / 2, 4: 1 / 4 }],
    ['roll d2 with advantage', { 1: 1 / 4, 2: 3 / 4 }],
    ['pick a number from 3 to 7', 5],
    ['pick 2 different numbers from 1 to 3', 6],
    ['pick 2 numbers from 1 to 3, repeats allowed', 9],
    ['pick 2 numbers from 1 to 3, sorted', { '1,2': 1 / 3, '1,3': 1 / 3, '2,3': 1 / 3 }],
    ['pick a number from -4 to 4, odd, except 1, 2, 9', { '-3': 1 / 3, '-1': 1 / 3, 3: 1 / 3 }],
    ['pick 2 numbers from 1 to 8, even, except 4, 2', { '6,8': 1 / 2, '8,6': 1 / 2 }],
    ['rate it out of 4', 5],
    ['what are the odds', 99],
    ['flip a coin', { heads: 1 / 2, tails: 1 / 2 }],
    ['flip 3 coins', 8],
    ['deal a playing card', 52],
    ['deal 2 tarot cards', 22 * 21],
    ['pick from a, b, c, d except b', { a: 1 / 3, c: 1 / 3, d: 1 / 3 }],
    ['pick from a, a, b', { a: 2 / 3, b: 1 / 3 }],
    ['pick from a x3, b x1, c x0', { a: 3 / 4, b: 1 / 4 }],
    ['pick 2 of a, b, c', 6],
    ['pick 2 of a, b with replacement', 4],
    [
      'pick 2 of a x2, b x1, c x1',
      { 'a,b': 1 / 4, 'a,c': 1 / 4, 'b,a': 1 / 6, 'c,a': 1 / 6, 'b,c': 1 / 12, 'c,b': 1 / 12 },
    ],
    ['pick a host and a scribe from a x3, b x1', { 'a,b': 3 / 4, 'b,a': 1 / 4 }],
    ['assign x, y, z to a, b, c', 6],
    ['assign x, y, z to a, b', 6],
    ['x: a, b. y: c, d, e. one of each', 6],
    ['shuffle a, b, c', 6],
    ['shuffle Qa, Qb, Qc, Qd, Qa goes last, Qb goes first', { 'Qb,Qc,Qd,Qa': 1 / 2, 'Qb,Qd,Qc,Qa': 1 / 2 }],
    ['split a, b, c, d into two teams', 24],
    ['secret santa for a, b, c', { 'b,c,a': 1 / 2, 'c,a,b': 1 / 2 }],
    ['secret santa for Qa, Qb, Qc, Qd, keep Qa and Qb apart', { 'Qc,Qd,Qb,Qa': 1 / 2, 'Qd,Qc,Qa,Qb': 1 / 2 }],
  ])('%s', (text, shares) => {
    expect(
      scatterOf(
        draws(text).map(({ results }) => results.join()),
        shares,
      ),
    ).toBeLessThan(MOST_SCATTER);
  });
});

it('the secure generator fills its whole range evenly, and one number tells nothing of the next', () => {
  // It cannot be seeded. A fair one passes this bound all but once in 10^12 runs.
  const MOST_SCATTER = 10;
  const random = randomFor(undefined);
  const pairs = Array.from({ length: 20_000 }, () => `${Math.floor(random() * 10)} ${Math.floor(random() * 10)}`);
  expect(scatterOf(pairs, 100)).toBeLessThan(MOST_SCATTER);
});

it.each([
  ['flip 3 coins', '3 heads and 0 tails (H, H, H)'],
  ['flip a coin', 'heads'],
  ['deal 2 cards each to Ann, Bo', 'Ann: A♠ 2♠; Bo: 3♠ 4♠'],
  ['draw 2 tarot cards', 'The Fool, The Magician'],
  ['pick 2 numbers from 5 to 9', '5, 6'],
  ['roll 2d6+3 vs 5', '5 (rolled [1, 1] + 3), a success'],
  ['roll Ann d20 vs 2, Bo d4', 'Ann: 1, a failure; Bo: 1'],
  ['roll d6 twice', '1, then 1'],
  ['shuffle a, b', '1. a\n2. b'],
  ['split a, b, c, d, e into 2 teams', 'Team 1: a, b and c\nTeam 2: d and e'],
  ['split a, b, c, d into teams of 1 and 3', 'Team 1: a\nTeam 2: b, c and d'],
  ['split a, b into red and blue teams', 'Team red: a\nTeam blue: b'],
  ['assign x, y to a, b', 'x → a\ny → b'],
  ['secret santa for a, b', 'a → b\nb → a'],
])('shows the lowest throw of %s', (text, shown) => {
  expect(plainText(perform(readMessage(text).draw.plan, () => 0).text)).toBe(shown);
});
