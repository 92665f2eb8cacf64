import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { temporaryFolder } from './measuring.js';

const FOLDER = 'bench/faqs';
const packFolder = temporaryFolder();

export interface Faq {
  entries: { question: string | string[]; answer: string; rewordings: string[] }[];
  /** Questions of fact that the FAQ does not answer. */
  unanswered: string[];
  fortunes: string[];
}

/** The FAQs named on the command line, or else the project's own. */
export function readFaqs(): Faq[] {
  const named = process.argv.slice(2).map((file) => resolve(process.env.INIT_CWD ?? '.', file));
  const files = named.length > 0 ? named : readdirSync(FOLDER).map((file) => join(FOLDER, file));
  return files.map((file): Faq => JSON.parse(readFileSync(file, 'utf8')));
}

/** Writes the entries as a pack over the default one, and gives its path. Each rule's id is "faq-" and its place. */
export function packOf({ entries }: Faq, isKept = (_place: number): boolean => true): string {
  const rules = entries
    .map(({ question, answer }, place) => ({
      id: `faq-${place}`,
      like: question,
      replies: answer.replace(/[{}]/g, '$&$&'),
    }))
    .filter((_, place) => isKept(place));
  const path = join(packFolder, 'faq.yaml');
  writeFileSync(path, JSON.stringify({ format: 1, extends: 'oracle', rules }));
  return path;
}
