import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { VARIABLES } from '../../cli/environment.js';
import { checkExamples } from '../../src/lint/examples.js';
import { PRECEDENCE } from '../../src/oracle/precedence.js';
import { inspectPack } from '../../src/pack/load.js';
import { NodeProcess } from '../support/delphi-process.js';
import { folderWith } from '../support/fixtures.js';
import { codeBlocks, PAGES, text } from './markdown.js';

it.each(['.env.example', 'docs/settings.md'])('%s explains every variable', (file) => {
  expect(VARIABLES.filter((name) => !text(file).includes(name))).toEqual([]);
});

const packs = PAGES.flatMap((page) => [
  ...codeBlocks(page, 'yaml').flatMap(({ code }) => (code.startsWith('format') ? [[page, 'pack.yaml', code]] : [])),
  ...codeBlocks(page, 'csv').map(({ code }) => [page, 'sheet.csv', code]),
]);

it.each(packs)('%s has a %s that passes its check (%#)', (_, file, code) => {
  const { pack, problems } = inspectPack(join(folderWith({ [file]: code }), file));
  expect([...problems, ...checkExamples(pack)]).toEqual([]);
});

async function runInstalled(code, input = '') {
  const folder = folderWith({ 'program.mjs': code });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(resolve('.'), join(folder, 'node_modules/delphi-oracle'));
  const run = new NodeProcess(['program.mjs'], {}, folder);
  run.child.stdin.end(input);
  expect([await run.exited, run.stderr]).toEqual([0, '']);
  return run.stdout.trim().split('\n');
}

it('the adapter in the docs runs on the installed package alone', async () => {
  const input = `ada: my name is Ada\nada: what is my name?\nbo: Will ${'very '.repeat(60)}big rain fall?\n`;
  const [, recalled, long] = await runInstalled(codeBlocks('docs/adapters.md', 'js')[0].code, input);
  expect(recalled).toContain('Ada');
  expect(long).toMatch(/^.{1,140}$/);
});

it("the library's examples print what their comments say", async () => {
  const program = codeBlocks('docs/library.md', 'js')
    .map(({ code }) => code)
    .join('');
  expect(await runInstalled(program)).toEqual(program.match(/(?<=^console\.log.*; \/\/ ).*/gm));
});

it('the docs list the rows of precedence in their order', () => {
  const [, table] = /## Precedence(.*?)\n## /s.exec(text('docs/architecture.md'));
  expect([...table.matchAll(/^\| `(.+?)`/gm)].map(([, name]) => name)).toEqual(Object.keys(PRECEDENCE));
});

it('the README lists every page', () => {
  expect(PAGES.slice(1).filter((page) => !text('README.md').includes(`](${page})`))).toEqual([]);
});

it.each(PAGES)('every link in %s leads somewhere', (page) => {
  const anchorsIn = (file) =>
    text(file)
      .match(/(?<=^#+ ).*/gm)
      .map((heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
  const broken = (text(page).match(/(?<=\]\()(?!https?:)[^)]+/g) ?? []).filter((link) => {
    const [path, anchor] = link.split('#');
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(file) || (anchor && !anchorsIn(file).includes(anchor));
  });
  expect(broken).toEqual([]);
});
