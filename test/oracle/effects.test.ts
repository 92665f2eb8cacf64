import { expect, it } from 'vitest';
import { seededRandom } from '../../src/common/random.js';
import { runNow } from '../../src/common/steps.js';
import { createOracle } from '../../src/index.js';
import { configOf } from '../../src/oracle/config.js';
import { ProcessMemory } from '../../src/oracle/memory/process-memory.js';
import { asking } from '../../src/oracle/request.js';
import { takeTurn } from '../../src/oracle/turn.js';
import { loadPack } from '../../src/pack/load.js';
import { plainText } from '../../src/text/parts.js';

const config = configOf(loadPack().rulebook, 'standard');
const speaker = { community: '', conversation: '', user: 'ann' };
const turnWith = (memory, text) =>
  runNow(
    takeTurn(config, asking(text), speaker, { memory, random: seededRandom(1), now: Date.now, onMemoryError() {} }),
  );

it("erases one user's rolls on request, and nobody's lists or other rolls", () => {
  const oracle = createOracle();
  const ask = (user, text) => oracle.ask(text, { user }).reply;
  for (const user of ['ann', 'bo']) ask(user, 'save smite as 2d8');
  ask('ann', 'save duty as Cy, Di');
  ask('bo', 'my name is Bo');
  ask('ann', 'forget me');
  expect([ask('ann', 'my rolls'), ask('bo', 'my rolls')].map((reply) => reply.includes('smite'))).toEqual([
    false,
    true,
  ]);
  expect(ask('bo', 'show duty')).toContain('Cy and Di');
});

it('notes no turn for someone who has just been forgotten', () => {
  const memory = new ProcessMemory(Date.now);
  turnWith(memory, 'forget me');
  expect(memory.recall(speaker).previous).toBeUndefined();
});

it('decides again when another turn has changed the list in between', () => {
  const memory = new ProcessMemory(Date.now);
  turnWith(memory, 'save duty as Ann, Bo');
  memory.swapRecord = (...change) => {
    delete memory.swapRecord;
    turnWith(memory, 'add Cy to duty');
    return memory.swapRecord(...change);
  };
  turnWith(memory, 'add Di to duty');
  expect(plainText(turnWith(memory, 'show duty').reply)).toContain('Ann, Bo, Cy and Di');
});

it('draws differently each time without a seed, and the same with one', () => {
  const numbers = (options) => createOracle(options).ask('pick 3 numbers from 1 to 1000000000').results;
  expect(numbers({})).not.toEqual(numbers({}));
  expect(numbers({ seed: 1 })).toEqual(numbers({ seed: 1 }));
});

it('counts the heads that it tossed', () => {
  const { reply, results } = createOracle({ seed: 1 }).ask('flip 40 coins');
  expect(reply).toContain(`${results.filter((side) => side === 'heads').length} heads`);
});

it.each([
  ['shuffle Ann, Bo, Cy, Di, Ann goes first, Bo goes last', 'Ann goes first, Bo goes last'],
  ['secret santa for Ann, Bo, Cy, Di, keep Ann and Bo apart', 'keep Ann and Bo apart'],
])('shows the conditions of "%s" in its plan', (text, conditions) => {
  expect(createOracle().ask(text).plan).toContain(conditions);
});
