import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { PLATFORMS } from '../cli/platforms.js';
import { NodeProcess } from './support/delphi-process.js';

const LAYERS = [
  'src/common',
  'src/text',
  'src/english/words',
  'src/english/grammar',
  'src/english/questions',
  'src/model',
  'src/draws',
  'src/message',
  'src/reply',
  'src/match',
  'src/faq',
  'src/guard',
  'src/pack',
  'src/saved',
  'src/oracle',
  'src/lint',
  'src/store',
  'src/community',
  'src/bot',
  'src/index',
  'src/adapter',
  'adapters',
  'cli',
];
const text = (file) => readFileSync(file, 'utf8');
const sources = ['src', 'adapters', 'cli'].flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => join(folder, file)),
);
/** The project's files that a file imports: values and types, at once or on demand. */
const importsOf = (file) =>
  [...text(file).matchAll(/(?:from |import ?\(?)'(\.[^']+)\.js'/g)].map(([, path]) =>
    join(dirname(file), `${path}.ts`),
  );

it('imports point one way, and src knows no platform or environment', () => {
  const layerOf = (path) => LAYERS.findIndex((layer) => new RegExp(`^${layer}`).test(path));
  const upward = sources.flatMap((file) =>
    importsOf(file)
      .filter((path) => layerOf(path) > layerOf(file))
      .map((path) => `${file} → ${path}`),
  );
  expect(upward).toEqual([]);
  const inSrc = (pattern) => sources.filter((file) => file.startsWith('src') && pattern.test(text(file)));
  expect(inSrc(/'discord\.js'|'@slack\//)).toEqual([]);
  // Where the user's cache folder lies is the system's convention, and no setting.
  expect(inSrc(/process\.env/)).toEqual(['src/model/folder.ts']);
});

it('no imports form a circle', () => {
  const circles = [];
  const visited = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' → '));
    if (visited.has(file)) return;
    visited.add(file);
    for (const imported of importsOf(file)) visit(imported, [...trail, file]);
  };
  for (const file of sources) visit(file, []);
  expect(circles).toEqual([]);
});

it('only the list of platforms names one in cli', () => {
  const names = new RegExp(PLATFORMS.map(({ name }) => name).join('|'), 'i');
  expect(sources.filter((file) => file.startsWith('cli') && names.test(text(file)))).toEqual(['cli/platforms.ts']);
});

it('the list of platforms loads none of their libraries', async () => {
  const script = `
    await import('./dist/cli/platforms.js');
    console.log(Object.keys((await import('node:module')).createRequire(import.meta.url).cache).join('\\n'));`;
  const run = new NodeProcess(['--input-type=module', '-e', script], {}, resolve('.'));
  expect(await run.exited).toBe(0);
  expect(run.stdout).not.toMatch(/node_modules.(?:@?discord|@slack|undici)/);
});

it('importing the package starts nothing and loads no platform library', async () => {
  const script = `
    const names = Object.keys(await import('delphi-oracle'));
    const loaded = Object.keys((await import('node:module')).createRequire(import.meta.url).cache);
    console.log(names.join(), loaded.filter((path) => /discord|slack|libsql|redis|pino/.test(path)).length);`;
  const run = new NodeProcess(['--input-type=module', '-e', script], {}, resolve('.'));
  expect([await run.exited, run.stdout]).toEqual([0, 'PackError,createOracle,generateResponse,loadModel 0\n']);
});

it('a shipped pack loads without a parser or a regex engine', async () => {
  const script = `
    const { createOracle } = await import('delphi-oracle');
    const { cache } = (await import('node:module')).createRequire(import.meta.url);
    const loaded = () => ['yaml', 'zod', 're2js', 'markdown-it', 'htmlparser2'].filter((name) => Object.keys(cache).some((path) => path.includes('node_modules/' + name)));
    const [oracle] = ['oracle', 'classic', '8ball', 'team-faq'].map((pack) => createOracle({ pack }));
    oracle.ask('Will I win?');
    console.log(JSON.stringify([loaded(), oracle.ask('My name is Ada').rule, loaded()]));`;
  const run = new NodeProcess(['--input-type=module', '-e', script], {}, resolve('.'));
  expect([await run.exited, JSON.parse(run.stdout)]).toEqual([0, [[], 'learn-name', ['re2js']]]);
});
