import { existsSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { once } from '../common/memo.js';
import { suggest } from './problems.js';

export const DEFAULT_PACK = 'oracle';

export const shippedFolder = once(() => join(dirname(createRequire(import.meta.url).resolve('#package')), 'packs'));

export function shippedPackNames(): string[] {
  return readdirSync(shippedFolder())
    .filter((file) => file.endsWith('.yaml'))
    .map((file) => file.slice(0, -'.yaml'.length));
}

export function locate(nameOrFile: string, folder: string, shippedNames: readonly string[]): string {
  if (shippedNames.includes(nameOrFile)) return join(shippedFolder(), `${nameOrFile}.yaml`);
  return isAbsolute(nameOrFile) ? nameOrFile : join(folder, nameOrFile);
}

/** Why nothing is at `path`, where `wanted` was looked for. */
export function explainMissing(wanted: string, path: string): string {
  const ending = ['.yaml', '.yml', '.csv', '.tsv', '.txt', '.md', '.json', '.xlsx'].find((each) =>
    existsSync(path + each),
  );
  if (ending) return `There is no file "${wanted}". Did you mean "${wanted}${ending}"?`;
  const owner = basename(dirname(wanted));
  const parts = join(shippedFolder(), owner);
  if (shippedPackNames().includes(owner) && existsSync(parts) && !existsSync(dirname(path)))
    return `The parts of the shipped pack "${owner}" are not here. Copy the folder ${parts} beside this file, or write "extends: ${owner}" in their place.`;
  return `There is no file or shipped pack "${wanted}". Check the path. ${suggest(wanted, shippedPackNames())}`;
}
