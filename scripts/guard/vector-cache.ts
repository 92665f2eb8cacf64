import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { BlockingEncoder } from '../../src/model/blocking-encoder.js';
import { MODEL } from '../../src/model/files.js';
import type { Vector } from '../../src/model/vector.js';

const CACHE = `build/vectors-${MODEL.revision}.bin`;
const SAVE_EVERY = 1000;

/** Encoding every example takes minutes, so only new ones are encoded. */
export function encodeAll(texts: readonly string[], modelFolder: string): Map<string, Vector> {
  const vectors: Map<string, Vector> = existsSync(CACHE) ? deserialize(readFileSync(CACHE)) : new Map();
  const encoder = new BlockingEncoder(modelFolder, (problem) => {
    throw new Error(problem);
  });
  const missing = [...new Set(texts)].filter((text) => !vectors.has(text));
  mkdirSync('build', { recursive: true });
  for (let start = 0; start < missing.length; start += SAVE_EVERY) {
    console.log(`Encoded ${start} of ${missing.length} new examples.`);
    for (const text of missing.slice(start, start + SAVE_EVERY))
      vectors.set(text, encoder.encode([text])?.[0] as Vector);
    writeFileSync(CACHE, serialize(vectors));
  }
  return vectors;
}
