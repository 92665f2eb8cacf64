import type { Steps } from '../common/steps.js';
import { splitQuestions } from '../english/questions/several.js';
import type { FaqHit } from '../faq/hit.js';
import { MOST_OFFERS, nearestTopics } from '../faq/ranking.js';
import type { Rule } from '../match/rule.js';
import { messageOf } from '../message.js';
import { authored } from '../reply/reply.js';
import { answerWith, compose } from './compose.js';
import type { Config } from './config.js';
import type { Context, Resources } from './context.js';
import { firstMatch, gatherContext } from './context.js';
import { inOwnWords } from './engine-lines.js';
import type { Turn } from './memory/memory.js';
import type { Decision, Outcome } from './outcome.js';
import { builtInOutcome, declined } from './outcome.js';
import { givesWayToFaq, givesWayToFollowUp, isUnwantedGuess } from './precedence.js';
import type { Question } from './question.js';
import { readQuestion } from './question.js';
import { asksToRedo, questionMeant } from './stages/follow-up.js';
import { editSaved, lookUpDraw } from './stages/look-up.js';
import { withTyposMended } from './stages/misspelt.js';
import { declinedWithOffers, offering, offerTaken } from './stages/offers.js';
import { findOwnAnswer } from './stages/own-answer.js';
import { listTopics, topicsInHelp } from './stages/topics.js';

/** One that must wait for a store or for a name returns steps. */
type Stage = (context: Context) => Decision | Steps<Decision>;

/** The order of precedence. docs/architecture.md shows it as a table. */
export const STAGES: Readonly<Record<string, Stage>> = {
  care: (context) => (context.concern?.rule === 'care' ? declined(context.concern, context) : undefined),

  'too-long': ({ excerpt, message }) => excerpt && builtInOutcome('too-long', message),

  'forget-me': ({ builtIn, message }) => (builtIn === 'forget-me' ? builtInOutcome(builtIn, message) : undefined),

  'offer-taken'({ message, previous }) {
    const offer = offerTaken(message, previous);
    return offer ? { instead: readQuestion(offer) } : undefined;
  },

  *'own-answer'(context) {
    const { concern } = context;
    const match = concern && (yield* findOwnAnswer(concern, context));
    return (
      match && {
        ...compose({ ...match, facts: {} }, context),
        turn: { rule: match.rule.id },
        concern,
        answered: match.answered,
      }
    );
  },

  tact: (context) => context.concern && declinedWithOffers(context.concern, context),

  // Only a rule that names the words takes them from the engine; a catch-all does not.
  'help-or-farewell': ({ builtIn, match, message }) =>
    builtIn && !match?.rule.phrases.length ? builtInOutcome(builtIn, message) : undefined,

  topics: listTopics,

  'memory-failed': ({ hasMemoryFailed, message }) =>
    hasMemoryFailed ? builtInOutcome('memory-failed', message) : undefined,

  saved: editSaved,

  'look-up': lookUpDraw,

  'faq-answer'(context) {
    const { faq, match, message } = context;
    return faq.answer && givesWayToFaq(match, faq.answer, message, 'answer')
      ? answerLoosely(faq.answer, context)
      : undefined;
  },

  *'follow-up'({ message, previous, match, resources }) {
    if (!givesWayToFollowUp(match, message)) return undefined;
    const instead = questionMeant(
      message,
      (asksToRedo(message) ? yield* resources.sharedDraw() : undefined) ?? previous,
    );
    return instead && { instead };
  },

  'faq-offer'({ faq: { offers }, match, message }) {
    if (!offers[0] || !givesWayToFaq(match, offers[0], message, 'offer')) return undefined;
    return offering(
      'did-you-mean',
      offers.map(({ question }) => question),
      message,
    );
  },

  'dont-know'({ config, match, message, faq }) {
    if (!isUnwantedGuess(config.guess, match?.rule, message)) return undefined;
    return offering('dont-know', nearestTopics(faq, config.rulebooks), message);
  },

  *'two-questions'({ config, match, message, previous, resources, adjustment }) {
    const halves = match?.rule.role === 'guess' ? splitQuestions(message.body) : undefined;
    const questions = halves?.map((half) => ({ message: messageOf(half), adjustment })) ?? [];
    if (
      !halves ||
      !match?.rulebook.rules.some(givesVerdicts) ||
      questions.some((each) => each.message.reading.kind !== 'yes-no')
    )
      return undefined;
    const answers: Outcome[] = [];
    for (const question of questions) answers.push(yield* runStages(config, question, previous, resources));
    const [first, second] = answers as [Outcome, Outcome];
    if (first.concern || second.concern) return first.concern ? first : second;
    return {
      ...first,
      message,
      turn: { ...first.turn, question: message.content },
      reply: [...first.reply, authored('\n'), ...second.reply],
    };
  },

  misspelt({ config, match, message }) {
    const mended =
      match?.rule.role === 'guess' && !match.rule.namesWords ? withTyposMended(message, config.rulebooks) : undefined;
    return mended && { instead: { message: mended } };
  },

  rule: (context) => context.match && answerWith(context.match, context),
};

const givesVerdicts = ({ replies }: Rule): boolean => replies[0]?.verdict !== undefined;

function* answerLoosely(hit: FaqHit, context: Context): Steps<Decision> {
  const chosen = yield* firstMatch([hit], context.message, context.resources);
  if (!chosen || chosen === 'memory-failed') return undefined;
  const outcome = yield* answerWith(chosen, context);
  const others = context.faq.all.filter(({ rule }) => rule !== hit.rule).slice(0, MOST_OFFERS);
  return outcome.match
    ? { ...outcome, answered: hit.question, nextNearest: others.map(({ question }) => question) }
    : outcome;
}

/** Runs the stages until one decides. But for saved rolls and lists, it changes nothing: `takeTurn` stores what comes of it. */
export function* runStages(
  config: Config,
  question: Question,
  previous: Turn | undefined,
  resources: Resources,
): Steps<Outcome> {
  return yield* decide(yield* gatherContext(config, question, previous, resources));
}

export function* decide(context: Context): Steps<Outcome> {
  const { config, resources, message } = context;
  for (const stage of IN_ORDER) {
    const result = stage(context);
    const decision = result && 'next' in result ? yield* result : result;
    if (!decision) continue;
    // With no previous answer to hang on, the question that was meant cannot lead to yet another.
    return 'instead' in decision
      ? yield* runStages(config, decision.instead, undefined, resources)
      : finished(decision, context);
  }
  return inOwnWords(builtInOutcome('no-match', message), config, resources.noRepeat);
}

function finished(decided: Outcome, { config, resources }: Context): Outcome {
  const outcome = inOwnWords(decided, config, resources.noRepeat);
  // An author who wrote a help for the FAQ has said what it covers.
  const listsTopics = outcome.turn.rule === 'help' && outcome.match?.rule.role !== 'answer';
  return listsTopics ? { ...outcome, reply: [...outcome.reply, ...topicsInHelp(config.rulebooks)] } : outcome;
}

const IN_ORDER = Object.values(STAGES);
