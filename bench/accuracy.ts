import { resolve } from 'node:path';
import { createOracle } from '../src/index.js';
import { type Labelled, measure, OWN_QUESTIONS, readLabelled, type Share } from './labelled.js';

const oracle = createOracle();
const format = ({ count, of }: Share): string =>
  of === 0 ? 'none' : `${((100 * count) / of).toFixed(1)}% (${count}/${of})`;

function report(title: string, rows: Labelled[]): void {
  const { right, rightWithoutPronoun, wrong, kind } = measure(rows, (question) => oracle.ask(question));
  console.log(title);
  console.log(`  Yes/no restated right                   ${format(right)}`);
  console.log(`  The same, without auxiliary + pronoun   ${format(rightWithoutPronoun)}`);
  console.log(`  Restated wrongly                        ${format(wrong)}`);
  console.log(`  Kind right                              ${format(kind)}`);
}

try {
  const named = process.argv.slice(2);
  // npm runs scripts from the project's root, not from where it was called.
  const sets =
    named.length > 0
      ? named.map((file) => readLabelled(resolve(process.env.INIT_CWD ?? '.', file)))
      : [readLabelled(OWN_QUESTIONS)];
  for (const [index, rows] of sets.entries()) report(named[index] ?? `${OWN_QUESTIONS} (model-labelled)`, rows);
  if (sets.length > 1) report('All files', sets.flat());
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
