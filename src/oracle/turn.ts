import type { Random } from '../common/random.js';
import { awaited, type Eventually, type Steps } from '../common/steps.js';
import { LIMITS } from '../pack/limits.js';
import { NoRepeat } from '../reply/no-repeat.js';
import type { Facts } from '../reply/placeholders.js';
import type { Config } from './config.js';
import type { Memory, Speaker } from './memory.js';
import type { Model } from './model.js';
import { builtInOutcome, type Outcome } from './outcome.js';
import type { TurnRequest } from './request.js';
import { resolve } from './request.js';
import { runStages } from './stages.js';

export interface Dependencies {
  memory: Memory;
  random: Random;
  model?: Model | undefined;
  onMemoryError(error: unknown): void;
  /** The speaker's display name. It must not fail. */
  name?: (() => Eventually<string | undefined>) | undefined;
}

/**
 * Recalls, runs the stages, and remembers or forgets. What the reply claims to have stored is stored first. The library runs
 * this with `runNow`, and the terminal and the bot with `runAsync`.
 */
export function* takeTurn(
  config: Config,
  request: TurnRequest,
  speaker: Speaker,
  dependencies: Dependencies,
): Steps<Outcome> {
  const { memory, random, model } = dependencies;
  const recalled = yield* awaited(memory.recall(speaker));
  const { question, previous } = resolve(request, recalled.previous);
  const noRepeat = new NoRepeat(recalled.recent, random);
  const outcome = yield* runStages(config, question, previous, {
    random,
    noRepeat,
    model,
    facts: () => readFacts(dependencies, speaker),
    name: () => awaited(dependencies.name?.()),
  });
  const { turn, facts, message } = outcome;
  const failure = (): Outcome => builtInOutcome('memory-failed', message);
  if (request.isSecondhand && (facts || turn.rule === 'forget-me')) return builtInOutcome('no-match', message);
  if (turn.rule === 'forget-me')
    return (yield* attempt(dependencies, () => memory.forgetUser(speaker.user))) ? outcome : failure();
  if (facts && !(yield* attempt(dependencies, () => memory.writeFacts(speaker, newest(facts))))) return failure();
  if (turn.rule !== 'memory-failed') yield* awaited(memory.note(speaker, turn, noRepeat.recent));
  return outcome;
}

function* attempt<Value>(
  { onMemoryError }: Dependencies,
  use: () => Eventually<Value>,
): Steps<{ value: Value } | undefined> {
  try {
    return { value: yield* awaited(use()) };
  } catch (error) {
    onMemoryError(error);
    return undefined;
  }
}

function* readFacts(dependencies: Dependencies, speaker: Speaker): Steps<Facts | undefined> {
  return (yield* attempt(dependencies, () => dependencies.memory.readFacts(speaker)))?.value;
}

/** One pack stays within the limit, but a community can change packs. */
function newest(facts: Facts): Facts {
  return Object.fromEntries(Object.entries(facts).slice(-LIMITS.factsPerUser));
}
