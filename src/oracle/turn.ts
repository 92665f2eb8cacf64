import type { Random } from '../common/random.js';
import { awaited, type Eventually, type Steps } from '../common/steps.js';
import type { Members } from '../draws/lists/pools.js';
import { LIMITS } from '../pack/limits.js';
import { NoRepeat } from '../reply/no-repeat.js';
import type { Facts } from '../reply/placeholders.js';
import type { Saved } from '../saved/shelf.js';
import { savedFor } from '../saved/shelf.js';
import type { Part } from '../text/parts.js';
import type { Config } from './config.js';
import type { Context } from './context.js';
import { answerQuestion } from './decide.js';
import { inOwnWords } from './engine-lines.js';
import { verdictsAfter } from './memory/asked-twice.js';
import type { Memory, Speaker } from './memory/memory.js';
import type { Clock } from './memory/short-term-memory.js';
import type { Model } from './model.js';
import { offering } from './offers.js';
import { builtInOutcome, type Outcome } from './outcome.js';
import type { TurnRequest } from './request.js';
import { resolve } from './request.js';

export interface Dependencies {
  memory: Memory;
  random: Random;
  model?: Model | undefined;
  onMemoryError(error: unknown): void;
  /** The speaker's display name. It must not fail. */
  name?: (() => Eventually<string | undefined>) | undefined;
  /** The people in a pool, or why they cannot be listed. It must not fail. */
  members?: ((source: Members) => Eventually<Part[] | string>) | undefined;
  /** The clock that `memory` goes by. */
  now: Clock;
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
  const { memory, random, model, members } = dependencies;
  const recalled = yield* awaited(memory.recall(speaker));
  const { question, previous } = resolve(request, recalled.previous);
  const noRepeat = new NoRepeat(recalled.recent, random);
  if (request.type === 'button' && request.action.type === 'wrong') {
    const { offers = [] } = request.under;
    const offer = inOwnWords(
      offering(offers.length > 0 ? 'did-you-mean' : 'dont-know', offers, question.message),
      config,
      noRepeat,
    );
    yield* awaited(memory.note(speaker, offer.turn, noRepeat.recent));
    return offer;
  }
  const outcome = yield* answerQuestion(config, question, previous, {
    random,
    noRepeat,
    model,
    facts: () => readFacts(dependencies, speaker),
    name: () => awaited(dependencies.name?.()),
    members: members && ((source) => awaited(members(source))),
    isSecondhand: request.isSecondhand,
    withSaved: (use) => withSaved(use, speaker, dependencies),
    *sharedDraw() {
      const kept = yield* awaited(memory.keptAnswer(lastDrawIn(speaker)));
      const isLater = !previous?.question || (kept?.turn.at ?? 0) >= (previous.at ?? 0);
      return kept && kept.speaker.user !== speaker.user && isLater ? kept.turn : undefined;
    },
  });
  return yield* remember(outcome, request, speaker, { config, noRepeat, previous: recalled.previous }, dependencies);
}

/** Stores what comes of a turn. Gives the outcome, or another if the store has failed. */
function* remember(
  outcome: Outcome,
  request: TurnRequest,
  speaker: Speaker,
  { config, noRepeat, previous }: Pick<Context, 'config' | 'previous'> & { noRepeat: NoRepeat },
  dependencies: Dependencies,
): Steps<Outcome> {
  const { memory, now } = dependencies;
  const { turn, facts, message } = outcome;
  const failure = (): Outcome => inOwnWords(builtInOutcome('memory-failed', message), config, noRepeat);
  if (turn.rule === 'memory-failed') return outcome;
  if (request.isSecondhand && (facts || turn.rule === 'forget-me')) return builtInOutcome('no-match', message);
  if (turn.rule === 'forget-me')
    return (yield* attempt(dependencies, () => memory.forgetUser(speaker.user))) ? outcome : failure();
  if (facts && !(yield* attempt(dependencies, () => memory.writeFacts(speaker, newest(facts))))) return failure();

  // Kept under this speaker, another's question would outlast that one's "forget me".
  const isAnothers = request.type === 'button' && request.isSecondhand;
  const own = isAnothers ? { ...turn, question: undefined } : turn;
  yield* awaited(memory.note(speaker, { verdicts: verdictsAfter(outcome, previous), ...own }, noRepeat.recent));
  if (own.question === message.content && outcome.results?.length)
    yield* awaited(memory.keepAnswer(lastDrawIn(speaker), { speaker, turn: { ...turn, at: now() } }));
  return outcome;
}

const lastDrawIn = ({ conversation }: Speaker): string => `draw:${conversation}`;

function* withSaved<Value>(
  use: (saved: Saved) => Steps<Value>,
  { community, user, conversation, channel = conversation }: Speaker,
  { memory, onMemoryError }: Dependencies,
): Steps<{ value: Value } | undefined> {
  try {
    return { value: yield* use(savedFor(memory, community, user, channel)) };
  } catch (error) {
    onMemoryError(error);
    return undefined;
  }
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
