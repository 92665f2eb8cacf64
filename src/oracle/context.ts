import type { Random } from '../common/random.js';
import type { Steps } from '../common/steps.js';
import type { Members } from '../draws/lists/pools.js';
import type { FaqRanking } from '../faq/hit.js';
import { similarities } from '../faq/meaning-index.js';
import { rankFaq } from '../faq/ranking.js';
import { ONLY_CARE } from '../guard/caution.js';
import type { Concern } from '../guard/guard.js';
import { examine, examineFollowUp, examineScores } from '../guard/guard.js';
import type { Candidate, Match } from '../match/matcher.js';
import { fillable, findCandidates, usesFacts } from '../match/matcher.js';
import { matchPhrase } from '../match/phrase.js';
import type { Rule } from '../match/rule.js';
import type { Message } from '../message.js';
import type { NoRepeat } from '../reply/no-repeat.js';
import type { Facts } from '../reply/placeholders.js';
import type { Saved } from '../saved/shelf.js';
import type { Part } from '../text/parts.js';
import type { BuiltInRequest } from './built-in.js';
import { builtInRequest } from './built-in.js';
import type { Config } from './config.js';
import type { Turn } from './memory/memory.js';
import type { Meaning, Model } from './model.js';
import { meaningOf } from './model.js';
import type { Question } from './question.js';

/** What a turn needs from outside the engine. */
export interface Resources {
  random: Random;
  noRepeat: NoRepeat;
  model?: Model | undefined;
  /** Gives undefined when the store has failed. */
  facts(): Steps<Facts | undefined>;
  name(): Steps<string | undefined>;
  /** Gives undefined when the store has failed. */
  withSaved<Value>(use: (saved: Saved) => Steps<Value>): Steps<{ value: Value } | undefined>;
  /** Someone else's draw in this conversation, if it is later than the speaker's own last answer. */
  sharedDraw(): Steps<Turn | undefined>;
  /** The people, or why they cannot be listed. Absent where there is no platform. */
  members?: ((source: Members) => Steps<Part[] | string>) | undefined;
  isSecondhand?: boolean | undefined;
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
  meaning: Meaning | undefined;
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
  const { message, excerpt } = question;
  const builtIn = builtInRequest(message);
  const byWords = excerpt
    ? examine(excerpt, ONLY_CARE)
    : (examine(message, config.caution) ?? examineFollowUp(message, previous?.rule));
  const candidates =
    (byWords && !byWords.isAmbiguous) || excerpt ? [] : findCandidates(config.rulebooks, message, previous);
  const found = yield* firstMatch(candidates, message, resources);
  const first = found === 'memory-failed' ? undefined : found;
  const match = first?.rule.like.length
    ? ((yield* ownQuestionsRule(config, message, previous, resources)) ?? first)
    : first;
  const meaning = builtIn || byWords?.rule === 'care' ? undefined : yield* meaningOf(message, resources.model);
  // An author who wrote out these very words knew better than the model what they mean.
  const tact = meaning && match && isWrittenOut(match.rule, message) ? 'off' : config.caution.tact;
  return {
    config,
    previous,
    resources,
    concern: meaning ? examineScores(message, meaning.scores, tact, byWords) : byWords,
    meaning,
    builtIn,
    match,
    hasMemoryFailed: found === 'memory-failed',
    faq: rankFaq(config.rulebooks, message, previous, (rulebook) => {
      const index = meaning && resources.model?.indexOf(rulebook);
      return index && similarities(index, meaning.vector);
    }),
    ...question,
  };
}

/** "Hi, nice to see you" is one entry's very question, though it also holds another's. */
function* ownQuestionsRule(
  config: Config,
  message: Message,
  previous: Turn | undefined,
  resources: Resources,
): Steps<Chosen | undefined> {
  const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  const asked = lettersOf(message.text);
  const candidates = [...findCandidates(config.rulebooks, message, previous)];
  const own = candidates.filter(
    ({ rule, rulebook }) =>
      rulebook === candidates[0]?.rulebook && rule.like.some((question) => lettersOf(question) === asked),
  );
  const found = yield* firstMatch(own, message, resources);
  return found === 'memory-failed' ? undefined : found;
}

/** Whether the message holds the words of one of the rule's phrases, and no others. A guess never outranks tact. */
function isWrittenOut({ role, phrases }: Rule, { passages: [whole] }: Message): boolean {
  return role !== 'guess' && phrases.some(({ runs }) => matchPhrase({ runs: [runs.flat()], gaps: [] }, whole));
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
    if (match) return { facts: facts ?? {}, ...match };
  }
  return undefined;
}
