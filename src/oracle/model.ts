import type { Eventually } from '../common/steps.js';

import { type MeaningIndex, wordingsIn } from '../faq/meaning-index.js';
import type { Scores } from '../guard/classifier.js';
import type { Rulebook } from '../match/rulebook.js';

import type { BlockingEncoder } from '../model/blocking-encoder.js';
import type { Encoder } from '../model/process.js';
import { type PackedVector, pack, type Vector } from '../model/vector.js';
import { readVectorFile, writeVectorFile } from '../model/vector-file.js';

/** The sentence model, as a turn uses it. */
export interface Model extends Encoder {
  /** If true, a message that fails to encode is treated as unsafe. Otherwise the fallback is the word lists. */
  isInUse?(): boolean;
  /** Undefined until most of the rulebook's FAQ is encoded. Until then, the fallback is word matching. */
  indexOf(rulebook: Rulebook): Eventually<MeaningIndex | undefined>;
}

/** A message's embedding and classifier scores. */
export interface Meaning {
  vector: Vector;
  scores: Scores;
}

/** Limits the one-off blocking encode to about a minute. With more uncached wordings, the FAQ is matched by words. */
const MAX_UNCACHED_WORDINGS = 1000;

/** A synchronous model for the library and the terminal. A FAQ is encoded on first use, and cached on disk. */
export function blockingModel(encoder: BlockingEncoder): Model {
  const indexes = new WeakMap<Rulebook, MeaningIndex | undefined>();
  const encodeFaq = (rulebook: Rulebook): MeaningIndex | undefined => {
    const wordings = wordingsIn(rulebook);
    const known = readVectorFile(encoder.folder);
    const missing = wordings.filter((wording) => !known.has(wording.key));
    if (missing.length > MAX_UNCACHED_WORDINGS) return undefined;
    for (const wording of missing) {
      const vectors = encoder.encode(wording.texts);
      if (!vectors) return undefined;
      known.set(wording.key, pack(vectors));
    }
    const index = wordings.map((wording) => ({ ...wording, vector: known.get(wording.key) as PackedVector }));
    if (missing.length > 0) writeVectorFile(encoder.folder, known);
    return index;
  };
  return {
    encode: (texts) => encoder.encode(texts),
    indexOf(rulebook) {
      if (!indexes.has(rulebook)) indexes.set(rulebook, encodeFaq(rulebook));
      return indexes.get(rulebook);
    },
  };
}

/** Wraps the model so that each encode counts against this person's quota. */
export const modelFor = (person: string, model: Model | undefined): Model | undefined =>
  model && { ...model, encode: (texts) => model.encode(texts, person) };
