import type { Random } from '../common/random.js';
import { awaited, type Eventually, type Steps } from '../common/steps.js';
import type { Members } from '../draws/plan.js';
import { LIMITS } from '../pack/limits.js';
import { Dealer } from '../reply/decks.js';
import { listsOf, rollsOf } from '../saved/shelf.js';
import type { Entity, Part } from '../text/parts.js';
import type { Config } from './config.js';
import type { MembersUse, Resources } from './context.js';
import { answerQuestion } from './decide.js';
import { withCustomLine } from './engine-lines.js';
import { verdictsAfter } from './memory/asked-twice.js';
import { type Memory, type Speaker, type Turn, withoutUserText } from './memory/memory.js';
import type { Clock } from './memory/short-term-memory.js';
import type { Model } from './model.js';
import { handOver } from './offers.js';
import { builtInOutcome, type Effect, type Outcome } from './outcome.js';
import type { TurnRequest } from './request.js';
import { rejectsAnswer, resolve } from './request.js';

export interface Dependencies {
  memory: Memory;
  random: Random;
  model?: Model | undefined;
  onMemoryError(error: unknown): void;
  /** The speaker's display name. It must not fail. */
  name?: (() => Eventually<string | undefined>) | undefined;
  /** The speaker as a mention entity. */
  entity?: Entity | undefined;
  /** Returns a pool's members, or an error message. It must not fail. */
  members?: ((source: Members, use: MembersUse) => Eventually<Part[] | string>) | undefined;
  /** The reply cannot be private. */
  isPublic?: boolean | undefined;
  /** Other users are in the conversation. */
  isShared?: boolean | undefined;
  /** The same clock that `memory` uses. */
  now: Clock;
}

/** The limit on attempts when a concurrent turn changes a record that this one read. */
const MAX_ATTEMPTS = 100;

/**
 * Recalls the conversation, loads, decides and stores. Effects are applied before the reply is returned. The library
 * runs this with `runNow`, and the terminal and the bot with `runAsync`.
 */
export function* takeTurn(
  config: Config,
  request: TurnRequest,
  speaker: Speaker,
  dependencies: Dependencies,
): Steps<Outcome> {
  const { memory, random } = dependencies;
  const recalled = yield* awaited(memory.recall(speaker));
  const { question, previous } = resolve(request, recalled.previous);
  const dealer = new Dealer(recalled.decks, random);
  const resources = resourcesFor(speaker, dependencies, { dealer, previous, isFromOtherUser: request.isFromOtherUser });
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const pressed = request.type === 'button' ? request : undefined;
    const offers = pressed?.action.type === 'wrong' ? pressed.under.offers : [];
    const outcome: Outcome = rejectsAnswer(request)
      ? withCustomLine(handOver(question.message, offers), config, dealer)
      : yield* answerQuestion(config, question, previous, resources);
    const { effects = [] } = outcome;
    if (outcome.type === 'failure') return outcome;
    if (request.isFromOtherUser && effects.some(({ type }) => type !== 'write'))
      return builtInOutcome('no-match', outcome.message);
    const isApplied = effects.length === 0 || (yield* catchStoreError(apply(effects, speaker, memory), dependencies));
    if (isApplied === undefined) break;
    if (!isApplied) continue;
    const owner = outcome.owner ?? (request.type === 'button' ? request.asker : undefined) ?? speaker;
    if (!effects.some(({ type }) => type === 'forget'))
      yield* remember(outcome, { speaker, owner, previous: recalled.previous, dealer }, dependencies);
    return outcome;
  }
  return withCustomLine(builtInOutcome('memory-failed', question.message), config, dealer);
}

/** False if a record has changed since it was read. */
function* apply(effects: readonly Effect[], speaker: Speaker, memory: Memory): Steps<boolean> {
  for (const effect of effects) {
    if (effect.type === 'forget') yield* awaited(memory.forgetUser(speaker.user));
    // One pack cannot exceed the fact limit, but facts accumulate if a community changes packs.
    if (effect.type === 'learn')
      yield* awaited(
        memory.writeFacts(speaker, Object.fromEntries(Object.entries(effect.facts).slice(-LIMITS.factsPerUser))),
      );
    if (effect.type === 'write' && !(yield* awaited(memory.swapRecord(effect.key, effect.expected, effect.next))))
      return false;
  }
  return true;
}

/** Stores what follow-ups need. `owner` is the original asker. */
function* remember(
  outcome: Outcome,
  {
    speaker,
    owner,
    previous,
    dealer,
  }: { speaker: Speaker; owner: Speaker; previous: Turn | undefined; dealer: Dealer },
  { memory, now }: Dependencies,
): Steps<void> {
  const { turn, message, results, isPrivate } = outcome;
  // Don't store another user's question under this one: their "forget me" would miss it.
  const own = owner.user === speaker.user ? turn : withoutUserText(turn);
  yield* awaited(memory.note(speaker, { verdicts: verdictsAfter(outcome, previous), ...own }, dealer.decks));
  if (turn.question === message.content && results?.length && !isPrivate)
    yield* awaited(memory.keepAnswer(lastDrawKey(speaker), { speaker: owner, turn: { ...turn, at: now() } }));
}

const lastDrawKey = ({ conversation }: Speaker): string => `draw:${conversation}`;

function resourcesFor(
  speaker: Speaker,
  dependencies: Dependencies,
  {
    dealer,
    previous,
    isFromOtherUser,
  }: { dealer: Dealer; previous: Turn | undefined; isFromOtherUser: boolean | undefined },
): Resources {
  const { memory, random, model, members, isPublic, isShared, entity, now } = dependencies;
  const { community, user, conversation, channel = conversation } = speaker;
  function* readFacts(): ReturnType<Resources['facts']> {
    return yield* awaited(memory.readFacts(speaker));
  }
  return {
    random,
    dealer,
    now: now(),
    user,
    entity,
    model,
    isFromOtherUser,
    isPublic,
    isShared,
    facts: () => catchStoreError(readFacts(), dependencies),
    rolls: () => catchStoreError(rollsOf(memory, community, user), dependencies),
    lists: () => catchStoreError(listsOf(memory, community, channel), dependencies),
    name: () => awaited(dependencies.name?.()),
    members: members && ((source, use) => awaited(members(source, use))),
    *sharedDraw() {
      const kept = yield* awaited(memory.keptAnswer(lastDrawKey(speaker)));
      // A teammate may have edited the speaker's own draw since.
      const isLater = kept?.speaker.user === user ? previous?.draw && !previous.draw.isPrivate : true;
      return kept && isLater && (!previous?.question || (kept.turn.at ?? 0) >= (previous.at ?? 0)) ? kept : undefined;
    },
  };
}

function* catchStoreError<Value>(steps: Steps<Value>, { onMemoryError }: Dependencies): Steps<Value | undefined> {
  try {
    return yield* steps;
  } catch (error) {
    onMemoryError(error);
    return undefined;
  }
}
