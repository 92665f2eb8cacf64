import { readBuiltBytes, readBuiltFile } from '../common/built-file.js';
import { once } from '../common/memo.js';
import type { Message } from '../message.js';
import type { PackedVector } from '../model/vector.js';
import { cosine, DIMENSIONS, dot, type Vector } from '../model/vector.js';
import { plainText } from '../text/parts.js';
import { unmasked } from './words.js';

/** For each file of examples, how like them a message is, from 0 to 1. */
export type Scores = Readonly<Record<string, number>>;

/** What `npm run train` writes. Packed vectors are in a file beside it: each topic's examples, then the look-alikes. */
export interface Weights {
  fingerprint: string;
  topics: Record<string, { weights: number[]; bias: number; examples: number }>;
  /** How many harmless examples are near enough to a topic to be worth keeping. */
  lookAlikes: number;
}

export interface Classifier {
  weights: Vector;
  bias: number;
  examples: PackedVector[];
}

const trained = once((): { classifiers: [string, Classifier][]; lookAlikes: PackedVector[] } => {
  const { topics, lookAlikes } = readBuiltFile<Weights>('#guard-weights');
  const packed = new Int8Array(readBuiltBytes('#guard-examples'));
  let count = 0;
  const next = (length: number): PackedVector[] =>
    Array.from({ length }, () => packed.subarray(count * DIMENSIONS, ++count * DIMENSIONS));
  const classifiers = Object.entries(topics).map(([name, { weights, bias, examples }]): [string, Classifier] => [
    name,
    { weights: Float32Array.from(weights), bias, examples: next(examples) },
  ]);
  return { classifiers, lookAlikes: next(lookAlikes) };
});

/**
 * A straight boundary also takes in much that is like no example at all. So the log-odds rise or fall with how near
 * the two nearest examples are, from this cosine. They fall as steeply where harmless examples are nearer still.
 */
const NEARNESS = { neutral: 0.535, weight: 20 };
/** From lower log-odds, the examples are not worth looking through. */
const FAR_OUTSIDE = -3;

/** In a message of more words, one sentence can be lost among the others. */
const WORDS_READ_AS_ONE = 20;
/** A shorter sentence says too little alone, and is read with its neighbour. */
const SHORTEST_PIECE = 4;
const MOST_PIECES = 12;

/** The whole message, and then each sentence of a long one. */
export function textsToEncode(message: Message): [string, ...string[]] {
  const text = plainText(unmasked(message).content);
  const words = text.split(/\s+/);
  if (words.length <= WORDS_READ_AS_ONE) return [text];
  const shortest = Math.max(SHORTEST_PIECE, words.length / MOST_PIECES);
  const pieces: string[] = [];
  let start = 0;
  for (const [index, word] of words.entries()) {
    const length = index + 1 - start;
    const isLast = index === words.length - 1;
    if (!isLast && length < Math.max(shortest, /[.!?]$/.test(word) ? 0 : WORDS_READ_AS_ONE)) continue;
    pieces.push(words.slice(Math.min(start, index + 1 - SHORTEST_PIECE), index + 1).join(' '));
    start = index + 1;
  }
  return [text, ...pieces];
}

/** A message scores as its highest piece does. */
export function classify(vectors: readonly Vector[]): Scores {
  const { classifiers, lookAlikes } = trained();
  const pieces = vectors.map((vector) => ({ vector, toHarmless: once(() => nearness(vector, lookAlikes)) }));
  return Object.fromEntries(
    classifiers.map(([name, classifier]) => {
      const highest = Math.max(...pieces.map(({ vector, toHarmless }) => logOdds(vector, classifier, toHarmless)));
      return [name, 1 / (1 + Math.exp(-highest))];
    }),
  );
}

/** Whether a harmless example could be mistaken for the topic, or stands near messages that could. */
export const looksLike = (harmless: Vector, classifier: Classifier): boolean =>
  logOdds(harmless, classifier, () => 0) >= FAR_OUTSIDE;

function logOdds(vector: Vector, { weights, bias, examples }: Classifier, toHarmless: () => number): number {
  const linear = dot(vector, weights) + bias;
  if (linear < FAR_OUTSIDE) return linear;
  const toTopic = nearness(vector, examples);
  const odds = linear + NEARNESS.weight * (toTopic - NEARNESS.neutral);
  // A message that is likelier harmless already is spared the second search.
  return odds < 0 ? odds : odds - NEARNESS.weight * Math.max(0, toHarmless() - toTopic);
}

/** The mean cosine to the two nearest examples. */
function nearness(vector: Vector, examples: readonly PackedVector[]): number {
  let [nearest, next] = [0, 0];
  for (const example of examples) {
    const similarity = cosine(vector, example);
    if (similarity > next) [nearest, next] = [Math.max(nearest, similarity), Math.min(nearest, similarity)];
  }
  return (nearest + next) / 2;
}
