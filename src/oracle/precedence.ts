import { asksForAFortune } from '../english/questions/fortunes.js';
import { askedRedoing } from '../english/questions/redoing.js';
import type { FaqHit } from '../faq/hit.js';
import type { Match } from '../match/matcher.js';
import { matchPhrase } from '../match/phrase.js';
import type { Guess, Rule } from '../match/rule.js';
import type { Message } from '../message.js';

// The conditions under which one stage gives way to another. stages.ts holds the order.
/**
 * An exact phrase beats a loose one. But "how long *" in the pack that a FAQ extends is no exact phrase for its
 * questions, so a phrase with a gap beats only the loose rules of its own pack and of those below it.
 */
export function givesWayToFaq(
  match: Match | undefined,
  near: FaqHit,
  message: Message,
  use: 'answer' | 'offer',
): boolean {
  if (!match) return true;
  const { rule, rulebook } = match;
  if (rule.role === 'guess') return true;
  if (!near.isStrong) return false;
  const isBelow = rulebook === near.rulebook ? rule.rank > near.rule.rank : near.rulebook.isTaught;
  const isWhole = rule.phrases.some(
    (phrase) => phrase.gaps.length === 0 && message.passages.some((passage) => matchPhrase(phrase, passage)),
  );
  const takesWords = rule.role === 'answer' && rule.needs.length > 0;
  return (
    isBelow && !isWhole && rule.after.length === 0 && rule.remember.length === 0 && !(use === 'offer' && takesWords)
  );
}

/** Whether the rule would make up an answer where that is not wanted. */
export function isUnwantedGuess(guess: Guess, rule: Rule | undefined, { reading, draw }: Message): boolean {
  if (guess === 'always') return false;
  // "Is our insurer Aetna or Cigna?" asks for a fact, where "tea or coffee?" asks for a pick.
  if (rule?.alwaysNeeds === 'pick') return /^(?:is|are|was|were|does|did|has)$/.test(reading.focus[0]?.word ?? '');
  if (rule && rule.role !== 'guess') return false;
  // "Why?" gets an excuse, which nobody takes for a fact.
  return (
    guess === 'never' || !(reading.kind === 'statement' || reading.kind === 'why' || draw || asksForAFortune(reading))
  );
}

/** A rule that names the words of "again" or "and Sam?" answers them itself. */
export function givesWayToFollowUp(match: Match | undefined, { body }: Message): boolean {
  if (!match?.rule.namesWords || match.rule.role === 'guess') return true;
  // In "that was funny, another one", banter would answer only the remark.
  return match.rule.role === 'banter' && Boolean(askedRedoing(body)?.reason.length);
}
