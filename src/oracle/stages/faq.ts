// The stages that answer from a FAQ, offer its questions, or admit that it has no answer.

import type { Steps } from '../../common/steps.js';
import { asksForAFortune } from '../../english/questions/fortunes.js';
import type { FaqHit } from '../../faq/hit.js';
import { MOST_OFFERS, nearestTopics } from '../../faq/ranking.js';
import type { Match } from '../../match/matcher.js';
import { matchPhrase } from '../../match/phrase.js';
import type { Guess, Rule } from '../../match/rule.js';
import type { Message } from '../../message.js';
import { answerWith } from '../compose.js';
import { type Context, firstMatch } from '../context.js';
import { offering, offerTaken } from '../offers.js';
import type { Decision } from '../outcome.js';
import { readQuestion } from '../question.js';

export function takeOffer({ message, previous }: Context): Decision {
  const offer = offerTaken(message, previous);
  return offer ? { instead: readQuestion(offer) } : undefined;
}

export function* answerFromFaq(context: Context): Steps<Decision> {
  const { faq, match, message, resources } = context;
  const hit = faq.answer;
  if (!hit || !givesWayToFaq(match, hit, message, 'answer')) return undefined;
  const chosen = yield* firstMatch([hit], message, resources);
  if (!chosen || chosen === 'memory-failed') return undefined;
  const outcome = yield* answerWith(chosen, context);
  const others = faq.all.filter(({ rule }) => rule !== hit.rule).slice(0, MOST_OFFERS);
  return outcome.match ? { ...outcome, answered: hit.question, nextNearest: questionsOf(others) } : outcome;
}

export function offerFromFaq({ faq: { offers }, match, message }: Context): Decision {
  if (!offers[0] || !givesWayToFaq(match, offers[0], message, 'offer')) return undefined;
  return offering('did-you-mean', questionsOf(offers), message);
}

export function admitIgnorance({ config, match, message, faq }: Context): Decision {
  if (!isUnwantedGuess(config.guess, match?.rule, message)) return undefined;
  return offering('dont-know', nearestTopics(faq, config.rulebooks), message);
}

const questionsOf = (hits: readonly FaqHit[]): string[] => hits.map(({ question }) => question);

/**
 * An exact phrase beats a loose one. But "how long *" in the pack that a FAQ extends is no exact phrase for its
 * questions, so a phrase with a gap beats only the loose rules of its own pack and of those below it.
 */
function givesWayToFaq(match: Match | undefined, near: FaqHit, message: Message, use: 'answer' | 'offer'): boolean {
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
function isUnwantedGuess(guess: Guess, rule: Rule | undefined, { reading, draw }: Message): boolean {
  if (guess === 'always') return false;
  // "Is our insurer Aetna or Cigna?" asks for a fact, where "tea or coffee?" asks for a pick.
  if (rule?.alwaysNeeds === 'pick') return /^(?:is|are|was|were|does|did|has)$/.test(reading.focus[0]?.word ?? '');
  if (rule && rule.role !== 'guess') return false;
  // "Why?" gets an excuse, which nobody takes for a fact.
  return (
    guess === 'never' || !(reading.kind === 'statement' || reading.kind === 'why' || draw || asksForAFortune(reading))
  );
}
