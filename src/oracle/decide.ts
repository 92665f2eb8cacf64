import type { Steps } from '../common/steps.js';
import { authored } from '../reply/reply.js';
import type { Config } from './config.js';
import type { Context, Resources } from './context.js';
import { withCustomLine } from './engine-lines.js';
import { gather } from './findings/gather.js';
import { moreHelp } from './help.js';
import { isFaqAnswer } from './helpdesk.js';
import type { Turn } from './memory/memory.js';
import { builtInOutcome, type Decision, type Outcome, replyInChat } from './outcome.js';
import { PRECEDENCE } from './precedence.js';
import type { Question } from './question.js';

const ROWS = Object.entries(PRECEDENCE);

/** The first precedence row that returns a decision, and that decision. */
export function decide(context: Context): { row: string; decision: Decision } {
  for (const [row, decideBy] of ROWS) {
    const decision = decideBy(context);
    if (decision) return { row, decision };
  }
  return { row: 'no-match', decision: builtInOutcome('no-match', context.message) };
}

/** Gathers findings and decides. It stores nothing: `takeTurn` applies the outcome's effects. */
export function* answerQuestion(
  config: Config,
  question: Question,
  previous: Turn | undefined,
  resources: Resources,
): Steps<Outcome> {
  const context = yield* gather(config, question, previous, resources);
  return yield* outcomeOf(decide(context).decision, context, resources);
}

/** Turns a decision into an outcome, answering any replacement questions. */
export function* outcomeOf(
  decision: Decision,
  { config, previous, message, faq }: Context,
  resources: Resources,
): Steps<Outcome> {
  // Pass no previous turn, so that the replacement cannot be a follow-up and recurse.
  if (decision.type === 'instead') return yield* answerQuestion(config, decision.question, undefined, resources);
  if (decision.type !== 'both') {
    const allowsRelated = decision.type === 'rule' && !decision.concern && !isFaqAnswer(decision);
    return finalize(
      allowsRelated && faq.near[0] ? { ...decision, related: faq.near[0].question } : decision,
      config,
      resources,
    );
  }
  const first = yield* answerQuestion(config, decision.questions[0], previous, resources);
  const second = yield* answerQuestion(config, decision.questions[1], previous, resources);
  if (first.concern || second.concern) return first.concern ? first : second;
  // The bot words these itself, so they cannot be joined to another reply.
  const forTheBot = [first, second].find(({ reply }) => reply.length === 0);
  if (forTheBot) return forTheBot;
  const turn = { ...first.turn, question: message.content, draw: undefined };
  const reply = [...replyInChat(first), authored('\n'), ...replyInChat(second)];
  return {
    ...first,
    message,
    turn,
    reply,
    effects: [...(first.effects ?? []), ...(second.effects ?? [])],
    isPrivate: first.isPrivate || second.isPrivate,
    answered: undefined,
    fixed: [...(first.fixed ?? []), ...(second.fixed ?? [])],
  };
}

function finalize(decided: Outcome, config: Config, resources: Resources): Outcome {
  const outcome = withCustomLine(decided, config, resources.dealer);
  // Add nothing to an author's own help answer, which already says what the bot covers.
  const isGeneralHelp = outcome.type === 'help' && outcome.match?.rule.role !== 'answer';
  return isGeneralHelp
    ? { ...outcome, reply: [...outcome.reply, ...moreHelp(config, resources, outcome.match !== undefined)] }
    : outcome;
}
