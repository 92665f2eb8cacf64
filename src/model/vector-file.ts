// A cache of FAQ vectors beside the model, for the terminal and the library. Losing it only costs time.

import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MODEL } from './files.js';
import { fromBase64, type PackedVector, toBase64 } from './vector.js';

const FORMAT = 1;
/** About 3 MB. The oldest are dropped first. */
const MOST_VECTORS = 5000;

const pathIn = (folder: string): string => join(folder, `faq-vectors-${FORMAT}-${MODEL.revision}.json`);

export function readVectorFile(folder: string): Map<string, PackedVector> {
  try {
    return fromBase64(JSON.parse(readFileSync(pathIn(folder), 'utf8')));
  } catch {
    return new Map();
  }
}

export function writeVectorFile(folder: string, vectors: ReadonlyMap<string, PackedVector>): void {
  const partial = `${pathIn(folder)}.${process.pid}`;
  try {
    writeFileSync(partial, JSON.stringify(toBase64([...vectors].slice(-MOST_VECTORS))));
    renameSync(partial, pathIn(folder));
  } catch {
    // The folder may be read-only, as it is in the container.
  }
}
