// The precedence table. docs/architecture.md lists the same rows.

import { asksForAFortune } from '../english/questions/fortunes.js';
import { splitQuestions } from '../english/questions/several.js';
import type { FaqHit } from '../faq/ranking.js';
import { examinePeople } from '../guard/people.js';
import { matchPhrase } from '../match/phrase.js';
import { isWholeDraw, messageOf, readMessage } from '../message.js';
import { authored } from '../reply/reply.js';
import { HELP_WITHOUT_GUESSES } from './built-in.js';
import { answerWith, compose } from './compose.js';
import type { Context } from './context.js';
import { delegateToBot, nextTurn, refusing } from './draws.js';
import { hasCustomDontKnow } from './engine-lines.js';
import { withTyposCorrected } from './findings/misspelt.js';
import { isAuthoredAnswer, isCatchAll, isExactMatch, showsTheDraw } from './findings/rules.js';
import {
  declinesOffer,
  offering,
  offerTaken,
  personWanted,
  questionsOf,
  saysUnhelpful,
  wantsAPerson,
} from './offers.js';
import { builtInOutcome, type Decision, declined, notice, type Outcome } from './outcome.js';
import { type Question, readQuestion } from './question.js';
import { listTopics } from './topics.js';

/** Synchronous, and writes nothing to the store. A falsy result passes the message to the next row. */
type Row = (context: Context) => Decision | undefined | false;

/**
 * The FAQ score needed to override small talk, so that "Have a good weekend" is not taken for a question on weekends.
 */
const MIN_SCORE_OVER_SMALL_TALK = 0.6;

/** Limits the work per message, since each of its questions is parsed, checked and answered separately. */
const MAX_ANSWERS = 4;

const instead = (question: Question): Decision => ({ type: 'instead', question });

/** The first row that returns a decision answers. */
export const PRECEDENCE: Readonly<Record<string, Row>> = {
  care: (context) => context.concern?.rule === 'care' && declined(context.concern, context),

  'too-long': ({ excerpt, message }) => excerpt && builtInOutcome('too-long', message),

  'forget-me': ({ builtIn, message }) => builtIn === 'forget-me' && builtInOutcome(builtIn, message),

  'offer-taken'({ message, previous }) {
    const offer = offerTaken(message, previous);
    return offer !== undefined && instead(readQuestion(offer));
  },

  'offer-declined': ({ message, previous }) =>
    declinesOffer(message, previous) && instead({ message: readMessage(previous?.question ?? []), skipsFaq: true }),

  'own-answer'(context) {
    const { ownAnswer, concern } = context;
    return ownAnswer && { ...compose(ownAnswer, context), turn: { rule: ownAnswer.rule.id }, concern, isPrivate: true };
  },

  tact(context) {
    const { concern, faq, message } = context;
    if (!concern) return undefined;
    const outcome = declined(concern, context);
    // A declined question may still be in the FAQ ("I have a fever, who do I tell?"), so offer the near entries.
    const offers = questionsOf(faq.near);
    if (offers.length === 0 || concern.isInsisting) return outcome;
    const offer = offering('did-you-mean', offers, message);
    if (concern.isDoubt) return { ...offer, concern, isPrivate: true };
    return { ...outcome, turn: { ...outcome.turn, offers }, reply: [...outcome.reply, authored('\n'), ...offer.reply] };
  },

  /** Only a rule that matched by phrase overrides the built-in help or farewell. */
  'help-or-farewell'({ builtIn, match, message, config }) {
    if (builtIn === 'help' && config.guess === 'never' && !isAuthoredAnswer(match, message))
      return { ...builtInOutcome(builtIn, message), reply: [authored(HELP_WITHOUT_GUESSES)] };
    return builtIn && !match?.rule.phrases.length && builtInOutcome(builtIn, message);
  },

  topics: ({ match, message, config }) => !isAuthoredAnswer(match, message) && listTopics(message, config.rulebooks),

  'hand-over'({ config, match, message, faqAnswer }) {
    const isSupport = hasCustomDontKnow(config) || config.guess === 'never';
    const isWanted = isSupport && (wantsAPerson(message) || saysUnhelpful(message));
    return isWanted && !faqAnswer && !isAuthoredAnswer(match, message) && personWanted(message);
  },

  'memory-failed': ({ stored, message }) => stored.hasFailed && builtInOutcome('memory-failed', message),

  saved: ({ stored: { edit }, message }) =>
    edit && {
      ...notice(edit.isRefusal ? 'draw-refused' : 'saved', edit.text, message),
      effects: edit.write && [edit.write],
      holders: edit.holders,
      isRefusal: edit.isRefusal,
    },

  raffle: (context) => context.stored.raffleCommand && delegateToBot('raffle', context),

  'draw-edited': ({ followUp, match, message }) =>
    followUp?.edits && !isAuthoredAnswer(match, message) && instead(followUp.question),

  /**
   * A rule that matches "again" or "and Sam?" by its words overrides the follow-up, except banter when the follow-up
   * comes after a remark.
   */
  'follow-up'({ followUp, match, message, faqAnswer }) {
    const isNamed = match?.rule.namesWords && match.rule.role !== 'guess' && !showsTheDraw(match, message);
    const allowsFollowUp = !isNamed || (match.rule.role === 'banter' && followUp?.hasReason);
    return followUp && allowsFollowUp && (followUp.question.isRepeat || !faqAnswer) && instead(followUp.question);
  },

  colleague(context) {
    const { config, message, faqAnswer, match } = context;
    const isGuess = message.draw
      ? showsTheDraw(match, message)
      : guessKind(context) && (message.reading.kind !== 'statement' || givesAVerdict(match));
    const concern =
      config.caution.tact === 'strict' && isGuess && !faqAnswer && !isUnwantedGuess(context) && examinePeople(message);
    return concern && declined(concern, context);
  },

  'ask-again'(context) {
    const { isUnread, message, faqAnswer, match, config } = context;
    const plan = message.draw?.plan;
    const isPick = plan && 'list' in plan && plan.list.sources.length === 0 && showsTheDraw(match, message);
    const isGuess = guessKind(context) && config.guess !== 'never';
    return isUnread && !faqAnswer && (isPick || isGuess) ? builtInOutcome('ask-again', message) : undefined;
  },

  'whole-draw': (context) => isWholeDraw(context.message) && drawOutcome(context),

  'two-faq-answers': ({ faqQuestions }) =>
    faqQuestions && { type: 'both', questions: [{ message: faqQuestions[0] }, { message: faqQuestions[1] }] },

  'faq-answer'(context) {
    const { faq, faqAnswer } = context;
    if (!faqAnswer || !faq.answer || ruleOverridesFaq(context, faq.answer)) return undefined;
    const outcome = answerWith(faqAnswer, context);

    return outcome.match ? { ...outcome, nextNearest: questionsOf(faq.near.slice(1)) } : outcome;
  },

  draw: (context) => !guessKind(context) && drawOutcome(context),

  'dont-know'(context) {
    const { config, faq, message } = context;
    if (!isUnwantedGuess(context)) return undefined;
    // A custom "I do not know" line says whom to ask, so show it even when there are offers.
    const offers = questionsOf(faq.near);
    return offering(
      offers.length > 0 && !hasCustomDontKnow(config) && !message.draw ? 'did-you-mean' : 'dont-know',
      offers,
      message,
    );
  },

  /** Offers FAQ entries only in place of a guess, a nudge or catch-all small talk. */
  'faq-offer'(context) {
    const { faq, message } = context;
    const skipsOffer = faq.isOnlyRelated || message.draw || asksForAFortune(message.reading);
    const isReplaceable =
      faq.near[0] &&
      (guessKind(context) || (isCatchAll(context.match, message) && !ruleOverridesFaq(context, faq.near[0])));
    return isReplaceable && !skipsOffer && offering('did-you-mean', questionsOf(faq.near), message);
  },

  /** Answers each half of "Will it snow, and will I get a sledge?" */
  'two-questions'({ match, message, isRepeat, answeredBefore = 0 }) {
    const maySplit = match?.rule.role === 'guess' && answeredBefore + 1 < MAX_ANSWERS;
    const halves = maySplit ? splitQuestions(message.body) : undefined;
    if (!halves || !match?.rulebook.rules.some(({ replies }) => replies[0]?.verdict)) return undefined;
    const [first, second] = [messageOf(halves[0]), messageOf(halves[1])];
    const areClear = [first, second].every(({ reading: { kind } }) => kind !== 'statement' && kind !== 'question');
    return (
      areClear && {
        type: 'both',
        questions: [
          { message: first, isRepeat },
          { message: second, isRepeat, answeredBefore: answeredBefore + 1 },
        ],
      }
    );
  },

  misspelt({ config, match, message }) {
    const corrected =
      match?.rule.role === 'guess' && !match.rule.namesWords && withTyposCorrected(message, config.rulebooks);
    return corrected && instead({ message: corrected });
  },

  rule: (context) => context.match && answerWith(context.match, context),
};

/** The draw's outcome, if the engine writes the reply or the matching rule shows the draw. */
function drawOutcome(context: Context): Outcome | undefined {
  const { message, match, stored } = context;
  const plan = message.draw?.plan;
  if (stored.problem) return refusing(stored.problem, context);
  if (stored.opensSignUp) return delegateToBot('sign-up', context);
  if (plan?.kind === 'turn' && !isAuthoredAnswer(match, message)) return nextTurn(plan, context);
  if (!match || !showsTheDraw(match, message)) return undefined;
  const isSecret = plan?.kind === 'exchange' && context.resources.isShared && !message.draw?.isPrivate;
  return isSecret ? delegateToBot('exchange', context) : answerWith(match, context);
}

function isUnwantedGuess(context: Context): boolean {
  const [{ guess }, kind] = [context.config, guessKind(context)];
  return guess === 'never' ? kind !== undefined : guess === 'fortunes' && kind === 'fact';
}

const givesAVerdict = (match: Context['match']): boolean => Boolean(match?.replies.some(({ verdict }) => verdict));

/** The kind of guess that the reply would be, if any. "Why?" counts as a fortune: its reply is a joke excuse. */
function guessKind({ match, message, stored }: Context): 'fact' | 'fortune' | undefined {
  const { reading, draw } = message;
  if (stored.problem || stored.opensSignUp || draw?.plan.kind === 'turn') return undefined;
  if (draw && showsTheDraw(match, message))
    return draw.standing === 'fact' || draw.standing === 'fortune' ? draw.standing : undefined;
  if (match && match.rule.role !== 'guess') return undefined;
  return reading.kind === 'statement' || reading.kind === 'why' || draw || asksForAFortune(reading)
    ? 'fortune'
    : 'fact';
}

/**
 * Whether the matching rule overrides the FAQ's answer. An exact phrase always does. A phrase with a wildcard, such as
 * "how long *", overrides only an entry of the same or a lower-priority pack.
 */
function ruleOverridesFaq({ match, message, config }: Context, entry: FaqHit): boolean {
  // "Rate game night" asks for a rating, not for the FAQ entry on when game night is.
  if (message.draw?.plan.kind === 'rating' && config.guess !== 'never') return Boolean(entry.words?.strayWords);
  if (!match || match.rule.role === 'guess' || showsTheDraw(match, message)) return false;
  const { rule, rulebook } = match;
  const isBelow = rulebook === entry.rulebook ? rule.rank > entry.rule.rank : entry.rulebook.isTaught;
  const isExact =
    isExactMatch(rule, message) ||
    rule.phrases.some(
      (phrase) => phrase.gaps.length === 0 && message.passages.some((passage) => matchPhrase(phrase, passage)),
    );
  const isSmallTalk = rule.role === 'banter' && entry.score < MIN_SCORE_OVER_SMALL_TALK && !isCatchAll(match, message);
  return !isBelow || isExact || isSmallTalk || rule.after.length > 0 || rule.remember.length > 0;
}
