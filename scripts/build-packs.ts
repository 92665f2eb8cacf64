import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { REQUESTS } from '../src/oracle/built-in.js';
import { decodeText } from '../src/rules/decode.js';
import { many } from '../src/rules/format.js';
import { parsePackFile } from '../src/rules/pack-file.js';
import { compilePhrase, PatternError } from '../src/rules/phrase.js';
import type { PrebuiltPacks } from '../src/rules/prebuilt.js';
import { outlineRegex } from '../src/rules/regex.js';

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
