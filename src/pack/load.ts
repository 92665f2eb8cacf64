import type { Work } from '../common/slices.js';
import { atOnce } from '../common/slices.js';
import { followExtends } from './extends.js';
import { DEFAULT_PACK } from './locate.js';
import { compiling, type Pack } from './pack.js';
import type { PackFile } from './pack-file.js';
import { PackError, type Problem } from './problems.js';

export { DEFAULT_PACK, shippedPackNames } from './locate.js';

export interface Inspection {
  pack: Pack;
  problems: Problem[];
  /** Every file that was read or looked for. */
  paths: string[];
  /** The highest in rank comes first. */
  files: readonly PackFile[];
  /** The first file and its parts. */
  ownFiles: ReadonlySet<PackFile>;
}

/** Reads a pack and those it extends, and lists their problems without throwing. */
export function inspectPack(start: string | PackFile): Inspection {
  return atOnce(inspecting(start));
}

export function* inspecting(start: string | PackFile): Work<Inspection> {
  const { files, ownFiles, paths, problems } = followExtends(start);
  const compiled = yield* compiling(files, ownFiles);
  return { pack: compiled.pack, problems: [...problems, ...compiled.problems], paths, files, ownFiles };
}

export function loadPack(start: string | PackFile = DEFAULT_PACK): Pack {
  const { pack, problems } = inspectPack(start);
  if (problems.length > 0) throw new PackError(problems);
  return pack;
}
