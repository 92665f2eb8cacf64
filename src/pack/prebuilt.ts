import { createRequire } from 'node:module';
import { once } from '../common/memo.js';
import type { Phrase } from '../match/phrase.js';
import type { RegexOutline } from '../match/regex.js';
import { type PackFile, parsePackFile } from './pack-file.js';

/** What the build made of the shipped packs, each thing under its whole text, so that an edited one is read afresh. */
export interface PrebuiltPacks {
  files: [text: string, parsed: Pick<PackFile, 'source' | 'rules' | 'ids'>][];
  regexes: [source: string, outline: RegexOutline][];
  phrases: [source: string, phrase: Phrase][];
}

const prebuilt = once((): PrebuiltPacks => createRequire(import.meta.url)('#prebuilt-packs'));

export function readPackFile(text: string, file: string): PackFile {
  const parsed = prebuilt().files.find(([builtFrom]) => builtFrom === text)?.[1];
  const withLines = once(() => parsePackFile(text, file));
  return parsed ? { ...parsed, problems: [], placeOf: (path) => withLines().placeOf(path) } : withLines();
}

export function prebuiltRegex(source: string): RegexOutline | undefined {
  return prebuilt().regexes.find(([builtFrom]) => builtFrom === source)?.[1];
}

const phrases = once(() => new Map(prebuilt().phrases));

export function prebuiltPhrase(source: string): Phrase | undefined {
  return phrases().get(source);
}
