import type { Steps } from '../../common/steps.js';
import { awaited } from '../../common/steps.js';
import { classify } from '../../guard/classifier.js';
import { gatherEvidence } from '../../guard/evidence.js';
import type { Concern } from '../../guard/guard.js';
import { hasOtherConcerns } from '../../guard/guard.js';
import type { Match } from '../../match/matcher.js';
import { fillable, findMatches } from '../../match/matcher.js';
import { matchPhrase, wordsOfPhrase } from '../../match/phrase.js';
import type { Rule } from '../../match/rule.js';
import { type Message, readMessage } from '../../message.js';
import type { Config } from '../config.js';
import type { Chosen, Context } from '../context.js';
import type { Model } from '../model.js';

/** How many matching rules to search for one that covers a declined topic. */
const MAX_RULES_TRIED = 20;
/** The words outside the rule's phrase must score below this on every topic. */
const MAX_REMAINDER_SCORE = 0.5;

const CLAUSE_BREAK = /^(?:[.,;?!]+|and|but|because|so|after)$/;

type Asked = Pick<Context, 'config' | 'message' | 'previous' | 'faq'>;

/** An author's fixed answer to the question that tact would decline, if there is one. */
export function* findOwnAnswer(concern: Concern, context: Asked, model: Model | undefined): Steps<Chosen | undefined> {
  const { config, message, previous, faq } = context;
  for (const match of findMatches(config.rulebooks, message, previous, MAX_RULES_TRIED)) {
    const fixed = withFixedReplies(match);
    if (fixed && (yield* coversConcern(match.rule, concern, context, model))) return fixed;
  }
  // A confident FAQ match counts as a paraphrase of the author's question.
  const isParaphrase = faq.answer && !concern.isInsisting && !addsConcern(message, faq.answer.rule, config);
  const loose = faq.answer && isParaphrase ? fillable(faq.answer, message, {}) : undefined;
  const fixed = loose && withFixedReplies(loose);
  return fixed && { ...fixed, answered: faq.answer?.question };
}

/**
 * Whether the message adds a flagged topic, or has flagged words and a second clause. Other health words are allowed.
 */
function addsConcern(message: Message, { like }: Rule, { caution }: Config): boolean {
  const ownWords = new Set(like.flatMap((question) => wordsOfPhrase(question).map(({ word }) => word)));
  const evidence = gatherEvidence(message, caution.tact, ownWords);
  const hasSecondClause = message.body.slice(0, -1).some(({ word }) => CLAUSE_BREAK.test(word));
  const ownTopics = like
    .flatMap((question) => gatherEvidence(readMessage(question), caution.tact))
    .map(({ topic }) => topic);
  return evidence.some(({ topic }) => hasSecondClause || (topic.family !== 'health' && !ownTopics.includes(topic)));
}

function withFixedReplies(match: Match): Chosen | undefined {
  const replies = match.replies.filter(({ needs }) => needs.length === 0);
  return replies.length > 0 && match.rule.remember.length === 0 ? { ...match, replies, facts: {} } : undefined;
}

/**
 * Whether the rule's phrase accounts for the concern. "* my medication *" does in "is my medication covered?", but not
 * in "can I mix my medication with gin?"
 */
function* coversConcern(
  rule: Rule,
  concern: Concern,
  { message, config }: Asked,
  model: Model | undefined,
): Steps<boolean> {
  // An insisting message has no topic itself, so only a rule whose `after` names the concern may answer it.
  if (rule.role === 'guess' || (concern.isInsisting && !rule.after.includes(concern.rule))) return false;
  const phrase = rule.phrases.find((each) => message.passages.some((passage) => matchPhrase(each, passage)));
  if (!phrase) return false;
  if (phrase.gaps.length === 0 && matchPhrase(phrase, message.passages[0])) return true;
  const ownWords = new Set(phrase.runs.flat());
  if (concern.isInsisting || hasOtherConcerns(ownWords, message, config.caution.tact)) return false;
  if (!concern.isByModel) return true;
  if (rule.role !== 'answer') return false;
  const rest = message.passages[0].words.flatMap(({ word }) => (ownWords.has(word) ? [] : word));
  const vectors = yield* awaited(model?.encode([rest.join(' ')]));
  return vectors !== undefined && Math.max(...Object.values(classify(vectors))) < MAX_REMAINDER_SCORE;
}
