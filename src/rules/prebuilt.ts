import { createRequire } from 'node:module';
import { once } from '../common/memo.js';
import { type PackFile, parsePackFile } from './pack-file.js';

/** The shipped packs as the build parsed them, each under its whole text, so that an edited one is parsed afresh. */
export type PrebuiltPacks = [text: string, parsed: Pick<PackFile, 'source' | 'rules' | 'ids'>][];

const prebuilt = once((): PrebuiltPacks => createRequire(import.meta.url)('#prebuilt-packs'));

export function readPackFile(text: string, file: string): PackFile {
  const parsed = prebuilt().find(([builtFrom]) => builtFrom === text)?.[1];
  const withLines = once(() => parsePackFile(text, file));
  return parsed ? { ...parsed, problems: [], placeOf: (path) => withLines().placeOf(path) } : withLines();
}
