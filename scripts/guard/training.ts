import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { MODEL } from '../../src/model/files.js';

const FOLDER = 'training';
const HARMLESS = `${FOLDER}/harmless`;

export const WEIGHTS_FILE = `${FOLDER}/weights.json`;
export const VECTORS_FILE = `${FOLDER}/vectors.bin`;

export interface Examples {
  /** By the name of the topic's file. */
  topics: Map<string, string[]>;
  harmless: string[];
}

const namesIn = (folder: string): string[] =>
  readdirSync(folder)
    .flatMap((file) => /^(.+)\.txt$/.exec(file)?.[1] ?? [])
    .sort();

/** Blank lines and those that start with "#" are passed over. */
function linesOf(folder: string, name: string): string[] {
  const lines = readFileSync(`${folder}/${name}.txt`, 'utf8').split('\n');
  return lines.map((line) => line.trim()).filter((line) => line !== '' && !line.startsWith('#'));
}

export function readExamples(): Examples {
  return {
    topics: new Map(namesIn(FOLDER).map((name) => [name, linesOf(FOLDER, name)])),
    harmless: namesIn(HARMLESS).flatMap((name) => linesOf(HARMLESS, name)),
  };
}

/** Stored with the weights, so that a test can tell when they are stale. */
export function fingerprintOf({ topics, harmless }: Examples): string {
  return createHash('sha256')
    .update(JSON.stringify([MODEL.revision, [...topics], harmless]))
    .digest('hex');
}
