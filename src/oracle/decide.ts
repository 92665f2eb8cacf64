import type { Steps } from '../common/steps.js';
import { authored } from '../reply/reply.js';
import type { Config } from './config.js';
import { type Context, gatherContext, type Resources } from './context.js';
import { inOwnWords } from './engine-lines.js';
import type { Turn } from './memory/memory.js';
import { builtInOutcome, type Outcome } from './outcome.js';
import type { Question } from './question.js';
import { topicsInHelp } from './stages/topics.js';
import { STAGES } from './stages.js';

const IN_ORDER = Object.values(STAGES);

/** But for saved rolls and lists, it changes nothing: `takeTurn` stores what comes of it. */
export function* answerQuestion(
  config: Config,
  question: Question,
  previous: Turn | undefined,
  resources: Resources,
): Steps<Outcome> {
  return yield* decide(yield* gatherContext(config, question, previous, resources));
}

/** Runs the stages until one decides. */
export function* decide(context: Context): Steps<Outcome> {
  const { config, resources, message } = context;
  for (const stage of IN_ORDER) {
    const result = stage(context);
    const decision = result && 'next' in result ? yield* result : result;
    if (!decision) continue;
    // With no previous answer to hang on, the question that was meant cannot lead to yet another.
    if ('instead' in decision) return yield* answerQuestion(config, decision.instead, undefined, resources);
    return 'both' in decision ? yield* answerEach(decision.both, context) : finished(decision, context);
  }
  return finished(builtInOutcome('no-match', message), context);
}

function* answerEach(questions: [Question, Question], context: Context): Steps<Outcome> {
  const { config, previous, resources, message } = context;
  const first = yield* answerQuestion(config, questions[0], previous, resources);
  const second = yield* answerQuestion(config, questions[1], previous, resources);
  if (first.concern || second.concern) return first.concern ? first : second;
  return {
    ...first,
    message,
    turn: { ...first.turn, question: message.content },
    reply: [...first.reply, authored('\n'), ...second.reply],
  };
}

function finished(decided: Outcome, { config, resources }: Context): Outcome {
  const outcome = inOwnWords(decided, config, resources.noRepeat);
  // An author who wrote a help for the FAQ has said what it covers.
  const listsTopics = outcome.turn.rule === 'help' && outcome.match?.rule.role !== 'answer';
  return listsTopics ? { ...outcome, reply: [...outcome.reply, ...topicsInHelp(config.rulebooks)] } : outcome;
}
