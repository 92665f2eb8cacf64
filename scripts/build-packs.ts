import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { decodeText } from '../src/rules/decode.js';
import { many } from '../src/rules/format.js';
import { parsePackFile } from '../src/rules/pack-file.js';
import { PatternError } from '../src/rules/phrase.js';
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
const regexes = files
  .flatMap(([, { rules }]) => rules.flatMap((rule) => many(rule?.regex)))
  .flatMap((source): PrebuiltPacks['regexes'] => {
    try {
      return [[source, outlineRegex(source)]];
    } catch (error) {
      if (error instanceof PatternError) return [];
      throw error;
    }
  });
const packs: PrebuiltPacks = { files, regexes };
writeFileSync(new URL('../prebuilt-packs.json', import.meta.url), JSON.stringify(packs));
