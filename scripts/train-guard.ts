// Trains one classifier for each file of examples in training/, against all the harmless ones.

import { writeFileSync } from 'node:fs';
import { readEnvironment } from '../cli/environment.js';
import { readEngineSettings } from '../cli/settings.js';
import { textsToEncode, type Weights } from '../src/guard/classifier.js';
import { readMessage } from '../src/message.js';
import type { Vector } from '../src/model/vector.js';
import { pack } from '../src/model/vector.js';
import { fitLogistic } from './guard/regression.js';
import { fingerprintOf, readExamples, VECTORS_FILE, WEIGHTS_FILE } from './guard/training.js';
import { encodeAll } from './guard/vector-cache.js';

const examples = readExamples();
const wholeText = (line: string): string => textsToEncode(readMessage(line))[0];
const all = [...examples.topics.values(), examples.harmless].flat();
const known = encodeAll(all.map(wholeText), readEngineSettings(readEnvironment()).model.folder);
const vectorsOf = (lines: readonly string[]): Vector[] => lines.map((line) => known.get(wholeText(line)) as Vector);

const harmless = vectorsOf(examples.harmless);
const topics: Weights['topics'] = {};
for (const [name, lines] of examples.topics) {
  console.log(`Training ${name} on ${lines.length} examples.`);
  topics[name] = { ...fitLogistic(vectorsOf(lines), harmless), examples: lines.length };
}
writeFileSync(WEIGHTS_FILE, `${JSON.stringify({ fingerprint: fingerprintOf(examples), topics } satisfies Weights)}\n`);
const packed = vectorsOf([...examples.topics.values()].flat()).map((vector) => Buffer.from(pack([vector])));
writeFileSync(VECTORS_FILE, Buffer.concat(packed));
