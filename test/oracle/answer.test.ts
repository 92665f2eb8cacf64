import { expect, it } from 'vitest';
import { createOracle } from '../../src/index.js';

it('gives the verdict of the reply that was chosen', () => {
  const oracle = createOracle({ seed: 1, rules: [{ id: 'toss', verdicts: { yes: 'yes', no: 'no', maybe: 'maybe' } }] });
  const answers = Array.from({ length: 20 }, (_, day) => oracle.ask(`Will it rain on day ${day}?`));
  expect(answers.map(({ verdict }) => verdict)).toEqual(answers.map(({ reply }) => reply));
});

it.each([
  ['roll 3d6+100', [expect.any(Number)]],
  ['tea or coffee?', [expect.stringMatching(/^(tea|coffee)$/)]],
  ['shuffle Ann, Bo, Cy', expect.arrayContaining(['Ann', 'Bo', 'Cy'])],
  ['tell me a joke', []],
])('gives the results that the reply to %j announces', (question, expected) => {
  const { results, reply, verdict } = createOracle({ seed: 1 }).ask(question);
  expect([results, verdict]).toEqual([expected, null]);
  for (const result of results) expect(reply.toLowerCase()).toContain(String(result).toLowerCase());
});

it('deals each playing card once', () => {
  expect(new Set(createOracle().ask('deal 52 cards').results).size).toBe(52);
});
