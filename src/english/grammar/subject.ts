import { wordSet } from '../words/function-words.js';
import { at, type Token } from '../words/tokens.js';
import { NEVER } from '../words/word-classes.js';
import { SUBJECT_COSTS } from './costs/subjects.js';
import type { Span } from './noun-phrase.js';
import { type Frame, Predicates } from './predicate.js';
import { FREE, type Price, pricesOf, when } from './price.js';
import { MAX_COST, SubjectSpans } from './subject-spans.js';
import { skipAdverbs } from './verbs.js';

/** One place where the subject could end. */
export interface Candidate {
  /** The index after the subject's last token. */
  end: number;
  /** The index of the predicate's first word, past any adverbs. */
  head: number;
  price: Price;
}

export interface Split extends Omit<Candidate, 'price'> {
  cost: number;
  /** How much more the next best split costs. */
  margin: number;
}

const COST = pricesOf(SUBJECT_COSTS);
const PERSONAL_PRONOUNS = wordSet("i you he she it we they there y'all");
const AFTER_YOU = wordSet('guys two folks people');
const SINGULAR_AUXILIARIES = wordSet('is was does has');
const PLURAL_AUXILIARIES = wordSet('are were do have');

/** The best place for the subject at the start of `tokens` to end. */
export function findSubject(tokens: readonly Token[], frame: Frame, auxiliary = ''): Split | undefined {
  const [best, rival] = rankSplits(tokens, frame, auxiliary);
  if (!best || best.price.total >= MAX_COST) return undefined;
  const cost = best.price.total;
  return { end: best.end, head: best.head, cost, margin: Math.min(NEVER, (rival?.price.total ?? Infinity) - cost) };
}

/** Every place where the subject could end, at its lowest price, the cheapest first. */
export function rankSplits(tokens: readonly Token[], frame: Frame, auxiliary: string): Candidate[] {
  const pronounEnd = pronounSubjectEnd(tokens);
  if (pronounEnd) return [{ end: pronounEnd, head: skipAdverbs(tokens, pronounEnd), price: FREE }];
  const predicates = new Predicates(tokens);
  const candidates: Candidate[] = [];
  for (const subject of new SubjectSpans(tokens, predicates).all()) {
    const { end } = subject;
    const head = skipAdverbs(tokens, end);
    let predicate = predicates.headedAt(head, frame).plus(when(head > end, COST.adverbBeforePredicate));
    // After "be", the adverb may be the predicate: "Is the lake still?"
    if (head > end && frame === 'be') predicate = predicate.or(predicates.headedAt(end, frame));
    const price = subject.price.plus(disagreement(subject, auxiliary)).plus(predicate);
    const last = candidates.at(-1);
    if (last?.end === end) last.price = last.price.or(price);
    else candidates.push({ end, head, price });
  }
  return candidates.sort((a, b) => a.price.total - b.price.total);
}

function pronounSubjectEnd(tokens: readonly Token[]): number | undefined {
  const first = at(tokens, 0);
  const next = at(tokens, 1).word;
  if (first.type !== 'word' || !PERSONAL_PRONOUNS.has(first.word) || next === 'and' || next === 'or') return undefined;
  return first.word === 'you' && AFTER_YOU.has(next) && tokens.length > 2 ? 2 : 1;
}

function disagreement({ number }: Span, auxiliary: string): Price {
  if (number === 'plural' && SINGULAR_AUXILIARIES.has(auxiliary)) return COST.pluralAfterSingularAuxiliary;
  return when(number === 'singular' && PLURAL_AUXILIARIES.has(auxiliary), COST.singularAfterPluralAuxiliary);
}
