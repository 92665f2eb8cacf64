import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const pathOf = (name: string): string => createRequire(import.meta.url).resolve(name);

/** Reads JSON that the build wrote, by its name under "imports" in package.json. */
export function readBuiltFile<Content>(name: string): Content {
  return JSON.parse(readFileSync(pathOf(name), 'utf8'));
}

/** Large ASCII text, which is read without being parsed or copied. */
export function readBuiltText(name: string): string {
  return readFileSync(pathOf(name), 'latin1');
}

export function readBuiltBytes(name: string): Buffer {
  return readFileSync(pathOf(name));
}
