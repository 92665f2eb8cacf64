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
  /** Whether a message that it fails to read should be treated as unsafe. Otherwise it is judged by its words. */
  isInUse?(): boolean;
  /** Undefined until most of the rulebook's FAQ is encoded. It is matched by words meanwhile. */
  indexOf(rulebook: Rulebook): Eventually<MeaningIndex | undefined>;
}

/** What the model makes of a message. */
export interface Meaning {
  vector: Vector;
  scores: Scores;
}

/** About a minute's work, which a caller that waits for its answer can bear once. */
const MOST_WORDINGS_AT_ONCE = 1000;

/** For the library and the terminal, which wait for it. A FAQ is encoded when it is first needed, and kept on disk. */
export function blockingModel(encoder: BlockingEncoder): Model {
  const indexes = new WeakMap<Rulebook, MeaningIndex | undefined>();
  const encodeFaq = (rulebook: Rulebook): MeaningIndex | undefined => {
    const wordings = wordingsIn(rulebook);
    const known = readVectorFile(encoder.folder);
    const missing = wordings.filter((wording) => !known.has(wording.key));
    if (missing.length > MOST_WORDINGS_AT_ONCE) return undefined;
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

/** The model, with all that it encodes counted against one person's share. */
export const modelFor = (person: string, model: Model | undefined): Model | undefined =>
  model && { ...model, encode: (texts) => model.encode(texts, person) };
