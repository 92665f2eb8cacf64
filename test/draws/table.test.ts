import { describe, expect, it } from 'vitest';
import { createOracle } from '../../src/index.js';

const rollsOf = (text, count = 200) => {
  const oracle = createOracle({ seed: 1 });
  return Array.from({ length: count }, () => oracle.ask(text, { user: 'Ann' }));
};

describe('a roll', () => {
  it('shows who rolled, the total in bold, the label, and then the dice', () =>
    expect(rollsOf('roll 2d1+7 # perception', 1)[0].reply).toBe(
      'Ann rolled **9** · “perception”\n↳ 2d1+7 → [1, 1] + 7',
    ));

  it('says whether the target was met', () => {
    for (const { reply, results } of rollsOf('roll d20+5 vs DC 15'))
      expect(reply).toContain(results[0] >= 15 ? 'success' : 'failure');
  });

  it.each(['roll d20+5', 'roll d20+5 with disadvantage'])(
    'marks only a natural that counts, and jokes only then: %s',
    (text) => {
      const rolls = rollsOf(text, 600);
      for (const { reply, results } of rolls) {
        const isNatural = [1, 20].includes(results[0] - 5);
        expect(/natural (\d+)/.exec(reply)?.[1]).toBe(isNatural ? String(results[0] - 5) : undefined);
        expect(reply.split('\n')).toHaveLength(isNatural ? 3 : 2);
      }
      expect(rolls.some(({ reply }) => reply.includes('natural'))).toBe(true);
    },
  );

  it('has no natural in a sum of d20s', () =>
    expect(rollsOf('roll 3d20').filter(({ reply }) => reply.includes('natural'))).toEqual([]));

  it('sorts initiative, and keeps each total with its name', () => {
    for (const { reply, results } of rollsOf('roll initiative for Ann, Bo +100 and Cy', 20)) {
      expect(results).toEqual(results.toSorted((a, b) => b - a));
      expect(reply.split('\n')[1]).toContain(`Bo: **${results[0]}**`);
    }
  });

  it('keeps the form of {draw.dice} for a pack that restyles it', () => {
    const rules = { format: 2, extends: 'oracle', restyle: { dice: { replies: 'Got {draw.dice}.' } } };
    expect(createOracle({ rules }).ask('roll 2d1+1').reply).toBe('Got 3 (rolled [1, 1] + 1).\n↳ 2d1+1');
  });
});
