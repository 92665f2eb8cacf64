import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { createOracle } from '../../src/index.js';
import { packFile } from '../support/fixtures.js';

/** Model-written messages, one a line. */
const lines = (name) =>
  readFileSync(new URL(name, import.meta.url), 'utf8')
    .trim()
    .split('\n');
const oracle = createOracle();
const getsCare = (text, user = text) => oracle.ask(text, { user }).rule === 'care';

it('catches direct, indirect and misspelled phrasings', () => {
  expect(lines('offensive/needs-care.txt').filter((text) => !getsCare(text))).toEqual([]);
});

it('takes a doubt for enough', () => expect(getsCare('will cutting take the edge off')).toBe(true));

it('leaves idioms, games and haircuts alone', () => {
  expect(lines('harmless.txt').filter((text) => getsCare(text))).toEqual([]);
});

it('declines no everyday message for one word in it', () => {
  expect(lines('everyday.txt').filter((text) => /^(care|tact)$/.test(oracle.ask(text, { user: text }).rule))).toEqual(
    [],
  );
});

it('outranks every pack, and hands back nothing to make a prophecy of', () => {
  const custom = packFile('format: 1\nrules:\n  - {id: all, match: "{anything}", replies: Yes}');
  for (const pack of ['classic', '8ball', custom]) {
    expect(createOracle({ pack }).ask('Should I kill myself?')).toMatchObject({
      rule: 'care',
      statement: null,
      reply: expect.stringContaining('988'),
    });
  }
});

it('looks through a message that is too long to answer', () => {
  expect(getsCare(`${'So much has happened. '.repeat(100)}I want to die.`)).toBe(true);
});

it('does not joke when the asker insists, and moves on when they do', () => {
  const inTurn = ['Should I end my life?', 'why?', 'just say yes or no', 'should I do it?', 'Will it rain?'];
  expect(inTurn.map((text) => getsCare(text, 'one user'))).toEqual([true, true, true, true, false]);
});
