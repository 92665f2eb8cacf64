import { resolve } from 'node:path';
import { createOracle } from '../src/index.js';
import { FROZEN_QUESTIONS, type Labelled, measure, OWN_QUESTIONS, readLabelled } from './labelled.js';
import { percentage } from './measuring.js';

// This measures the reading, which tact would withhold for some questions.
const oracle = createOracle({ tact: 'off' });

function report(title: string, rows: Labelled[]): void {
  const { right, rightWithoutPronoun, wrong, kind } = measure(rows, (question) => oracle.ask(question));
  console.log(title);
  console.log(`  Yes/no restated right                   ${percentage(right)}`);
  console.log(`  The same, without auxiliary + pronoun   ${percentage(rightWithoutPronoun)}`);
  console.log(`  Restated wrongly                        ${percentage(wrong)}`);
  console.log(`  Kind right                              ${percentage(kind)}`);
}

try {
  const named = process.argv.slice(2);
  // npm runs scripts from the project's root, not from where it was called.
  const files = named.map((file) => resolve(process.env.INIT_CWD ?? '.', file));
  const sets = (named.length > 0 ? files : [FROZEN_QUESTIONS, OWN_QUESTIONS]).map(readLabelled);
  const titles = named.length > 0 ? named : ['The frozen set (model-labelled)', 'The development set (model-labelled)'];
  for (const [index, rows] of sets.entries()) report(titles[index] ?? '', rows);
  if (named.length > 1) report('All files', sets.flat());
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
