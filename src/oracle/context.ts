import type { Random } from '../common/random.js';
import type { Steps } from '../common/steps.js';
import type { FaqRanking } from '../faq/ranking.js';
import { rankFaq } from '../faq/ranking.js';
import { ONLY_CARE } from '../guard/caution.js';
import type { Concern } from '../guard/guard.js';
import { examine, examineFollowUp } from '../guard/guard.js';
import type { Candidate, Match } from '../match/matcher.js';
import { fillable, findCandidates, usesFacts } from '../match/matcher.js';
import type { Message } from '../message.js';
import type { NoRepeat } from '../reply/no-repeat.js';
import type { Facts } from '../reply/placeholders.js';
import type { BuiltInRequest } from './built-in.js';
import { builtInRequest } from './built-in.js';
import type { Config } from './config.js';
import type { Turn } from './memory.js';
import type { Question } from './question.js';

/** What a turn needs from outside the engine. */
export interface Resources {
  random: Random;
  noRepeat: NoRepeat;
  /** Gives undefined when the store has failed. */
  facts(): Steps<Facts | undefined>;
  name(): Steps<string | undefined>;
}

/** A rule that can answer, with the facts that it was matched under. */
export interface Chosen extends Match {
  facts: Facts;
}

/** A question, and all that was found out about it. The stages only choose among these findings. */
export interface Context extends Question {
  config: Config;
  previous: Turn | undefined;
  resources: Resources;
  /** Why the guard objects, if it does. */
  concern: Concern | undefined;
  builtIn: BuiltInRequest | undefined;
  /** The first rule that matches. */
  match: Chosen | undefined;
  /** A rule needed the user's facts, and the store has failed. */
  hasMemoryFailed: boolean;
  faq: FaqRanking;
}

export function* gatherContext(
  config: Config,
  question: Question,
  previous: Turn | undefined,
  resources: Resources,
): Steps<Context> {
  const { message, excerpt, adjustment } = question;
  const concern = excerpt
    ? examine(excerpt, ONLY_CARE)
    : (examine(message, config.caution) ?? examineFollowUp(message, previous?.rule));
  const candidates = concern || excerpt ? [] : findCandidates(config.rulebooks, message, previous);
  const match = yield* firstMatch(candidates, message, resources);
  return {
    message,
    excerpt,
    adjustment,
    config,
    previous,
    resources,
    concern,
    builtIn: builtInRequest(message),
    match: match === 'memory-failed' ? undefined : match,
    hasMemoryFailed: match === 'memory-failed',
    faq: rankFaq(config.rulebooks, message, previous),
  };
}

/** The first rule that can answer. Few answers involve a fact, so the facts are read only on reaching one that does. */
export function* firstMatch(
  candidates: Iterable<Candidate>,
  message: Message,
  resources: Resources,
): Steps<Chosen | 'memory-failed' | undefined> {
  let facts: Facts | undefined;
  for (const candidate of candidates) {
    if (!facts && usesFacts(candidate.rule)) {
      facts = yield* resources.facts();
      if (!facts) return 'memory-failed';
    }
    const match = fillable(candidate, message, facts ?? {});
    if (match) return { ...match, facts: facts ?? {} };
  }
  return undefined;
}
