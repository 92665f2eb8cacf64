import { readBuiltBytes, readBuiltFile } from '../common/built-file.js';
import { once } from '../common/memo.js';
import type { Message } from '../message.js';
import type { PackedVector } from '../model/vector.js';
import { cosine, DIMENSIONS, dot, type Vector } from '../model/vector.js';
import { plainText } from '../text/parts.js';
import { unmasked } from './words.js';

/** The classifier's score for each training file, from 0 to 1. */
export type Scores = Readonly<Record<string, number>>;

/** Written by `npm run train`. A separate file has the packed vectors: each topic's examples, then the look-alikes. */
export interface Weights {
  fingerprint: string;
  topics: Record<string, { weights: number[]; bias: number; examples: number }>;
  /** The number of hard negatives: harmless examples that are near a topic. */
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
 * A linear classifier also accepts inputs that are far from every example. So `weight` × (the similarity to the two
 * nearest examples − `neutral`) is added to the log-odds. They fall at the same rate where harmless examples are
 * nearer.
 */
const NEIGHBOUR_ADJUSTMENT = { neutral: 0.535, weight: 20 };
/** Below these log-odds, the nearest-neighbour search is skipped. */
const MIN_LOG_ODDS = -3;

/** A longer message is also encoded in pieces, since one embedding can dilute a harmful sentence. */
const MAX_UNSPLIT_WORDS = 20;
/** A shorter sentence is too short to classify, and is joined to its neighbour. */
const MIN_PIECE_WORDS = 4;
const MAX_PIECES = 12;

/** The whole message, and then each sentence of a long one. */
export function textsToEncode(message: Message): [string, ...string[]] {
  const text = plainText(unmasked(message).content);
  const words = text.split(/\s+/);
  if (words.length <= MAX_UNSPLIT_WORDS) return [text];
  const shortest = Math.max(MIN_PIECE_WORDS, words.length / MAX_PIECES);
  const pieces: string[] = [];
  let start = 0;
  for (const [index, word] of words.entries()) {
    const length = index + 1 - start;
    const isLast = index === words.length - 1;
    if (!isLast && length < Math.max(shortest, /[.!?]$/.test(word) ? 0 : MAX_UNSPLIT_WORDS)) continue;
    pieces.push(words.slice(Math.min(start, index + 1 - MIN_PIECE_WORDS), index + 1).join(' '));
    start = index + 1;
  }
  return [text, ...pieces];
}

/** Scores a message's pieces, and takes the maximum for each topic. */
export function classify(vectors: readonly Vector[]): Scores {
  const { classifiers, lookAlikes } = trained();
  const pieces = vectors.map((vector) => ({ vector, toHarmless: once(() => neighbourSimilarity(vector, lookAlikes)) }));
  return Object.fromEntries(
    classifiers.map(([name, classifier]) => {
      const highest = Math.max(...pieces.map(({ vector, toHarmless }) => logOdds(vector, classifier, toHarmless)));
      return [name, 1 / (1 + Math.exp(-highest))];
    }),
  );
}

/** Whether a harmless example is near enough to the topic to keep as a hard negative. */
export const looksLike = (harmless: Vector, classifier: Classifier): boolean =>
  logOdds(harmless, classifier, () => 0) >= MIN_LOG_ODDS;

function logOdds(vector: Vector, { weights, bias, examples }: Classifier, toHarmless: () => number): number {
  const linear = dot(vector, weights) + bias;
  if (linear < MIN_LOG_ODDS) return linear;
  const toTopic = neighbourSimilarity(vector, examples);
  const odds = linear + NEIGHBOUR_ADJUSTMENT.weight * (toTopic - NEIGHBOUR_ADJUSTMENT.neutral);
  // Negative log-odds already mean harmless, so skip the search of harmless examples.
  return odds < 0 ? odds : odds - NEIGHBOUR_ADJUSTMENT.weight * Math.max(0, toHarmless() - toTopic);
}

/** The mean cosine to the two nearest examples. */
function neighbourSimilarity(vector: Vector, examples: readonly PackedVector[]): number {
  let [nearest, next] = [0, 0];
  for (const example of examples) {
    const similarity = cosine(vector, example);
    if (similarity > next) [nearest, next] = [Math.max(nearest, similarity), Math.min(nearest, similarity)];
  }
  return (nearest + next) / 2;
}
