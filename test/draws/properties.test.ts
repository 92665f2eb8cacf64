import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { describe as described } from '../../src/draws/kinds.js';
import { createOracle } from '../../src/index.js';
import { readMessage } from '../../src/message.js';
import { plainText } from '../../src/text/parts.js';

const RUNS = { seed: 1, numRuns: 150 };
const { constantFrom: oneOf, integer, tuple } = fc;
const between = (min, max) => integer({ min, max });
const sentence = (...pieces) =>
  tuple(...pieces.map((each) => (typeof each === 'string' ? fc.constant(each) : each))).map((words) => words.join(''));

const NAMES = ['Ann', 'Bo', 'Cy', 'Di', 'Ed Lee', 'Flo'];
const names = fc.shuffledSubarray(NAMES.slice(1), { minLength: 3 }).map((others) => ['Ann', ...others].join(', '));
const things = fc
  .shuffledSubarray(['tea', 'iced coffee', 'soup', '"rice, beans"', 'jam'], { minLength: 2 })
  .map((each) => each.join(', '));
const leftOut = oneOf('', ' except Ann', ', Ann is away');
const dice = sentence(
  between(3, 6),
  'd',
  oneOf(6, 8, 10),
  oneOf('', 'kh2', 'dl1', '!', 'r1', 'ro<3', 'min2', '>=5', '>=5f1', '!>=6dh1'),
);

const REQUESTS = {
  dice: fc.oneof(
    sentence(
      'roll ',
      dice,
      oneOf('', '+3', '-1d4', '*2', ' halved', ' plus a d6'),
      oneOf('', ' three times', ' vs 12'),
    ),
    sentence(
      'roll d20+',
      between(1, 9),
      oneOf(' with advantage', ' with disadvantage', ' for Ann, Bo and Cy', ' to hit, 2d6 damage'),
    ),
    sentence('roll 4d6 ', oneOf('drop the lowest', 'keep the best three', 'reroll 1s once', 'count the 5s and 6s')),
  ),
  numbers: sentence(
    'pick ',
    between(2, 4),
    ' numbers from ',
    between(-9, 9),
    ' to ',
    between(30, 5000),
    oneOf('', ', even', ', odd'),
    oneOf('', ', except 11, 12'),
    oneOf('', ', repeats allowed'),
    oneOf('', ', sorted'),
  ),
  coins: fc.oneof(sentence('flip ', between(2, 9), ' coins'), sentence('flip a coin ', between(1, 9), ' times')),
  cards: sentence(
    'deal ',
    between(2, 3),
    oneOf(' playing', ' tarot'),
    ' cards',
    fc.oneof(fc.constant(''), sentence(' each to ', names)),
  ),
  pick: fc.oneof(
    sentence('pick ', between(1, 2), ' from ', names, leftOut, oneOf('', ', repeats allowed')),
    sentence('choose from ', things),
    sentence('choose tea x', between(2, 9), ', coffee x1'),
  ),
  order: sentence('shuffle ', names, oneOf('', ' except Ann', ', Ann goes last', ', Ann goes first')),
  teams: fc.oneof(
    sentence('split ', names, ' into ', oneOf('two teams', 'pairs', 'red and blue teams'), oneOf('', ' except Ann')),
    fc.constant('split Ann, Bo, Cy, Di, Flo into teams of 4 and 1'),
  ),
  pairs: fc.oneof(
    sentence('assign ', things, ' to ', names, leftOut),
    sentence('pick a host and a scribe from ', names),
  ),
  exchange: fc.oneof(
    sentence('secret santa for ', names, leftOut),
    fc.constant('secret santa for Ann, Bo, Cy, Di, keep Ann and Bo apart'),
  ),
  'one-of-each': sentence('drink: ', things, '. host: ', names, '. one of each'),
};

/** What is drawn, without the ways in which one thing can be said: "pairs" and "two teams" of four people. */
function meaningOf(text) {
  const { plan } = readMessage(text).draw;
  const { isOneEach, size, sizes, ...meant } = plan;
  return JSON.parse(JSON.stringify(plan.kind === 'teams' ? { ...meant, count: plainText(described(plan)) } : meant));
}

describe.each(Object.entries(REQUESTS))('%s', (kind, requests) => {
  it('is read from its own description', () => {
    fc.assert(
      fc.property(requests, (request) => {
        const { plan } = readMessage(request).draw;
        expect(plan.kind).toBe(kind);
        expect(meaningOf(plainText(described(plan)))).toEqual(meaningOf(request));
      }),
      RUNS,
    );
  });

  const oracle = createOracle({ seed: 1, tact: 'off' });
  const answer = (text) => oracle.ask(text, { user: text, conversation: text });
  const WORDS = oneOf(
    'zorblat',
    'purple',
    'backwards',
    'unless',
    'seventeen',
    '41',
    'doubling',
    'negative',
    'Tuesday',
    'never',
  );

  it('loses no word that is put into it', () => {
    fc.assert(
      fc.property(requests, WORDS, fc.nat(), (request, word, anywhere) => {
        const words = request.split(' ');
        const changed = answer(words.toSpliced(anywhere % (words.length + 1), 0, word).join(' '));
        expect(changed.plan !== answer(request).plan || changed.reply.includes(word)).toBe(true);
      }),
      RUNS,
    );
  });

  it('is the same with a courtesy at either end', () => {
    fc.assert(
      fc.property(
        requests,
        oneOf('', 'hey, ', 'please ', 'could you '),
        oneOf('', ' please', ', thanks!'),
        (request, before, after) => {
          expect(answer(before + request + after).plan).toBe(answer(request).plan);
        },
      ),
      RUNS,
    );
  });
});
