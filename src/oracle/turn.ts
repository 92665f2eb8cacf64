import type { Random } from '../common/random.js';
import { awaited, type Eventually, type Steps } from '../common/steps.js';
import type { Turn } from '../match/matcher.js';
import { LIMITS } from '../pack/limits.js';
import type { Facts } from '../reply/placeholders.js';
import type { Wording } from '../text/parts.js';
import { consulting, type Voice } from './consult.js';
import type { Memory, Speaker } from './memory.js';
import { builtInOutcome, type Outcome } from './outcome.js';

export interface Surroundings {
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
  voice: Voice,
  said: string | Wording,
  speaker: Speaker,
  around: Surroundings,
): Steps<Outcome> {
  const { memory, random } = around;
  const recalled = yield* awaited(memory.recall(speaker));
  const outcome = yield* consulting(
    voice,
    said,
    { previous: around.previous ?? recalled.previous, recent: recalled.recent },
    { facts: () => readFacts(around, speaker), name: () => awaited(around.name?.()) },
    random,
  );
  const { turn, facts, message, recent } = outcome;
  const failure = (): Outcome => builtInOutcome('memory-failed', message, recent);
  if (around.isSecondhand && (facts || turn.rule === 'forget-me')) return builtInOutcome('no-match', message, recent);
  if (turn.rule === 'forget-me') {
    const isForgotten =
      (yield* attempt(around, () => memory.forgetUser(speaker.user))) &&
      (yield* attempt(around, () => around.forgetMore?.()));
    return isForgotten ? outcome : failure();
  }
  if (facts && !(yield* attempt(around, () => memory.writeFacts(speaker, newest(facts))))) return failure();
  if (turn.rule !== 'memory-failed') yield* awaited(memory.note(speaker, turn, recent));
  return outcome;
}

function* attempt<Value>(
  { onMemoryError }: Surroundings,
  use: () => Eventually<Value>,
): Steps<{ value: Value } | undefined> {
  try {
    return { value: yield* awaited(use()) };
  } catch (error) {
    onMemoryError(error);
    return undefined;
  }
}

function* readFacts(around: Surroundings, speaker: Speaker): Steps<Facts | undefined> {
  return (yield* attempt(around, () => around.memory.readFacts(speaker)))?.value;
}

/** One pack stays within the limit, but a community can change packs. */
function newest(facts: Facts): Facts {
  return Object.fromEntries(Object.entries(facts).slice(-LIMITS.factsPerUser));
}
