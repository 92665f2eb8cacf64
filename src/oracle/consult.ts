import type { Random } from '../common/random.js';
import type { Records } from '../common/records.js';
import type { Steps } from '../common/steps.js';
import { awaited, runAsync, runNow } from '../common/steps.js';
import { NoRepeat } from '../reply/no-repeat.js';
import type { Facts } from '../reply/placeholders.js';
import { savedFor } from '../saved/shelf.js';
import type { RichText } from '../text/parts.js';
import type { Config } from './config.js';
import type { Context, Resources } from './context.js';
import { gatherContext } from './context.js';
import { decide } from './decide.js';
import type { Turn } from './memory/memory.js';
import type { Model } from './model.js';
import type { Outcome } from './outcome.js';
import { readQuestion } from './question.js';

/** What the oracle is to take as known, where it has no memory. */
export interface Given {
  previous?: Turn | undefined;
  facts?: Facts;
  noRepeat?: NoRepeat;
  model?: Model | undefined;
}

const NO_RECORDS: Records = { readRecord: () => undefined, swapRecord: () => true };

export function contextFor(config: Config, said: string | RichText, random: Random, given: Given): Steps<Context> {
  const { previous, facts = {}, noRepeat = new NoRepeat([], random), model } = given;
  const resources: Resources = {
    random,
    noRepeat,
    model,
    facts: () => awaited(facts),
    name: () => awaited(undefined),
    sharedDraw: () => awaited(undefined),
    *withSaved(use) {
      return { value: yield* use(savedFor(NO_RECORDS, '', '', '')) };
    },
  };
  return gatherContext(config, readQuestion(said), previous, resources);
}

/** Answers one message from what it is given, and keeps nothing. Any model must be a blocking one. */
export function consult(config: Config, said: string | RichText, random: Random, given: Given = {}): Outcome {
  return runNow(decide(runNow(contextFor(config, said, random, given))));
}

/** The same, where the model is not a blocking one. */
export async function consultInBackground(
  config: Config,
  said: RichText,
  random: Random,
  given: Given,
): Promise<Outcome> {
  return runAsync(decide(await runAsync(contextFor(config, said, random, given))));
}
