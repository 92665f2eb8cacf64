import type { Random } from '../common/random.js';
import type { Kind } from '../english/questions/reading.js';
import { LIMITS } from '../pack/limits.js';
import { fit } from '../reply/reply.js';
import { plainText } from '../text/parts.js';
import { type Config, consult } from './consult.js';
import type { Outcome } from './outcome.js';

export interface Answer {
  question: string;
  kind: Kind;
  /** The affirmative restatement of a yes/no question, or null when the engine is not sure of it. */
  statement: string | null;
  /** The options of a choice. */
  options: string[];
  /** The id of the rule that answered. */
  rule: string;
  /** Plain text, not escaped for any platform. */
  reply: string;
}

export function toAnswer(question: string, { reading, turn, reply }: Outcome): Answer {
  return {
    question,
    kind: reading.kind,
    statement: reading.statement && plainText(reading.statement),
    options: reading.options.map(plainText),
    rule: turn.rule,
    reply: fit(reply, LIMITS.replyLength, plainText),
  };
}

/** Answers each question on its own. It keeps nothing but which jokes it has just told. */
export function forgetfulAsker(config: Config, random: Random): (question: string) => Answer {
  let recent: readonly number[] = [];
  return (question) => {
    const outcome = consult(config, question, random, { recent });
    recent = outcome.recent;
    return toAnswer(question, outcome);
  };
}
