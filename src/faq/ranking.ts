import { type Candidate, looseCandidate, type Previous } from '../match/matcher.js';
import type { Rulebook } from '../match/rulebook.js';
import type { Message } from '../message.js';
import type { Vector } from '../model/vector.js';
import { isAnotherQuestion, sharesOnlyASubject } from './exceptions.js';
import { FITTED } from './fitted.js';
import { type MeaningIndex, similarities } from './meaning-index.js';
import { type Nearness, nearestByWords } from './word-index.js';

/** A FAQ entry, and how near it is to a message. */
export interface FaqHit extends Candidate {
  /** Its first wording, which is the one that is shown. */
  question: string;
  /** Its nearest. */
  wording: string;
  score: number;
  words: Nearness | undefined;
}

export interface FaqRanking {
  /** The entries that reach the floor, the nearest first. */
  near: FaqHit[];
  /** The nearest entry, if the confidence is high enough to answer with it. */
  answer?: FaqHit | undefined;
  /** The message names the nearest entry's subject, but asks something else of it. */
  isOnlyRelated?: boolean;
  best?: FaqHit | undefined;
  lead: number;
  confidence: number;
}

/** A FAQ, with its vectors if the model has read it. */
export interface Faq {
  rulebook: Rulebook;
  index: MeaningIndex | undefined;
}

export const NOTHING_NEAR: FaqRanking = { near: [], lead: 0, confidence: -Infinity };

/** The confidence from which an entry answers, and the score from which it is offered. docs/benchmarks.md has the method. */
const THRESHOLDS = { model: { answer: 1.1, floor: 0.38 }, words: { answer: 0.5, floor: 0.29 } };
/** What full agreement in words adds to the cosine. Names, numbers and codes show only there. */
const WEIGHT_OF_WORDS = 0.1;
/** With a smaller lead, two entries are tied. */
const LEAST_LEAD = 0.02;
const MOST_CANDIDATES = 12;
const MOST_OFFERS = 4;

/** `vector` is the message's. Without it, or without a FAQ's vectors, the entries are ranked by words alone. */
export function rankFaq(
  faqs: readonly Faq[],
  message: Message,
  vector: Vector | undefined,
  previous?: Previous,
): FaqRanking {
  const byWords = faqs.map(({ rulebook }) => nearestByWords(rulebook, message));
  const byMeaning = faqs.map(({ index }) => vector && index && similarities(index, vector));
  // An entry that is still being encoded must not lose to its neighbour for that reason.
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
  // A community's answer outranks the pack's to the same question, so the two are not rivals.
  const rival = others.find(({ rulebook, wording }) => rulebook === best.rulebook || wording !== best.wording);
  const lead = best.score - (rival?.score ?? 0);
  const [{ a, b, c }, { answer, floor }] = isEncoded
    ? [FITTED.model, THRESHOLDS.model]
    : [FITTED.words, THRESHOLDS.words];
  const confidence = a * best.score + b * lead + c;
  const near = hits.filter(({ score }) => score >= floor).slice(0, MOST_OFFERS);
  const isOnlyRelated = near.length > 0 && sharesOnlyASubject(message, best.words, best.wording);
  const isSure = near.length > 0 && confidence >= answer && lead >= LEAST_LEAD && !isOnlyRelated;
  const answers = isSure && !isAnotherQuestion(message, best.wording, best.words);
  return { near, answer: answers ? best : undefined, isOnlyRelated, best, lead, confidence };
}

function scored(
  byWords: readonly Nearness[],
  byMeaning: ReturnType<typeof similarities> | undefined,
): Omit<FaqHit, 'rulebook' | 'captures' | 'wording'>[] {
  if (!byMeaning) return byWords.map((words) => ({ ...words, words }));
  const wordsOf = new Map(byWords.map((words) => [words.rule, words]));
  return [...byMeaning]
    .map(([rule, { question, similarity }]) => {
      const words = wordsOf.get(rule);
      return { rule, question, words, score: similarity + WEIGHT_OF_WORDS * (words?.score ?? 0) };
    })
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_CANDIDATES);
}
