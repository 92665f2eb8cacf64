import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join } from 'node:path';
import { decodeText, EncodingError } from './decode.js';
import { LIMITS } from './limits.js';
import { compilePack, type Pack } from './pack.js';
import type { PackFile } from './pack-file.js';
import { readPackFile } from './prebuilt.js';
import { PackError, type Problem, suggest } from './problems.js';

export const DEFAULT_PACK = 'oracle';

export interface Inspection {
  pack: Pack;
  problems: Problem[];
  /** Every file that was read or looked for. */
  paths: string[];
}

function shippedFolder(): string {
  return join(dirname(createRequire(import.meta.url).resolve('#package')), 'packs');
}

export function shippedPackNames(): string[] {
  return readdirSync(shippedFolder())
    .filter((file) => file.endsWith('.yaml'))
    .map((file) => file.slice(0, -'.yaml'.length));
}

function locate(nameOrFile: string, folder: string): string {
  if (shippedPackNames().includes(nameOrFile)) return join(shippedFolder(), `${nameOrFile}.yaml`);
  return isAbsolute(nameOrFile) ? nameOrFile : join(folder, nameOrFile);
}

/** Reads a pack and those it extends, and lists their problems without throwing. */
export function inspectPack(nameOrFile: string): Inspection {
  const files: PackFile[] = [];
  const paths: string[] = [];
  const realPaths: string[] = [];
  const problems: Problem[] = [];
  let wanted: string | undefined = nameOrFile;
  while (wanted !== undefined) {
    const path = locate(wanted, dirname(paths.at(-1) ?? '.'));
    paths.push(path);
    try {
      const realPath = realpathSync(path);
      if (realPaths.includes(realPath))
        throw new Error(`"extends" forms a cycle: ${paths.join(' → ')}. Remove one of them.`);
      if (realPaths.push(realPath) > LIMITS.extendsDepth)
        throw new Error(`Over ${LIMITS.extendsDepth} packs extend one another. Merge some.`);
      const file = readPackFile(readText(path), path);
      files.push(file);
      wanted = file.source.extends;
    } catch (error) {
      const wantedAt = files.at(-1)?.placeOf(['extends']) ?? { file: nameOrFile, line: 1 };
      const place = error instanceof EncodingError ? { file: path, line: error.line } : wantedAt;
      problems.push({ ...place, message: explainUnreadable(error, wanted ?? path, path) });
      break;
    }
  }
  const compiled = compilePack(files);
  return { pack: compiled.pack, problems: [...problems, ...compiled.problems], paths };
}

export function loadPack(nameOrFile: string = DEFAULT_PACK): Pack {
  const { pack, problems } = inspectPack(nameOrFile);
  if (problems.length > 0) throw new PackError(problems);
  return pack;
}

function readText(path: string): string {
  const stats = statSync(path);
  if (!stats.isFile()) throw new Error(`${path} is not a file. Name the pack's YAML file.`);
  if (stats.size > LIMITS.fileBytes)
    throw new Error(`${path} is over ${LIMITS.fileBytes / 2 ** 20} MiB. Split it with "extends".`);
  return decodeText(readFileSync(path));
}

function explainUnreadable(error: unknown, wanted: string, path: string): string {
  const ending = ['.yaml', '.yml', '.txt'].find((each) => existsSync(path + each));
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT' && ending) return `There is no file "${wanted}". Did you mean "${wanted}${ending}"?`;
  if (code === 'ENOENT')
    return `There is no file or shipped pack "${wanted}". Check the path. ${suggest(wanted, shippedPackNames())}`;
  return code ? `"${wanted}" cannot be read (${code}). Check the path and its permissions.` : message;
}
