import { expect, it } from 'vitest';
import { queueImport } from '../../src/community/import-queue.js';

const sheetOf = (rows) =>
  ['Question,Answer', ...Array.from({ length: rows }, (_, row) => `Where is room ${row}?,Upstairs.`)].join('\n');

it('gives each community one place in the queue of imports', async () => {
  const [first, second, another] = await Promise.allSettled(
    ['a', 'a', 'b'].map((community) => queueImport(community, sheetOf(300), undefined)),
  );
  expect([first.value.lessons.length, another.value.lessons.length]).toEqual([300, 300]);
  expect(second.reason.message).toContain('Another import is being read here');
});

it('stops writing out alternatives once they are over the quota', async () => {
  const rule = (id) => `- { id: r${id}, match: "w${id} ${'(a|b|c|d|e|f|g|h|i|j) '.repeat(3)}", replies: x }`;
  const pack = `format: 2\nrules:\n${Array.from({ length: 199 }, (_, id) => rule(id)).join('\n')}`;
  await expect(queueImport('a', pack, undefined)).rejects.toThrow('has at least 3000 wordings');
});
