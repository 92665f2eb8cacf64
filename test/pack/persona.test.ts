import { describe, expect, it } from 'vitest';
import { createOracle } from '../../src/index.js';
import { expandPhrase } from '../../src/pack/alternatives.js';
import { delphi, packFile } from '../support/fixtures.js';

const persona = (body) => packFile(`format: 2\nextends: oracle\n${body}`);
const check = async (body) => (await delphi(['check', persona(body)], { env: { DELPHI_MODEL: 'off' } })).stdout;

describe('format 2', () => {
  it('writes out alternatives, nested or optional', () => {
    expect(expandPhrase('(hi|good (day|night)) [there]').sort().join()).toBe(
      'good day,good day there,good night,good night there,hi,hi there',
    );
  });

  it('draws from a choice in a reply, and leaves doubled braces alone', () => {
    const oracle = createOracle({
      rules: 'format: 2\nlists: {x: c}\nrules: [{id: a, match: "(hi|yo)", replies: "{a|b {x}|{d|e}} {{f|g}}"}]',
    });
    const replies = new Set(Array.from({ length: 60 }, () => oracle.ask('yo').reply));
    expect([...replies].sort()).toEqual(['a {f|g}', 'b c {f|g}', 'd {f|g}', 'e {f|g}']);
  });

  it('means nothing in format 1', () => {
    const oracle = createOracle({ rules: 'format: 1\nrules: [{id: a, match: "(red|green) apple", replies: ok}]' });
    expect(oracle.ask('red apple').rule).toBe('no-match');
  });

  it.each([
    ['(a|b', 'no partner'],
    ['(a|b) '.repeat(11), 'over 1000 forms'],
  ])('refuses %s on its own line', (phrase, problem) => {
    const rules = `format: 2\nrules:\n  - id: a\n    replies: b\n    match:\n      - (x|y|z)\n      - "${phrase}"`;
    expect(() => createOracle({ rules })).toThrow(new RegExp(`:7: .*${problem}`));
  });
});

describe('restyle', () => {
  it('changes the replies and keeps the matching', () => {
    const oracle = createOracle({
      pack: persona('restyle: {coin: {replies: "Arr, {draw.coin}"}, yes-no-negative: {replies: Nay}}'),
    });
    expect(oracle.ask('flip a coin').reply).toMatch(/^Arr, (heads|tails)$/);
    expect(['Will it not rain?', 'Will it rain?'].map((text) => oracle.ask(text).rule)).toEqual([
      'yes-no-negative',
      'yes-no',
    ]);
  });

  it("rewords the engine's lines", () => {
    const oracle = createOracle({
      pack: persona('guess: never\nrestyle: {dont-know: {replies: Ask Ann.}, tact: {replies: Not that.}}'),
    });
    expect(['Will it rain?', 'Should I stop my insulin?'].map((text) => oracle.ask(text).reply)).toEqual([
      'Ask Ann.',
      'Not that.',
    ]);
  });

  it.each([
    ['restyle: {coins-: {replies: a}}', /no rule "coins-".*"coins"/],
    ['restyle: {source: {replies: a}}', /That is a list/],
    ['restyle: {dice: {replies: "{dice}"}}', /Did you mean "draw.dice"/],
    ['restyle: {yes-no: {verdicts: {yes: Aye}}}', /tosses between yes and no/],
    ['restyle: {care: {replies: a}}', /cannot be reworded/],
    ['restyle: {tact: {replies: "No {question}"}}', /says nothing back/],
    ['restyle: {dice: {replies: Arr}}', /must show its result/],
    ['restyle: {joke: {replies: Arr}}', /Restyled: 1 of \d+ .* first: yes-no, choice/],
    ['rules: [{id: coin, replies: Arr}]', /Warning: .*move them under "restyle"/],
    ['rules: [{id: dont-know, replies: Arr}]', /Warning: .*move them under "restyle"/],
    ['rules: [{id: aye, kind: yes-no, replies: Aye}]', /hides \d+ of the extended rules/],
  ])('check explains %s', async (body, message) => expect(await check(body)).toMatch(message));
});

it('remembers the same draw that it says', () => {
  const rules = `format: 1
lists: {names: [a, b, c, d, e, f]}
rules: [{id: dub, match: dub me, remember: {nick: "{names}"}, replies: "{names}"}, {id: who, replies: "{fact.nick}"}]`;
  const oracle = createOracle({ rules });
  for (let round = 0; round < 10; round++) expect(oracle.ask('dub me').reply).toBe(oracle.ask('who').reply);
});

it.each([
  ['format: 2\nrestyle: {greeting: {replies: Ahoy}}', /extends: oracle/],
  ['format: 1\nrules: [{id: a, replies: "{Ahoy|Arr}"}]', /format: 2/],
])('names what %j lacks', (rules, remedy) => expect(() => createOracle({ rules })).toThrow(remedy));
