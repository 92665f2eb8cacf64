import type { Random } from '../common/random.js';
import { describe } from '../draws/kinds.js';
import type { Result } from '../draws/plan.js';
import type { Kind } from '../english/questions/reading.js';
import { LIMITS } from '../pack/limits.js';
import { Dealer, type Decks } from '../reply/decks.js';
import { fit } from '../reply/reply.js';
import type { Verdict } from '../reply/template.js';
import { plainText } from '../text/parts.js';
import type { Config } from './config.js';
import { consult } from './consult.js';
import type { Model } from './model.js';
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
  /** What the reply says to a yes/no question, or null when it gives no verdict. */
  verdict: Verdict | null;
  /** The totals, numbers or picks that the reply announces, in its order. */
  results: Result[];
  /** The draw as it was understood, in its usual form: "3d6+4". Null if nothing was drawn. */
  plan: string | null;
  /** Markdown, as the pack's author wrote it, and not escaped for any platform. */
  reply: string;
}

export function toAnswer(
  question: string,
  { message: { reading }, turn, reply, concern, verdict, results, plan }: Outcome,
): Answer {
  // Omit a flagged question's statement and options, so that a caller cannot build a prediction from them.
  return {
    question,
    kind: reading.kind,
    statement: reading.statement && !concern ? plainText(reading.statement) : null,
    options: concern ? [] : reading.options.map(plainText),
    rule: turn.rule,
    verdict: verdict ?? null,
    results: results ?? [],
    plan: plan ? plainText(describe(plan)) : null,
    reply: fit(reply, reply.some(({ isEcho }) => isEcho) ? LIMITS.replyLength : LIMITS.answerLength, plainText),
  };
}

/** Answers each question independently. Its only state is the decks, which avoid repeated replies. */
export function statelessAsker(config: Config, random: Random, model?: Model): (question: string) => Answer {
  let decks: Decks = [];
  return (question) => {
    const dealer = new Dealer(decks, random);
    const answer = toAnswer(question, consult(config, question, random, { dealer, model }));
    decks = dealer.decks;
    return answer;
  };
}
