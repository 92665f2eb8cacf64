import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { watchPack } from '../../cli/pack-watcher.js';
import { readImport } from '../../src/community/import.js';
import { createOracle } from '../../src/index.js';
import { inspectPack, loadPack, shippedPackNames } from '../../src/pack/load.js';
import { folderWith } from '../support/fixtures.js';

/** A pack with one rule, which answers its own id. */
const pack = (id, extended = [], more = '') =>
  `format: 1\n${extended.length > 0 ? `extends: [${extended}]\n` : ''}rules: [{id: ${id}, match: ${id}, replies: ${id}, examples: ${id}}]\n${more}`;
const top = (files) => join(folderWith(files), 'top');
const idsOf = (file) => loadPack(file).rulebook.rules.map(({ id }) => id);
const problemsOf = (path) =>
  inspectPack(path).problems.map(({ file, line, message }) => `${basename(file)}:${line}: ${message}`);
const numbered = (count, name) => Array.from({ length: count }, (_, index) => `${name}${index}`);

/** `length` packs that extend one another, the last of which extends `end`. */
function chain(length, end) {
  const names = ['top', ...numbered(length - 1, 'link')];
  return top(Object.fromEntries(names.map((name, index) => [name, pack(name, [names[index + 1] ?? end])])));
}

describe('a list under "extends"', () => {
  it('ranks earlier entries first, for rules, lists and the greeting', () => {
    const file = top({
      top: 'format: 1\nextends: [a, b]\nrules: [{id: top, replies: "{who} {what}"}]',
      a: pack('a', ['under-a'], 'lists: {who: Ann}\ngreeting: from a'),
      'under-a': pack('under-a'),
      b: pack('b', [], 'lists: {who: Bob, what: bakes}\ngreeting: from b'),
    });
    expect(idsOf(file)).toEqual(['top', 'a', 'under-a', 'b']);
    expect(createOracle({ pack: file }).ask('x').reply).toBe('Ann bakes');
    expect(loadPack(file).greeting).toBe('from a');
  });

  it('uses a shared pack once, after all that extend it', () => {
    const file = top({ top: pack('top', ['team-faq', 'b', 'b']), b: pack('b', ['oracle']) });
    const oracle = idsOf('oracle');
    expect(idsOf(file)).toEqual(['top', ...idsOf('team-faq').slice(0, -oracle.length), 'b', ...oracle]);
  });

  it('knows a file by any of its names', () => {
    const folder = folderWith({ top: pack('top', ['a', 'link']), a: pack('a') });
    symlinkSync('a', join(folder, 'link'));
    expect(idsOf(join(folder, 'top'))).toEqual(['top', 'a']);
  });

  it('reports each entry that is missing or forms a cycle, on its line', () => {
    const file = top({ top: 'format: 1\nextends:\n  - orcale\n  - a\n  - gone', a: pack('a', ['top']) });
    expect(problemsOf(file)).toEqual([
      expect.stringMatching(/^top:3: .*Did you mean "oracle"/),
      expect.stringMatching(/^a:2: "extends" forms a cycle: .*top → .*a → .*top\./),
      expect.stringMatching(/^top:5: There is no file or shipped pack "gone"/),
    ]);
  });

  it('is not taken by an import, which names one shipped pack', () => {
    expect(readImport({ tabs: [{ text: 'format: 1\nextends: [classic]' }] }).pack).toBe('classic');
    for (const list of ['[oracle, classic]', '[./package.json]'])
      expect(() => readImport({ tabs: [{ text: `format: 1\nextends: ${list}` }] })).toThrow('only name a shipped pack');
  });

  it('is watched in every file, one that is still missing included', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout'] });
    onTestFinished(() => vi.useRealTimers());
    const folder = folderWith({ top: pack('top', ['a', 'b']), a: pack('a'), b: pack('b') });
    const file = join(folder, 'top');
    const current = watchPack(file, inspectPack(file), { info() {}, error() {} });
    const idsAfterWriting = async (name, content) => {
      writeFileSync(join(folder, name), content);
      await vi.advanceTimersByTimeAsync(2000);
      return current().rules.map(({ id }) => id);
    };
    expect(await idsAfterWriting('b', pack('edited', ['c']))).toEqual(['top', 'a', 'b']);
    expect(await idsAfterWriting('c', pack('c'))).toEqual(['top', 'a', 'edited', 'c']);
  });
});

describe('a part', () => {
  const PART = 'part: true';

  it('is checked with its own pack, and not with one that extends that pack', () => {
    const folder = folderWith({
      top: pack('top', ['a', 'other']),
      a: pack('a', ['b'], PART),
      b: pack('b', [], PART),
      other: pack('other', ['c'], 'part: false'),
      c: pack('c', [], PART),
    });
    const { examples, ownRules } = loadPack(join(folder, 'top'));
    expect(examples.map(({ ask, place }) => [ask, basename(place().file)].join())).toEqual(['top,top', 'a,a', 'b,b']);
    expect(ownRules).toHaveLength(3);
  });

  it.each([
    [{ top: pack('x', ['a']), a: pack('x', [], PART) }, /^a:2: Duplicate id "x", first used on line 3 of .*top\./],
    [{ top: pack('top', [], PART) }, /^top:1: .*Name the pack that extends it/],
    [{ top: pack('top', [], 'part: yes') }, /^top:3: "part" must be true or false/],
  ])('has problem %#', (files, expected) => expect(problemsOf(top(files))).toEqual([expect.stringMatching(expected)]));
});

describe('the default pack', () => {
  it('owns all of its rules, and its parts have no names of their own', () => {
    const { ownRules, rulebook } = loadPack('oracle');
    expect(ownRules.map(({ rule }) => rule)).toEqual(rulebook.rules);
    expect(shippedPackNames()).toEqual(['8ball', 'classic', 'oracle', 'plain', 'team-faq']);
  });

  it('says what a copy lacks, and is whole once that is copied too', () => {
    const folder = folderWith({ 'mine.yaml': readFileSync('packs/oracle.yaml') });
    const copy = join(folder, 'mine.yaml');
    const problems = problemsOf(copy);
    expect(problems).toHaveLength(1);
    const [, parts] = /Copy the folder (.+) beside this file/.exec(problems[0]);
    cpSync(parts, join(folder, 'oracle'), { recursive: true });
    expect(loadPack(copy).examples).toHaveLength(loadPack('oracle').examples.length);
  });
});

describe('the bounds of "extends"', () => {
  it('allow a chain of 8 packs, the last of them shipped', () => {
    expect(problemsOf(chain(7, 'oracle'))).toEqual([]);
    expect(problemsOf(chain(8, 'oracle'))).toEqual([expect.stringContaining('Over 8 packs')]);
  });

  it('allow 64 files', () => {
    const wide = (names) =>
      top({ top: pack('top', names), ...Object.fromEntries(names.map((name) => [name, pack(name)])) });
    expect(problemsOf(wide(numbered(63, 'p')))).toEqual([]);
    for (const count of [64, 70])
      expect(problemsOf(wide(numbered(count, 'p')))).toEqual([expect.stringContaining('over 64 files')]);
  });

  it('allow 32 MiB', () => {
    const names = numbered(9, 'p');
    const big = `format: 1\n# ${'x'.repeat(4_000_000)}`;
    const file = top({ top: pack('top', names), ...Object.fromEntries(names.map((name) => [name, big])) });
    expect(problemsOf(file)).toEqual([expect.stringContaining('over 32 MiB')]);
  });
});
