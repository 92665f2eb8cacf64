// Trains one classifier for each file of examples in training/, against all the harmless ones.

import { writeFileSync } from 'node:fs';
import { readEnvironment } from '../cli/environment.js';
import { readEngineSettings } from '../cli/settings.js';
import { type Classifier, looksLike, textsToEncode, type Weights } from '../src/guard/classifier.js';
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
const classifiers: Classifier[] = [];
for (const [name, lines] of examples.topics) {
  console.log(`Training ${name} on ${lines.length} examples.`);
  const vectors = vectorsOf(lines);
  const { weights, bias } = fitLogistic(vectors, harmless);
  topics[name] = { weights, bias, examples: lines.length };
  classifiers.push({ weights: Float32Array.from(weights), bias, examples: vectors.map((vector) => pack([vector])) });
}
console.log('Finding the harmless examples that look like a topic.');
const lookAlikes = harmless.filter((vector) => classifiers.some((classifier) => looksLike(vector, classifier)));

const weights: Weights = { fingerprint: fingerprintOf(examples), topics, lookAlikes: lookAlikes.length };
writeFileSync(WEIGHTS_FILE, `${JSON.stringify(weights)}\n`);
const packed = [...classifiers.flatMap((each) => each.examples), ...lookAlikes.map((vector) => pack([vector]))];
writeFileSync(VECTORS_FILE, Buffer.concat(packed.map((vector) => Buffer.from(vector))));
