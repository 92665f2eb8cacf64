import type { Random } from '../common/random.js';
import { awaited, runNow } from '../common/steps.js';
import { NoRepeat } from '../reply/no-repeat.js';
import type { Facts } from '../reply/placeholders.js';
import type { RichText } from '../text/parts.js';
import type { Config } from './config.js';
import type { Turn } from './memory.js';
import type { Outcome } from './outcome.js';
import { readQuestion } from './question.js';
import { runStages } from './stages.js';

/** What the oracle is to take as known, where it has no memory. */
export interface Given {
  previous?: Turn | undefined;
  facts?: Facts;
  noRepeat?: NoRepeat;
}

/** Answers one message from what it is given, and keeps nothing. */
export function consult(config: Config, said: string | RichText, random: Random, given: Given = {}): Outcome {
  const { previous, facts = {}, noRepeat = new NoRepeat([], random) } = given;
  const resources = { random, noRepeat, facts: () => awaited(facts), name: () => awaited(undefined) };
  return runNow(runStages(config, readQuestion(said), previous, resources));
}
