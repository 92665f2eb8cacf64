import type { Random } from '../common/random.js';
import { awaited, type Eventually, type Steps } from '../common/steps.js';
import type { Turn } from '../match/matcher.js';
import { LIMITS } from '../pack/limits.js';
import type { Facts } from '../reply/placeholders.js';
import type { RichText } from '../text/parts.js';
import { type Config, consulting } from './consult.js';
import type { Memory, Speaker } from './memory.js';
import { builtInOutcome, type Outcome } from './outcome.js';

export interface Dependencies {
  memory: Memory;
  random: Random;
  onMemoryError(error: unknown): void;
  /** The speaker's display name. It must not fail. */
  name?: (() => Eventually<string | undefined>) | undefined;
  /** Erases what else is kept about the speaker, outside `memory`'s own idea of them. */
  forgetMore?: (() => Eventually<void>) | undefined;
  /** The answer that this follows, where that is not the speaker's last. */
  previous?: Turn | undefined;
  /** The words are someone else's, so they must change nothing that is kept about the speaker. */
  isSecondhand?: boolean | undefined;
}

/**
 * Recalls, consults, and remembers or forgets. What the reply claims to have stored is stored first. The library runs
 * this with `runNow`, and the terminal and the bot with `runAsync`.
 */
export function* takeTurn(
  config: Config,
  said: string | RichText,
  speaker: Speaker,
  dependencies: Dependencies,
): Steps<Outcome> {
  const { memory, random } = dependencies;
  const recalled = yield* awaited(memory.recall(speaker));
  const outcome = yield* consulting(
    config,
    said,
    { previous: dependencies.previous ?? recalled.previous, recent: recalled.recent },
    { facts: () => readFacts(dependencies, speaker), name: () => awaited(dependencies.name?.()) },
    random,
  );
  const { turn, facts, message, recent } = outcome;
  const failure = (): Outcome => builtInOutcome('memory-failed', message, recent);
  if (dependencies.isSecondhand && (facts || turn.rule === 'forget-me'))
    return builtInOutcome('no-match', message, recent);
  if (turn.rule === 'forget-me') {
    const isForgotten =
      (yield* attempt(dependencies, () => memory.forgetUser(speaker.user))) &&
      (yield* attempt(dependencies, () => dependencies.forgetMore?.()));
    return isForgotten ? outcome : failure();
  }
  if (facts && !(yield* attempt(dependencies, () => memory.writeFacts(speaker, newest(facts))))) return failure();
  if (turn.rule !== 'memory-failed') yield* awaited(memory.note(speaker, turn, recent));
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
