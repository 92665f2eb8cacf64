// What the sentence model costs: memory, and a reply's time beside that of encoding alone.
import { execFileSync } from 'node:child_process';
import { createOracle, loadModel, type SentenceModel } from '../src/index.js';
import { BlockingEncoder } from '../src/model/blocking-encoder.js';
import { OWN_QUESTIONS, readLabelled } from './labelled.js';
import { printRatio } from './measuring.js';

const questions = readLabelled(OWN_QUESTIONS)
  .map(({ question }) => question)
  .slice(0, 300);

function megabytesAfterAsking(model: SentenceModel | undefined): number {
  const oracle = createOracle({ model });
  for (const question of questions) oracle.ask(question);
  global.gc?.();
  const all = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss=,comm='], { encoding: 'utf8' }).trim().split('\n');
  const rows = all.map((row) => row.trim().split(/\s+/)).filter(([, , , command]) => command !== 'ps');
  return rows.reduce(
    (sum, [pid, parent, kib]) => sum + ([pid, parent].includes(`${process.pid}`) ? Number(kib) / 1024 : 0),
    0,
  );
}

const without = megabytesAfterAsking(undefined);
const model = await loadModel();
printRatio('Resident memory with the model / without', megabytesAfterAsking(model), without, 'MB');

const [oracle, encoder] = [createOracle({ model }), new BlockingEncoder(model.folder, console.error)];
// The runtime is optimised as it is used.
for (const question of questions) encoder.encode([question]);
let [replying, encoding] = [0, 0];
for (const question of questions) {
  const start = performance.now();
  oracle.ask(question, { user: question });
  const middle = performance.now();
  encoder.encode([question]);
  replying += middle - start;
  encoding += performance.now() - middle;
}
printRatio('A reply / the bare encoder', replying / questions.length, encoding / questions.length, 'ms');
