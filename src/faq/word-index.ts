import { compact } from '../common/compact.js';
import type { Work } from '../common/slices.js';
import { atOnce } from '../common/slices.js';
import type { PlainWord } from '../english/words/plain-words.js';
import { wordsOfPhrase } from '../match/phrase.js';
import type { Rule } from '../match/rule.js';
import type { Rulebook } from '../match/rulebook.js';
import type { Message } from '../message.js';
import { bareWords, hasContrastingWords, type Term, termsOf, WEIGHT } from './terms.js';
import { Vocabulary } from './vocabulary.js';

/** The word overlap between a message and one of a rule's example questions. */
export interface WordMatch {
  rule: Rule;
  /** As its author wrote it. */
  question: string;
  /** From 0 to 1. */
  score: number;

  /** How many of the question's topic words the message has. */
  sharedWords: number;
  /** How many it lacks. */
  missingWords: number;
  /** How many of the message's topic words are in neither the question nor its answer. */
  strayWords: number;
  /** The message has each of the question's terms (particles aside) by exact stem, and no stray topic word. */
  isWordForWord: boolean;

  /** The two use contrasting words: the message asks when it closes, and the question when it opens. */
  isContrast: boolean;
}

interface Example {
  rule: Rule;
  question: string;
  terms: Term[];
  /** Indexed because people often ask in the answer's words: "what is the golden shovel for?" */
  answerStems: readonly string[];
}

/** A message's term, with the pack's stems that it may match. */
interface QueryTerm {
  term: Term;
  weight: number;
  meanings: [stem: string, similarity: number][];
}

/** The weight of a word that is not in the index, relative to one that is. */
const UNKNOWN_WORD_WEIGHT = 0.65;
/** Dampens the penalty for unmatched words, since a chatty message has many. */
const STRAY_WORDS_EXPONENT = 0.5;
/** The weight of a match in the answer, relative to one in the question. */
const ANSWER_WORD_WEIGHT = 0.7;
/** The largest share of the question's unmatched weight that matches in the answer can make up. */
const MAX_ANSWER_COVERAGE = 0.6;
/** Below 0.5, so a missing word costs less than an extra one: people ask in fewer words than authors write. */
const COVERAGE_WEIGHT = 0.35;
/** With no topic word matched ("how does it work?"), only a near-exact match scores well. */
const NO_TOPIC_EXPONENT = 4;
/** The penalty for one shared topic word at most among stray ones, which is often a coincidence. */
const SINGLE_WORD_PENALTY = 0.8;
const [MAX_ANSWER_TERMS, MAX_ANSWER_CHARACTERS] = [25, 600];
const MAX_CANDIDATES = 12;
/** A stem in more examples than this is used to find candidates only if the message has no rarer one. */
const MAX_POSTINGS = 200;
const MAX_TERMS = 30;

/** Finds the example questions nearest to a message, by the words that they share. */
class WordIndex {
  private readonly examples: Example[] = [];
  private readonly vocabulary = new Vocabulary();

  add(rule: Rule): void {
    const answer = termsOfAnswer(rule);
    const answerStems = answer.map(({ stem }) => stem);
    for (const question of rule.like) {
      const words = bareWords(wordsOfPhrase(question));
      const terms = compact(termsOf(words));
      const place = this.examples.push({ rule, question, terms, answerStems }) - 1;
      this.vocabulary.learn(
        words,
        [...terms, ...answer.filter(({ stem }) => !terms.some((term) => term.stem === stem))],
        place,
      );
    }
  }

  /** The best match for each rule, the highest score first. */
  nearest(words: readonly PlainWord[]): WordMatch[] {
    const terms = termsOf(this.vocabulary.respaced(bareWords(words))).slice(0, MAX_TERMS);
    const asked = terms.map((term) => this.toQueryTerm(term));
    const near = this.candidates(asked).map((example) => this.compare(asked, example));
    near.sort((a, b) => b.score - a.score);
    return near.filter(({ rule }, index) => near.findIndex((each) => each.rule === rule) === index);
  }

  private toQueryTerm(term: Term): QueryTerm {
    const meanings = [...this.vocabulary.meanings(term)].sort((a, b) => b[1] - a[1]);
    const [[stem] = []] = meanings;
    return { term, meanings, weight: term.weight * (stem === undefined ? UNKNOWN_WORD_WEIGHT : 1) };
  }

  private candidates(asked: readonly QueryTerm[]): Example[] {
    // A shared question word such as "who" does not make a candidate, unless the message has no topic word.
    const hasTopic = asked.some(({ term }) => term.weight === WEIGHT.topic);
    const sources = asked.flatMap(({ term, weight, meanings }) =>
      term.weight < WEIGHT.everyday || (hasTopic && term.weight === WEIGHT.questionType)
        ? []
        : [...meanings].map(([stem, similarity]) => ({
            places: this.vocabulary.places.get(stem) ?? [],
            worth: weight * similarity,
          })),
    );
    const rare = sources.filter(({ places }) => places.length <= MAX_POSTINGS);
    const shared = new Map<number, number>();
    for (const { places, worth } of rare.length > 0 ? rare : sources) {
      for (const place of places.slice(0, MAX_POSTINGS)) shared.set(place, (shared.get(place) ?? 0) + worth);
    }
    const best = [...shared].sort((a, b) => b[1] - a[1]).slice(0, MAX_CANDIDATES);
    return best.map(([place]) => this.examples[place] as Example);
  }

  /**
   * The score is a weighted geometric mean of the share of the example matched and the share of the message matched.
   */
  private compare(asked: readonly QueryTerm[], { rule, question, terms, answerStems }: Example): WordMatch {
    const coverage = terms.map(() => 0);
    let [used, stray, fromAnswer, strayWords] = [0, 0, 0, 0];
    for (const { term, weight, meanings } of asked) {
      // Each word of the message matches at most one word of the example.
      const inQuestion = meanings.find(([stem]) => terms.some((term) => term.stem === stem));
      const inAnswer = ANSWER_WORD_WEIGHT * (meanings.find(([stem]) => answerStems.includes(stem))?.[1] ?? 0);
      if (inQuestion) {
        const place = terms.findIndex(({ stem }) => stem === inQuestion[0]);
        coverage[place] = Math.max(coverage[place] ?? 0, inQuestion[1]);
      } else fromAnswer += weight * inAnswer;
      const similarity = Math.max(inAnswer, inQuestion?.[1] ?? 0);
      if (similarity === 0 && term.weight === WEIGHT.topic) strayWords++;
      used += weight * similarity;
      stray += weight * (1 - similarity);
    }
    const weights = terms.map(({ weight }) => weight);
    const whole = sum(weights) || 1;
    const byQuestion = sum(weights.map((worth, place) => worth * (coverage[place] ?? 0))) / whole;
    const covered = byQuestion + (1 - byQuestion) * MAX_ANSWER_COVERAGE * Math.min(1, fromAnswer);
    const explained = used / (used + Math.min(stray, stray ** STRAY_WORDS_EXPONENT));
    const sharedWords = terms.filter(({ weight }, place) => weight === WEIGHT.topic && coverage[place]).length;
    const missingWords = terms.filter(({ weight }) => weight === WEIGHT.topic).length - sharedWords;
    const sharesATopic = strayWords < asked.filter(({ term }) => term.weight === WEIGHT.topic).length;
    const overlap = covered ** COVERAGE_WEIGHT * explained ** (1 - COVERAGE_WEIGHT);
    const isOneOfSeveral = sharedWords <= 1 && strayWords > 0;
    const score = sharesATopic ? overlap * (isOneOfSeveral ? SINGLE_WORD_PENALTY : 1) : overlap ** NO_TOPIC_EXPONENT;
    const isWordForWord =
      strayWords === 0 && terms.every(({ weight }, place) => weight < WEIGHT.everyday || coverage[place] === 1);
    const isContrast = hasContrastingWords(
      asked.map(({ term }) => term.stem),
      terms.map(({ stem }) => stem),
      answerStems,
    );
    const counts = { sharedWords, missingWords, strayWords };
    return { rule, question, score, ...counts, isWordForWord, isContrast };
  }
}

const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);

function termsOfAnswer({ replies }: Rule): Term[] {
  const text = (replies[0]?.pieces ?? []).filter((piece) => typeof piece === 'string').join(' ');
  const terms = termsOf(bareWords(wordsOfPhrase(text.slice(0, MAX_ANSWER_CHARACTERS))));
  return terms.filter(({ weight }) => weight === WEIGHT.topic).slice(0, MAX_ANSWER_TERMS);
}

/** A cache. An index is built on first use, unless `indexing` has already run. */
const indexes = new WeakMap<Rulebook, WordIndex>();

export function* indexing(rulebook: Rulebook): Work<WordIndex> {
  const index = new WordIndex();
  for (const rule of rulebook.rules.filter(({ like }) => like.length > 0)) yield index.add(rule);
  indexes.set(rulebook, index);
  return index;
}

/** The `like` rules that share words with the message, or with the question in it. The nearest come first. */
export function nearestByWords(rulebook: Rulebook, { passages }: Message): WordMatch[] {
  if (!rulebook.hasLooseRules) return [];
  const index = indexes.get(rulebook.origin) ?? atOnce(indexing(rulebook.origin));
  const near = passages.flatMap(({ words }) => index.nearest(words)).sort((a, b) => b.score - a.score);
  return near.filter(({ rule }, place) => near.findIndex((each) => each.rule === rule) === place);
}
