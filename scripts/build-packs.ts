import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { many } from '../src/common/many.js';
import { PatternError } from '../src/common/pattern-error.js';
import { compilePhrase } from '../src/match/phrase.js';
import { outlineRegex } from '../src/match/regex.js';
import { REQUESTS } from '../src/oracle/built-in.js';
import { storePack } from '../src/pack/default-rulebook.js';
import { DEFAULT_PACK, inspectPack } from '../src/pack/load.js';
import { parsePackFile } from '../src/pack/pack-file.js';
import type { PrebuiltPacks } from '../src/pack/prebuilt.js';
import { decodeText } from '../src/text/decode.js';

const files = readdirSync('packs', { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.yaml'))
  .flatMap((file): PrebuiltPacks['files'] => {
    const text = decodeText(readFileSync(`packs/${file}`));
    const { source, rules, ids, problems } = parsePackFile(text, file);
    // A pack with problems is left to report them when it is used.
    return problems.length > 0 ? [] : [[text, { source, rules, ids }]];
  });
const rules = files.flatMap(([, parsed]) => parsed.rules);

function compiled<Result>(sources: string[], compile: (source: string) => Result): [string, Result][] {
  return [...new Set(sources)].flatMap((source): [string, Result][] => {
    try {
      return [[source, compile(source)]];
    } catch (error) {
      if (error instanceof PatternError) return [];
      throw error;
    }
  });
}

const regexes = compiled(
  rules.flatMap((rule) => many(rule?.regex)),
  outlineRegex,
);
const written = rules.flatMap((rule) => [...many(rule?.match), ...many(rule?.unless)]);
const phrases = compiled([...written, ...Object.values(REQUESTS).flat()], compilePhrase);
const packs: PrebuiltPacks = { files, regexes, phrases };
writeFileSync(new URL('../prebuilt-packs.json', import.meta.url), JSON.stringify(packs));

// If the pack has problems, nothing is stored, so that it is read afresh and reports them.
const { pack, paths, problems } = inspectPack(DEFAULT_PACK);
const names = paths.map((path) => relative('packs', path));
writeFileSync(new URL('../default-rulebook.txt', import.meta.url), problems.length > 0 ? '' : storePack(pack, names));
