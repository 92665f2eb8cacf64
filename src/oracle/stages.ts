import type { Steps } from '../common/steps.js';
import { answerWith } from './compose.js';
import type { Context } from './context.js';
import type { Decision } from './outcome.js';
import { forgetAsker, refuseTooLong, reportFailedMemory, sayHelpOrFarewell } from './stages/built-in.js';
import { declineWithCare, declineWithTact } from './stages/declining.js';
import { admitIgnorance, answerFromFaq, offerFromFaq, takeOffer } from './stages/faq.js';
import { followUp } from './stages/follow-up.js';
import { editSaved, lookUpDraw } from './stages/look-up.js';
import { mendTypos } from './stages/misspelt.js';
import { giveOwnAnswer } from './stages/own-answer.js';
import { listTopics } from './stages/topics.js';
import { answerBoth } from './stages/two-questions.js';

/** One that must wait for a store or for a name returns steps. */
type Stage = (context: Context) => Decision | Steps<Decision>;

/** The order of precedence. docs/architecture.md shows it as a table. */
export const STAGES: Readonly<Record<string, Stage>> = {
  care: declineWithCare,
  'too-long': refuseTooLong,
  'forget-me': forgetAsker,
  'offer-taken': takeOffer,
  'own-answer': giveOwnAnswer,
  tact: declineWithTact,
  'help-or-farewell': sayHelpOrFarewell,
  topics: listTopics,
  'memory-failed': reportFailedMemory,
  saved: editSaved,
  'look-up': lookUpDraw,
  'faq-answer': answerFromFaq,
  'follow-up': followUp,
  'faq-offer': offerFromFaq,
  'dont-know': admitIgnorance,
  'two-questions': answerBoth,
  misspelt: mendTypos,
  rule: (context) => context.match && answerWith(context.match, context),
};
