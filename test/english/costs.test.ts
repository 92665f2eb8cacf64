import { describe, expect, it } from 'vitest';
import { NOUN_PHRASE_COSTS } from '../../src/english/grammar/costs/noun-phrases.js';
import { PREDICATE_COSTS } from '../../src/english/grammar/costs/predicates.js';
import { SUBJECT_COSTS } from '../../src/english/grammar/costs/subjects.js';
import { explainSplits } from '../../src/english/questions/splits.js';
import { TOLERANCES } from '../../src/english/questions/tolerances.js';
import { readMessage } from '../../src/message.js';
import { delphi } from '../support/fixtures.js';

describe.each(Object.entries({ NOUN_PHRASE_COSTS, SUBJECT_COSTS, PREDICATE_COSTS }))('%s', (_, table) => {
  it.each(Object.entries(table))('%s bears on its example, which is split at the bar', (name, [, example]) => {
    const splits = explainSplits(readMessage(example.replace(' |', '')).reading.focus);
    expect(`${splits[0].text}?`).toBe(example);
    expect(splits.flatMap(({ items }) => items.map((item) => item.name))).toContain(name);
    for (const { total, items } of splits) expect(items.reduce((sum, { cost }) => sum + cost, 0)).toBeCloseTo(total);
  });
});

it.each(Object.entries(TOLERANCES))('%s lets its example through', (_, [, example]) => {
  expect(readMessage(example).reading).toMatchObject({ kind: 'yes-no', statement: expect.any(Array) });
});

it('explain shows the best splits with their named costs', async () => {
  const { stdout } = await delphi(['explain', 'Is the bus I waited for late?']);
  expect(stdout).toMatch(/Split: +[\d.]+ +Is the bus I waited for \| late\n.*strandedPreposition 0\.7.*\nSplit: /);
});
