// What the sentence model costs: memory, and a reply's time beside that of encoding alone.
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
  return process.memoryUsage().rss / 2 ** 20;
}

const without = megabytesAfterAsking(undefined);
const model = await loadModel();
printRatio('Resident memory with the model / without', megabytesAfterAsking(model), without, 'MB');

const [oracle, encoder] = [createOracle({ model }), new BlockingEncoder(model.folder, console.error)];
encoder.encode(['The first call loads it.']);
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
