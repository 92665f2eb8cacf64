import type { Steps } from '../common/steps.js';
import { asksForAFortune } from '../english/questions/fortunes.js';
import type { Near } from '../faq/ranking.js';
import type { Message } from '../message.js';
import type { Facts } from '../reply/placeholders.js';
import { type Candidate, fillable, type Match, type Situation, usesFacts } from './matcher.js';
import { matchPhrase } from './phrase.js';
import type { Guess, Rule } from './rule.js';

/** Gives undefined when the store has failed. */
export type ReadFacts = () => Steps<Facts | undefined>;

export interface Chosen {
  match: Match;
  situation: Situation;
}

/** The first rule that can answer. Few answers involve a fact, so the facts are read only on reaching one that does. */
export function* firstMatch(
  candidates: Iterable<Candidate>,
  { message, previous, adjustment }: Omit<Situation, 'facts'>,
  readFacts: ReadFacts,
): Steps<Chosen | 'no-match' | 'memory-failed'> {
  let facts: Facts | undefined;
  for (const candidate of candidates) {
    if (!facts && usesFacts(candidate.rule)) {
      facts = yield* readFacts();
      if (!facts) return 'memory-failed';
    }
    const situation = { message, previous, adjustment, facts: facts ?? {} };
    const match = fillable(candidate, situation);
    if (match) return { match, situation };
  }
  return 'no-match';
}

const REPLIES_OF_BANTER = 5;

/** A large pool of replies is patter, and no one's considered answer. */
export const isBanter = ({ replies }: Rule): boolean => replies.length >= REPLIES_OF_BANTER;

/** A rule that needs no particular words, and settles nothing that was put to it, can only make its answer up. */
function isCatchAll({ phrases, regex, after, alwaysNeeds }: Rule): boolean {
  const settlesSomething =
    alwaysNeeds === 'pick' || alwaysNeeds === 'said.language' || alwaysNeeds?.startsWith('draw.');
  return phrases.length === 0 && !regex && after.length === 0 && !settlesSomething;
}

/** "Have a good weekend" is a goodbye, even where a FAQ mentions weekends. */
const SCORE_TO_BEAT_A_PHRASE = 0.6;

/**
 * An exact phrase beats a loose one. But "how long *" in the pack that a FAQ extends is no exact phrase for its
 * questions, so a phrase with a gap beats only the loose rules of its own pack and of those below it.
 */
export function givesWayTo(near: Near, { rule, rulebook }: Match, message: Message, isOnlyOffered: boolean): boolean {
  if (isCatchAll(rule) || rule.invents) return true;
  if (near.score < SCORE_TO_BEAT_A_PHRASE) return false;
  const isBelow = rulebook === near.rulebook ? rule.rank > near.rule.rank : near.rulebook.isTaught;
  const isWhole = rule.phrases.some(
    (phrase) => phrase.gaps.length === 0 && message.passages.some((passage) => matchPhrase(phrase, passage)),
  );
  const takesWords = rule.needs.length > 0 && rule.replies.length === 1;
  return isBelow && !isWhole && rule.after.length === 0 && rule.remember.length === 0 && !(isOnlyOffered && takesWords);
}

/** Whether the rule would make up an answer where that is not wanted. */
export function isUnwantedGuess(guess: Guess, rule: Rule | undefined, { reading, draw }: Message): boolean {
  if (guess === 'always' || (rule && !isCatchAll(rule) && !rule.invents)) return false;
  // "Why?" gets an excuse, which nobody takes for a fact.
  return (
    guess === 'never' || !(reading.kind === 'statement' || reading.kind === 'why' || draw || asksForAFortune(reading))
  );
}
