import { afterEach, describe, expect, it, vi } from 'vitest';
import { createOracle } from '../../src/index.js';
import { table } from '../support/table.js';

function channelWith(...said) {
  const oracle = createOracle({ seed: 1 });
  const ask = (text, user = 'Ann') => oracle.ask(text, { user });
  for (const text of said) ask(text);
  return ask;
}
const DUTY = 'save duty as Ann, Bo, Cy, Di';

afterEach(() => vi.useRealTimers());

describe('turns', () => {
  it.each(
    table(`
    whose turn is it in duty? >> who is next from duty? >> show duty => Bo Cy Di
    next from duty >> undo duty => Bo Cy Di
    skip => Cy Di Ann
    skip Bo in duty => Cy Di Bo
    swap Bo and Di in duty => Di Cy Bo
    swap me with Cy => Bo Ann Di
    set duty to Cy => Bo Di Ann
    next 2 from duty => Di Ann Bo
    next two from duty >> Bo is away, again => Bo Ann Cy
    Cy is away for 2 weeks => Bo Di Ann
    Cy is away until Monday >> Cy is back => Bo Cy Di
    delete duty >> undo => Bo Cy Di
    save duty as Ed, Flo >> undo duty => Bo Cy Di`),
  )('after the first, and then %s', (said, expected) => {
    const ask = channelWith(DUTY, 'next from duty', ...said.split(' >> '));
    expect([1, 2, 3].flatMap(() => ask('next from duty').results).join(' ')).toBe(expected);
  });

  it('marks who has the turn, who is next and who is away, until the day of their return', () => {
    vi.useFakeTimers({ now: Date.UTC(2026, 11, 25), toFake: ['Date'] });
    const ask = channelWith(DUTY, 'next from duty', 'Bo is away until 8 January');
    expect(ask('show duty').reply).toContain('Ann (now), Bo (back on 8 January 2027), Cy (next) and Di');
    vi.setSystemTime(Date.UTC(2027, 0, 8));
    expect(ask('next from duty').results).toEqual(['Bo']);
  });

  it.each([
    'Bo is away until 31 February',
    'Bo is away until further notice',
    'swap Ann and Zed in duty',
    'set duty to Zed',
    'next 5 from duty',
    'skip duty',
  ])('refuses "%s"', (said) => expect(channelWith(DUTY)(said).rule).toBe('draw-refused'));

  it('asks which list is meant, when none was changed lately', () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const ask = channelWith(DUTY, 'next from duty', 'save hosts as Ed, Flo', 'next from hosts');
    expect(ask('skip').reply).toContain('Flo has the turn in hosts');
    vi.advanceTimersByTime(3_600_000);
    expect(ask('skip').reply).toContain('say which list');
  });

  it('takes "me" for the asker', () => {
    const ask = channelWith(DUTY);
    expect(ask('add me to duty', 'Zed').reply).toContain('Di and Zed.');
    expect(ask('add me to duty', 'Bo').reply).toContain('has Ann, Bo, Cy, Di and Zed.');
    expect(ask('remove me from duty', 'Cy').reply).toContain('Ann, Bo, Di and Zed.');
  });

  it.each(['undo', 'skip', 'set fire to the rain', 'swap tea and coffee', 'I am back'])(
    'leaves "%s" alone where there is no list',
    (said) => expect(['saved', 'draw-refused']).not.toContain(channelWith()(said).rule),
  );

  it('keeps a question whole', () => {
    const ask = channelWith('save questions as What is best? | Why?', 'add Is it tea, or coffee? to questions');
    expect([1, 2, 3].flatMap(() => ask('next from questions').results)).toEqual([
      'What is best?',
      'Why?',
      'Is it tea, or coffee?',
    ]);
  });
});

describe('a table', () => {
  it('gives each entry the share of its range, and rolls the dice in it', () => {
    const ask = channelWith('save loot as 1-15: {roll 2d1+1} gold, 16-19: 4d1 goblins, 20: a sword');
    const drawn = Array.from({ length: 2000 }).flatMap(() => ask('roll on loot').results);
    const share = (entry) => drawn.filter((each) => each === entry).length / drawn.length;
    expect(share('3 gold')).toBeCloseTo(0.75, 1);
    expect(share('4 goblins')).toBeCloseTo(0.2, 1);
    expect(share('3 gold') + share('4 goblins') + share('a sword')).toBeCloseTo(1, 9);
  });

  it.each(['1-3: a, 5-6: b', '2-6 a, 7-12 b', '{roll 2x} a, b', '{roll 9000d6} a, b'])(
    'is not saved as %s',
    (entries) => expect(channelWith()(`save loot as ${entries}`).rule).toBe('draw-refused'),
  );
});
