import { type Candidate, looseCandidate, type Previous } from '../match/matcher.js';
import type { Rulebook } from '../match/rulebook.js';
import type { Message } from '../message.js';
import type { Vector } from '../model/vector.js';
import { isAnotherQuestion, sharesOnlySubject } from './exceptions.js';
import { FITTED } from './fitted.js';
import { type MeaningIndex, similarities } from './meaning-index.js';
import { nearestByWords, type WordMatch } from './word-index.js';

/** A FAQ entry, and how near it is to a message. */
export interface FaqHit extends Candidate {
  /** The entry's first wording, which is the one shown. */
  question: string;
  /** The wording nearest to the message. */
  wording: string;
  score: number;
  words: WordMatch | undefined;
}

export interface FaqRanking {
  /** The entries that reach the offer threshold (`floor`), the nearest first. */
  near: FaqHit[];
  /** The nearest entry, if the confidence is high enough to answer with it. */
  answer?: FaqHit | undefined;
  /** The message has the nearest entry's subject, but asks something else about it. */
  isOnlyRelated?: boolean;
  best?: FaqHit | undefined;
  lead: number;
  confidence: number;
}

/** A FAQ, with its embeddings if it has been encoded. */
export interface Faq {
  rulebook: Rulebook;
  index: MeaningIndex | undefined;
}

export const NOTHING_NEAR: FaqRanking = { near: [], lead: 0, confidence: -Infinity };

/** `answer` is the minimum confidence to answer, and `floor` the minimum score to offer. See docs/benchmarks.md. */
const THRESHOLDS = { model: { answer: 1.1, floor: 0.38 }, words: { answer: 0.5, floor: 0.29 } };
/**
 * The weight of the word score that is added to the cosine. It catches names, numbers and codes, which embeddings miss.
 */
const WORD_SCORE_WEIGHT = 0.1;
/** With a smaller lead, two entries are tied. */
const MIN_LEAD = 0.02;
const MAX_CANDIDATES = 12;
const MAX_OFFERS = 4;

/** `vector` is the message's embedding. Without it, or without a FAQ's index, ranking falls back to words alone. */
export function rankFaq(
  faqs: readonly Faq[],
  message: Message,
  vector: Vector | undefined,
  previous?: Previous,
): FaqRanking {
  const byWords = faqs.map(({ rulebook }) => nearestByWords(rulebook, message));
  const byMeaning = faqs.map(({ index }) => vector && index && similarities(index, vector));
  // Fall back to words if the best word match has no embedding yet, or it would lose to an encoded entry.
  const isEncoded = byMeaning.every(
    (each, place) => each && (byWords[place] ?? []).slice(0, 1).every(({ rule }) => each.has(rule)),
  );
  const hits = faqs.flatMap(({ rulebook }, place) =>
    scored(byWords[place] ?? [], isEncoded ? byMeaning[place] : undefined).flatMap((hit) => {
      const candidate = looseCandidate(hit.rule, rulebook, message, previous);
      return candidate
        ? { ...hit, ...candidate, wording: hit.question, question: hit.rule.like[0] ?? hit.question }
        : [];
    }),
  );
  const [best, ...others] = hits.sort((a, b) => b.score - a.score);
  if (!best) return NOTHING_NEAR;
  // A community's entry overrides the pack's entry with the same wording, so that one is not the runner-up.
  const runnerUp = others.find(({ rulebook, wording }) => rulebook === best.rulebook || wording !== best.wording);
  const lead = best.score - (runnerUp?.score ?? 0);
  const [{ a, b, c }, { answer, floor }] = isEncoded
    ? [FITTED.model, THRESHOLDS.model]
    : [FITTED.words, THRESHOLDS.words];
  const confidence = a * best.score + b * lead + c;
  const near = hits.filter(({ score }) => score >= floor).slice(0, MAX_OFFERS);
  const isOnlyRelated = near.length > 0 && sharesOnlySubject(message, best.words, best.wording);
  const isSure = near.length > 0 && confidence >= answer && lead >= MIN_LEAD && !isOnlyRelated;
  const answers = isSure && !isAnotherQuestion(message, best.wording, best.words);
  return { near, answer: answers ? best : undefined, isOnlyRelated, best, lead, confidence };
}

function scored(
  byWords: readonly WordMatch[],
  byMeaning: ReturnType<typeof similarities> | undefined,
): Omit<FaqHit, 'rulebook' | 'captures' | 'wording'>[] {
  if (!byMeaning) return byWords.map((words) => ({ ...words, words }));
  const wordsOf = new Map(byWords.map((words) => [words.rule, words]));
  return [...byMeaning]
    .map(([rule, { question, similarity }]) => {
      const words = wordsOf.get(rule);
      return { rule, question, words, score: similarity + WORD_SCORE_WEIGHT * (words?.score ?? 0) };
    })
    .sort((a, b) => b.score - a.score)
    .slice(0, MAX_CANDIDATES);
}
