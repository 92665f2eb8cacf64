// Loads what a turn needs and collects the findings for the precedence table. Nothing here writes or decides.

import type { Steps } from '../../common/steps.js';
import { ROLL } from '../../draws/kinds.js';
import { NOTHING_NEAR } from '../../faq/ranking.js';
import { ONLY_CARE } from '../../guard/caution.js';
import { examine, examineFollowUp } from '../../guard/guard.js';
import { ASKER_PLACEHOLDERS } from '../../reply/placeholders.js';
import { builtInRequest } from '../built-in.js';
import type { Config } from '../config.js';
import type { Chosen, Context, Resources } from '../context.js';
import type { Turn } from '../memory/memory.js';

import type { Question } from '../question.js';
import { asUnlabelledRoll, examineByModel, examineByWords } from './concern.js';
import { searchFaq } from './faq.js';
import { findFollowUp } from './follow-up.js';
import { findOwnAnswer } from './own-answer.js';
import { bestMatch, firstMatch, isAuthoredAnswer, isExactMatch } from './rules.js';
import { loadStored, ordersARoll } from './stored.js';

export function* gather(
  config: Config,
  question: Question,
  previous: Turn | undefined,
  resources: Resources,
): Steps<Context> {
  const { message: typed, excerpt } = question;
  const builtIn = typed.asked?.isCommand ? undefined : builtInRequest(typed);
  const typedConcern = excerpt
    ? examine(excerpt, ONLY_CARE)
    : (examineByWords(typed, config) ?? examineFollowUp(typed, previous?.declined));
  // Don't decline a roll yet: it may be a saved roll, which counts as a game roll.
  const isDeclined =
    excerpt !== undefined || (typedConcern !== undefined && !typedConcern.isAmbiguous && !ordersARoll(typed));
  const first = isDeclined ? undefined : yield* bestMatch(config, typed, previous, resources);
  const needsNothingStored = isDeclined || first === 'failed' || isAuthoredAnswer(first, typed);
  const { message, stored } = needsNothingStored
    ? { message: typed, stored: {} }
    : yield* loadStored(question, first, resources, config.caution);
  const found = message === typed ? first : yield* bestMatch(config, message, previous, resources);
  const match = found === 'failed' ? undefined : found;

  // Check all of a saved list's items before any is drawn.
  const byWords = typedConcern ?? (stored.lists && message !== typed ? examineByWords(message, config) : undefined);
  // An exact phrase match overrides the model's tact scores.
  const tact = match && isExactMatch(match.rule, message) ? 'off' : config.caution.tact;
  const model = builtIn || byWords?.rule === 'care' ? undefined : resources.model;
  const { concern, meaning, isUnread } = yield* examineByModel(message, byWords, tact, model);
  const roll = concern && asUnlabelledRoll(message, concern, message !== typed);
  if (roll) return yield* gather(config, { ...question, message: roll }, previous, resources);
  const { faq, faqQuestions } = question.skipsFaq
    ? { faq: NOTHING_NEAR }
    : yield* searchFaq({ config, message, previous, meaning, concern }, resources.model);
  const near = faq.answer && (yield* firstMatch([faq.answer], message, resources));
  const faqAnswer = near && near !== 'failed' ? { ...near, answered: faq.answer?.question } : undefined;
  const namesAsker = (chosen?: Chosen): boolean =>
    Boolean(chosen?.rule.needs.some((name) => name === ROLL || ASKER_PLACEHOLDERS.includes(name)));
  return {
    message,
    excerpt,
    answeredBefore: question.answeredBefore,
    isRepeat: question.isRepeat,
    lastDraw: question.lastDraw,
    owner: question.owner,
    config,
    previous,
    resources,
    concern,
    meaning,
    isUnread,
    builtIn,
    match,
    ownAnswer: concern && (yield* findOwnAnswer(concern, { config, message, previous, faq }, resources.model)),
    faq,
    faqQuestions,
    faqAnswer,
    followUp: concern || question.isRepeat ? undefined : yield* findFollowUp(typed, previous, resources),
    stored: found === 'failed' ? { hasFailed: true } : stored,
    asker: !concern && (namesAsker(match) || namesAsker(faqAnswer)) ? yield* resources.name() : undefined,
  };
}
