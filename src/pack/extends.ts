import { readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { many } from '../common/many.js';
import { decodeText, EncodingError } from '../text/decode.js';
import { LIMITS } from './limits.js';
import { explainMissing, locate, shippedPackNames } from './locate.js';
import type { PackFile } from './pack-file.js';
import { readPackFile } from './prebuilt.js';
import type { Place, Problem } from './problems.js';
import { decodeSheet } from './sheets/decode.js';
import { formOf, parseSheet } from './sheets/sheet.js';

/** A file, with the files that its `extends` names. */
interface Branch {
  path: string;
  file: PackFile;
  extended: Branch[];
}

const MIB = 2 ** 20;
const TOO_MANY_FILES = `"extends" reaches over ${LIMITS.files} files. Merge some.`;

interface Reach {
  /** The highest in rank comes first. */
  files: PackFile[];
  /** The first file and its parts. */
  ownFiles: Set<PackFile>;
  paths: string[];
  problems: Problem[];
}

/** Reads a pack, by name or path or as given, and all that it extends, each once. */
export function followExtends(start: string | PackFile): Reach {
  const reader = new BranchReader();
  const root =
    typeof start === 'string' ? reader.follow(start, [], () => ({ file: start, line: 1 })) : reader.followGiven(start);
  return { files: inRankOrder(root), ownFiles: withParts(root), paths: [...reader.paths], problems: reader.problems };
}

/** A file comes after all that extend it, or a shared pack's catch-all would hide the second pack that extends it. */
function inRankOrder(root: Branch | undefined): PackFile[] {
  const lowestFirst = new Set<PackFile>();
  const add = ({ file, extended }: Branch): void => {
    if (lowestFirst.has(file)) return;
    for (const branch of extended.toReversed()) add(branch);
    lowestFirst.add(file);
  };
  if (root) add(root);
  return [...lowestFirst].reverse();
}

const isPart = ({ file }: Branch): boolean => file.source.part === 'true';

function withParts(root: Branch | undefined): Set<PackFile> {
  const own = new Set(many(root));
  // A set's iterator also visits what is added on the way.
  for (const { extended } of own) for (const part of extended.filter(isPart)) own.add(part);
  return new Set([...own].map(({ file }) => file));
}

class BranchReader {
  readonly paths = new Set<string>();
  readonly problems: Problem[] = [];
  private readonly shippedNames = shippedPackNames();
  private readonly byRealPath = new Map<string, Branch>();
  private bytesRead = 0;

  /** `trail` leads from the first file to the one that names `wanted`. */
  follow(wanted: string, trail: readonly Branch[], wantedAt: () => Place): Branch | undefined {
    if (this.paths.size > LIMITS.files) return undefined;
    const path = locate(wanted, dirname(trail.at(-1)?.path ?? '.'), this.shippedNames);
    this.paths.add(path);
    try {
      return this.read(path, trail);
    } catch (error) {
      const place = error instanceof EncodingError ? { file: path, line: error.line } : wantedAt();
      this.report({ ...place, message: explainUnreadable(error, wanted, path) });
      return undefined;
    }
  }

  /** A pack that is in no file. The paths in its `extends` start from the working folder. */
  followGiven(file: PackFile): Branch {
    return this.extend({ path: '.', file, extended: [] }, []);
  }

  private read(path: string, trail: readonly Branch[]): Branch {
    if (this.paths.size > LIMITS.files) throw new Error(TOO_MANY_FILES);
    const realPath = realpathSync(path);
    const known = this.byRealPath.get(realPath);
    if (known && trail.includes(known)) {
      const cycle = [...trail.map((branch) => branch.path), path];
      throw new Error(`"extends" forms a cycle: ${cycle.join(' → ')}. Remove one of them.`);
    }
    if (known) return known;

    const bytes = this.readBytes(path);
    // A pack must be UTF-8 or UTF-16, where a sheet may be in an older code page.
    const sheet = /\.(?:ya?ml|json)$/i.test(path) ? { tabs: [{ text: decodeText(bytes) }] } : decodeSheet(bytes);
    const form = formOf(sheet, path);
    const file =
      form === 'pack' ? readPackFile(decodeText(bytes), path) : parseSheet(sheet, form, path, trail.length === 0);
    const branch: Branch = { path, file, extended: [] };
    const chain = [...trail, branch];
    if (trail.length === 0 && isPart(branch))
      throw new Error('This file is a part of a pack. Name the pack that extends it, or remove "part".');
    if (chain.filter((each) => !isPart(each)).length > LIMITS.extendsDepth)
      throw new Error(`Over ${LIMITS.extendsDepth} packs extend one another. Merge some.`);
    if (many(file.source.extends).length > LIMITS.files) throw new Error(TOO_MANY_FILES);
    this.byRealPath.set(realPath, branch);
    return this.extend(branch, trail);
  }

  private extend(branch: Branch, trail: readonly Branch[]): Branch {
    branch.extended = many(branch.file.source.extends).flatMap(
      (wanted, index) => this.follow(wanted, [...trail, branch], () => branch.file.placeOf(['extends', index])) ?? [],
    );
    return branch;
  }

  private readBytes(path: string): Uint8Array {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error(`${path} is not a file. Name the pack's or the FAQ's file.`);
    if (stats.size > LIMITS.fileBytes)
      throw new Error(`${path} is over ${LIMITS.fileBytes / MIB} MiB. Split it with "extends".`);
    this.bytesRead += stats.size;
    if (this.bytesRead > LIMITS.totalBytes)
      throw new Error(`The files together are over ${LIMITS.totalBytes / MIB} MiB. Extend fewer, or shorten them.`);
    return readFileSync(path);
  }

  private report(problem: Problem): void {
    const isRepeat = this.problems.some(({ file, message }) => file === problem.file && message === problem.message);
    if (!isRepeat && this.problems.length < LIMITS.problemsListed) this.problems.push(problem);
  }
}

function explainUnreadable(error: unknown, wanted: string, path: string): string {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT') return explainMissing(wanted, path);
  return code ? `"${wanted}" cannot be read (${code}). Check the path and its permissions.` : message;
}
