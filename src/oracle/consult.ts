import type { Random } from '../common/random.js';
import type { Records } from '../common/records.js';
import type { Steps } from '../common/steps.js';
import { awaited, runNow } from '../common/steps.js';
import { Dealer } from '../reply/decks.js';
import type { Facts } from '../reply/placeholders.js';
import { listsOf, rollsOf } from '../saved/shelf.js';
import type { RichText } from '../text/parts.js';
import type { Config } from './config.js';
import type { Resources } from './context.js';
import { answerQuestion } from './decide.js';
import type { Turn } from './memory/memory.js';
import type { Model } from './model.js';
import type { Outcome } from './outcome.js';
import { readQuestion } from './question.js';

/** State that the caller supplies in place of a `Memory`. */
export interface Given {
  previous?: Turn | undefined;
  facts?: Facts;
  lists?: Resources['lists'];
  dealer?: Dealer;
  model?: Model | undefined;
}

const NO_RECORDS: Records = { readRecord: () => undefined, swapRecord: () => true };

export function resourcesFrom(
  random: Random,
  { facts = {}, dealer = new Dealer([], random), model, lists }: Given,
): Resources {
  return {
    random,
    dealer,
    now: Date.now(),
    model,
    facts: () => awaited(facts),
    rolls: () => rollsOf(NO_RECORDS, '', ''),
    lists: lists ?? (() => listsOf(NO_RECORDS, '', '')),
    name: () => awaited(undefined),
    sharedDraw: () => awaited(undefined),
  };
}

/** Answers one message from the given state, and stores nothing. */
export function consultSteps(
  config: Config,
  said: string | RichText,
  random: Random,
  given: Given = {},
): Steps<Outcome> {
  return answerQuestion(config, readQuestion(said), given.previous, resourcesFrom(random, given));
}

/** The synchronous form of `consulting`. Any model must be a blocking one. */
export const consult = (...asked: Parameters<typeof consultSteps>): Outcome => runNow(consultSteps(...asked));
