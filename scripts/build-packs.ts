import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { decodeText } from '../src/rules/decode.js';
import { parsePackFile } from '../src/rules/pack-file.js';
import type { PrebuiltPacks } from '../src/rules/prebuilt.js';

const packs = readdirSync('packs', { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.yaml'))
  .flatMap((file): PrebuiltPacks => {
    const text = decodeText(readFileSync(`packs/${file}`));
    const { source, rules, ids, problems } = parsePackFile(text, file);
    // A pack with problems is left to report them when it is used.
    return problems.length > 0 ? [] : [[text, { source, rules, ids }]];
  });
writeFileSync(new URL('../prebuilt-packs.json', import.meta.url), JSON.stringify(packs));
