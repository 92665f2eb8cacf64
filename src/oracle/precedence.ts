// The whole order of precedence. docs/architecture.md shows it as a table.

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
import { forTheBot, nextTurn, refusing } from './draws.js';
import { hasOwnLine } from './engine-lines.js';
import { withTyposMended } from './findings/misspelt.js';
import { isAuthors, isCatchAll, isExactMatch, showsTheDraw } from './findings/rules.js';
import { declinesOffer, isUnhelped, offering, offerTaken, personWanted, questionsOf, wantsAPerson } from './offers.js';
import { builtInOutcome, type Decision, declined, notice, type Outcome } from './outcome.js';
import { type Question, readQuestion } from './question.js';
import { listTopics } from './topics.js';

/** It neither waits nor writes. A falsy result leaves the message to the next row. */
type Row = (context: Context) => Decision | undefined | false;

/** "Have a good weekend" is a goodbye, unless an entry about weekends scores this much. */
const BEATS_SMALL_TALK = 0.6;

/** Each question of a message is read, judged and answered on its own, so their number is bounded. */
const MAX_ANSWERS = 4;

const instead = (question: Question): Decision => ({ type: 'instead', question });

/** The first row that has something to say answers. */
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
    // "I have a fever, who do I tell?" gets no guess, but the FAQ may well cover it.
    const offers = questionsOf(faq.near);
    if (offers.length === 0 || concern.isInsisting) return outcome;
    const offer = offering('did-you-mean', offers, message);
    if (concern.isDoubt) return { ...offer, concern, isPrivate: true };
    return { ...outcome, turn: { ...outcome.turn, offers }, reply: [...outcome.reply, authored('\n'), ...offer.reply] };
  },

  /** Only a rule that names the words takes them from the engine. */
  'help-or-farewell'({ builtIn, match, message, config }) {
    if (builtIn === 'help' && config.guess === 'never' && !isAuthors(match, message))
      return { ...builtInOutcome(builtIn, message), reply: [authored(HELP_WITHOUT_GUESSES)] };
    return builtIn && !match?.rule.phrases.length && builtInOutcome(builtIn, message);
  },

  topics: ({ match, message, config }) => !isAuthors(match, message) && listTopics(message, config.rulebooks),

  'hand-over'({ config, match, message, faqAnswer }) {
    const isSupport = hasOwnLine(config) || config.guess === 'never';
    const isWanted = isSupport && (wantsAPerson(message) || isUnhelped(message));
    return isWanted && !faqAnswer && !isAuthors(match, message) && personWanted(message);
  },

  'memory-failed': ({ stored, message }) => stored.hasFailed && builtInOutcome('memory-failed', message),

  saved: ({ stored: { edit }, message }) =>
    edit && {
      ...notice(edit.isRefusal ? 'draw-refused' : 'saved', edit.text, message),
      effects: edit.write && [edit.write],
      holders: edit.holders,
      isRefusal: edit.isRefusal,
    },

  raffle: (context) => context.stored.raffleOrder && forTheBot('raffle', context),

  'draw-edited': ({ followUp, match, message }) =>
    followUp?.edits && !isAuthors(match, message) && instead(followUp.question),

  /** A rule that names the words of "again" or "and Sam?" answers them itself, unless they come after a remark. */
  'follow-up'({ followUp, match, message, faqAnswer }) {
    const isNamed = match?.rule.namesWords && match.rule.role !== 'guess' && !showsTheDraw(match, message);
    const givesWay = !isNamed || (match.rule.role === 'banter' && followUp?.hasReason);
    return followUp && givesWay && (followUp.question.isRepeat || !faqAnswer) && instead(followUp.question);
  },

  colleague(context) {
    const { config, message, faqAnswer, match } = context;
    const isGuess = message.draw
      ? showsTheDraw(match, message)
      : guessedAt(context) && (message.reading.kind !== 'statement' || givesAVerdict(match));
    const concern = config.caution.tact === 'strict' && isGuess && !faqAnswer && examinePeople(message);
    return concern && declined(concern, context);
  },

  'ask-again'(context) {
    const { isUnread, message, faqAnswer, match, config } = context;
    const plan = message.draw?.plan;
    const isPick = plan && 'list' in plan && plan.list.sources.length === 0 && showsTheDraw(match, message);
    const isGuess = guessedAt(context) && config.guess !== 'never';
    return isUnread && !faqAnswer && (isPick || isGuess) ? builtInOutcome('ask-again', message) : undefined;
  },

  'whole-draw': (context) => isWholeDraw(context.message) && drawing(context),

  'two-faq-answers': ({ faqQuestions }) =>
    faqQuestions && { type: 'both', questions: [{ message: faqQuestions[0] }, { message: faqQuestions[1] }] },

  'faq-answer'(context) {
    const { faq, faqAnswer } = context;
    if (!faqAnswer || !faq.answer || outranks(context, faq.answer)) return undefined;
    const outcome = answerWith(faqAnswer, context);

    return outcome.match ? { ...outcome, nextNearest: questionsOf(faq.near.slice(1)) } : outcome;
  },

  draw: (context) => !guessedAt(context) && drawing(context),

  'dont-know'(context) {
    const { config, faq, message } = context;
    const isUnwanted =
      config.guess === 'never' ? guessedAt(context) : config.guess === 'fortunes' && guessedAt(context) === 'fact';
    if (!isUnwanted) return undefined;
    // A community's own line says whom to ask, so it is never left out for an offer.
    const offers = questionsOf(faq.near);
    return offering(
      offers.length > 0 && !hasOwnLine(config) && !message.draw ? 'did-you-mean' : 'dont-know',
      offers,
      message,
    );
  },

  /** Only in place of a made-up fact, a nudge, or the pack's reply to any message that opens so. */
  'faq-offer'(context) {
    const { faq, message } = context;
    const isPlay = faq.isOnlyRelated || message.draw || asksForAFortune(message.reading);
    const isOpen =
      faq.near[0] && (guessedAt(context) || (isCatchAll(context.match, message) && !outranks(context, faq.near[0])));
    return isOpen && !isPlay && offering('did-you-mean', questionsOf(faq.near), message);
  },

  /** "Will it snow, and will I get a sledge?" */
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
    const mended = match?.rule.role === 'guess' && !match.rule.namesWords && withTyposMended(message, config.rulebooks);
    return mended && instead({ message: mended });
  },

  rule: (context) => context.match && answerWith(context.match, context),
};

/** The draw, if the engine words it or the matching rule shows it. */
function drawing(context: Context): Outcome | undefined {
  const { message, match, stored } = context;
  const plan = message.draw?.plan;
  if (stored.problem) return refusing(stored.problem, context);
  if (stored.opensSignUp) return forTheBot('sign-up', context);
  if (plan?.kind === 'turn' && !isAuthors(match, message)) return nextTurn(plan, context);
  if (!match || !showsTheDraw(match, message)) return undefined;
  const isSecret = plan?.kind === 'exchange' && context.resources.isShared && !message.draw?.isPrivate;
  return isSecret ? forTheBot('exchange', context) : answerWith(match, context);
}

const givesAVerdict = (match: Context['match']): boolean => Boolean(match?.replies.some(({ verdict }) => verdict));

/** What the matching rule would make up, if anything. "Why?" gets an excuse, which nobody takes for a fact. */
function guessedAt({ match, message, stored }: Context): 'fact' | 'fortune' | undefined {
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
 * Whether the matching rule keeps the message from the FAQ's answer. An exact phrase does. One with a gap, such as
 * "how long *", does so only against an entry of its own pack or of a pack below it.
 */
function outranks({ match, message, config }: Context, entry: FaqHit): boolean {
  // "Rate game night" wants a rating, and not the time.
  if (message.draw?.plan.kind === 'rating' && config.guess !== 'never') return Boolean(entry.words?.strayWords);
  if (!match || match.rule.role === 'guess' || showsTheDraw(match, message)) return false;
  const { rule, rulebook } = match;
  const isBelow = rulebook === entry.rulebook ? rule.rank > entry.rule.rank : entry.rulebook.isTaught;
  const isExact =
    isExactMatch(rule, message) ||
    rule.phrases.some(
      (phrase) => phrase.gaps.length === 0 && message.passages.some((passage) => matchPhrase(phrase, passage)),
    );
  const isSmallTalk = rule.role === 'banter' && entry.score < BEATS_SMALL_TALK && !isCatchAll(match, message);
  return !isBelow || isExact || isSmallTalk || rule.after.length > 0 || rule.remember.length > 0;
}
