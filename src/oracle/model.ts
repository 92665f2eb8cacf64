import { awaited, type Steps } from '../common/steps.js';
import { holdsWords } from '../draws/kinds.js';
import { type MeaningIndex, wordingsIn } from '../faq/meaning-index.js';
import { classify, type Scores, textsToEncode } from '../guard/classifier.js';
import type { Rulebook } from '../match/rulebook.js';
import { isWholeDraw, type Message } from '../message.js';
import type { BlockingEncoder } from '../model/blocking-encoder.js';
import type { Encoder } from '../model/thread.js';
import type { Vector } from '../model/vector.js';
import { pack } from '../model/vector.js';

/** The sentence model, as a turn uses it. */
export interface Model extends Encoder {
  /** Undefined until the rulebook's FAQ is encoded. It is matched by words meanwhile. */
  indexOf(rulebook: Rulebook): MeaningIndex | undefined;
}

/** What the model makes of a message. */
export interface Meaning {
  vector: Vector;
  scores: Scores;
}

/** About a minute's work, which a caller that waits for its answer can bear once. */
const MOST_WORDINGS_AT_ONCE = 1000;

export function* meaningOf(message: Message, model: Model | undefined): Steps<Meaning | undefined> {
  const { draw, body, reading } = message;
  // The model knows only English.
  if (!model || reading.language || body.length === 0) return undefined;
  if (isWholeDraw(message) && draw?.label.length === 0 && !holdsWords(draw.plan)) return undefined;
  const vectors = yield* awaited(model.encode(textsToEncode(message)));
  return vectors?.[0] && { vector: vectors[0], scores: classify(vectors) };
}

/** For the library and the terminal, which wait for it. A FAQ is encoded when it is first needed. */
export function blockingModel(encoder: BlockingEncoder): Model {
  const indexes = new WeakMap<Rulebook, MeaningIndex | undefined>();
  const encodeFaq = (rulebook: Rulebook): MeaningIndex | undefined => {
    const wordings = wordingsIn(rulebook);
    if (wordings.length > MOST_WORDINGS_AT_ONCE) return undefined;
    const index = wordings.flatMap((wording) => {
      const vectors = encoder.encode(wording.texts);
      return vectors ? { ...wording, vector: pack(vectors) } : [];
    });
    return index.length === wordings.length ? index : undefined;
  };
  return {
    encode: (texts) => encoder.encode(texts),
    indexOf(rulebook) {
      if (!indexes.has(rulebook)) indexes.set(rulebook, encodeFaq(rulebook));
      return indexes.get(rulebook);
    },
  };
}
