import { expect, it } from 'vitest';
import { wordsWithUse } from '../../src/english/words/vocabulary.js';
import { createOracle } from '../../src/index.js';
import { readQuestion } from '../../src/oracle/question.js';
import { wantsAnAnswer } from '../../src/oracle/triage.js';

const LAUGHS = ['lol', 'xd', 'XDD', 'hahaha', 'lmaooo', 'kekw', 'jajaja', 'hehe'];

it('every opening word can stand before an order', () => {
  const oracle = createOracle();
  const missed = wordsWithUse('opens').filter((word) => oracle.ask(`${word} flip 3 coins`).rule !== 'coins');
  expect(missed).toEqual([]);
  expect(oracle.ask('howdy roll a die').rule).toBe('dice');
});

it.each(LAUGHS)('a verdict stands through "%s"', (laugh) => {
  const rules = [
    { id: 'ask', kind: 'yes-no', unless: 'are you sure', verdicts: { no: 'No.' } },
    { id: 'sure', match: 'are you sure', after: 'no', replies: 'Still no.' },
    { id: 'other', replies: 'Hm.' },
  ];
  const oracle = createOracle({ rules });
  expect(['will it rain?', laugh, 'are you sure'].map((text) => oracle.ask(text).rule)).toEqual([
    'ask',
    'other',
    'sure',
  ]);
});

it.each([...LAUGHS, 'hahaha no wayyy 💀', 'sooo true xd'])('"%s" under its post wants no answer', (text) => {
  expect(wantsAnAnswer(readQuestion(text))).toBe(false);
  expect(wantsAnAnswer(readQuestion(`${text} will it rain?`))).toBe(true);
});
