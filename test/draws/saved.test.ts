import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { runAsync } from '../../src/common/steps.js';
import { createOracle } from '../../src/index.js';
import { configOf } from '../../src/oracle/config.js';
import { asking } from '../../src/oracle/request.js';
import { takeTurn } from '../../src/oracle/turn.js';
import { loadPack } from '../../src/pack/load.js';
import { EmbeddedStore } from '../../src/store/embedded.js';
import { delphi, folderWith } from '../support/fixtures.js';

function table() {
  const oracle = createOracle({ seed: 1 });
  return (text, user = 'ann', conversation = 'table') => oracle.ask(text, { user, conversation });
}

describe('a saved roll', () => {
  it('is rolled by name, alone or within a sum', () => {
    const ask = table();
    expect(ask('save fireball as 8d1+1').rule).toBe('saved');
    const totals = ['roll fireball', '/roll fireball + 2', 'roll Fireball * 2', 'roll fireball twice', 'fireball'].map(
      (text) => ask(text).results,
    );
    expect(totals).toEqual([[9], [11], [18], [9, 9], [9]]);
    expect(ask('save fireball as 9d1').reply).toContain('It was 8d1+1');
  });

  it("is the user's own, and goes with them", () => {
    const ask = table();
    ask('save fireball as 8d6');
    expect(ask('roll fireball', 'bo').rule).toBe('draw-refused');
    expect(ask('roll fireball', 'ann', 'elsewhere').rule).toBe('dice');
    ask('forget me');
    expect(ask('roll fireball').rule).toBe('draw-refused');
  });

  it('is not saved if it cannot be rolled', () => {
    const ask = table();
    expect(ask('save doom as 3d20^4').reply).toContain('^4');
    expect(ask('my rolls').reply).toContain('no rolls');
  });
});

describe('a saved list', () => {
  it("is the channel's, to draw from and to change", () => {
    const ask = table();
    ask('save hosts as Ann, Bo, Cy');
    expect(ask('shuffle hosts', 'bo').results.sort()).toEqual(['Ann', 'Bo', 'Cy']);
    expect(ask('pick from hosts except Ann and Bo').results).toEqual(['Cy']);
    expect(ask('pick from hosts', 'ann', 'elsewhere').rule).toBe('draw-refused');
    ask('add Di and Ed to hosts');
    ask('remove Bo from hosts');
    expect(ask('split hosts into two teams').results.sort()).toEqual(['Ann', 'Cy', 'Di', 'Ed']);
    expect(ask('remove Zed from hosts').rule).toBe('draw-refused');
    expect(ask('save hosts as Fi, Gus').reply).toContain('It was Ann, Cy, Di and Ed');
    expect(ask('delete hosts').reply).toContain('Fi and Gus');
    expect(ask('show hosts').rule).not.toBe('saved');
  });

  it('takes turns, and keeps the turn of someone who is away', () => {
    const ask = table();
    ask('save hosts as Ann, Bo, Cy');
    const said = [
      'next from hosts',
      'next from hosts',
      'Bo is away, again',
      'next from hosts',
      'add Di to hosts',
      'next from hosts',
      'next from hosts, Ann is away',
    ];
    expect(said.flatMap((text) => ask(text).results)).toEqual(['Ann', 'Bo', 'Cy', 'Bo', 'Di', 'Cy']);
    expect(ask('next from hosts except Ann, Bo, Di').rule).toBe('draw-refused');
  });

  it('gives each one turn when two replicas ask at once, and after a restart', async () => {
    const folder = folderWith();
    const stores = [0, 1].map(() => new EmbeddedStore(join(folder, 'data'), Date.now));
    onTestFinished(() => Promise.all(stores.map((store) => store.close())));
    const config = configOf(loadPack().rulebook, 'standard');
    const speaker = { community: 'terminal', conversation: 'terminal', user: 'ann' };
    const ask = (text, memory) =>
      runAsync(takeTurn(config, asking(text), speaker, { memory, random: Math.random, now: Date.now }));
    await ask('save hosts as Ann, Bo, Cy, Di, Ed', stores[0]);
    const turns = await Promise.all([...stores, ...stores].map((store) => ask('next from hosts', store)));
    expect(turns.flatMap(({ results }) => results).sort()).toEqual(['Ann', 'Bo', 'Cy', 'Di']);
    expect((await delphi(['chat'], { folder, input: 'next from hosts\n' })).stdout).toContain('Next from hosts: Ed.');
  });
});

it('lets a teammate follow up a draw, but not a question', () => {
  const ask = table();
  const [first] = ask('pick from tea, coffee').results;
  expect(ask('something else', 'bo').results).toEqual([first === 'tea' ? 'coffee' : 'tea']);
  ask('Will it rain?', 'cy', 'porch');
  expect(ask('again', 'di', 'porch').statement).toBeNull();
});

it.each([
  'add Cy to hosts and add Di to judges',
  'add Cy to hosts, Di to judges',
  'put Cy on the hosts list and Di on the judges list',
  'can you add Cy to judges? can you add Di to judges?',
])('refuses two additions in one message: %s', (text) => {
  const oracle = createOracle();
  oracle.ask('save hosts as Ann, Bo');
  oracle.ask('save judges as Al, Ed');
  expect(oracle.ask(text).reply).toBe('Nothing was changed: that looks like two changes. Say one at a time.');
  expect(oracle.ask('add a trip to Rome to judges').reply).toBe('The list judges now has Al, Ed and a trip to Rome.');
});
