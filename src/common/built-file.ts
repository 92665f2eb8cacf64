import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** Reads JSON that the build wrote, by its name under "imports" in package.json. */
export function readBuiltFile<Content>(name: string): Content {
  return JSON.parse(readFileSync(createRequire(import.meta.url).resolve(name), 'utf8'));
}
