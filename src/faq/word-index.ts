import { compact } from '../common/compact.js';
import type { Work } from '../common/slices.js';
import { atOnce } from '../common/slices.js';
import type { PlainWord } from '../english/words/plain-words.js';
import { wordsOfPhrase } from '../match/phrase.js';
import type { Rule } from '../match/rule.js';
import type { Rulebook } from '../match/rulebook.js';
import type { Message } from '../message.js';
import { areAlternatives, bareWords, type Term, termsOf, WEIGHT } from './terms.js';
import { Vocabulary } from './vocabulary.js';

/** How near a message is to one of a rule's example questions. */
export interface Nearness {
  rule: Rule;
  /** As its author wrote it. */
  question: string;
  /** From 0 to 1. */
  score: number;

  /** How many of the question's telling words the message has. */
  sharedWords: number;
  /** How many it lacks. */
  missingWords: number;
  /** How many of the message's telling words neither the question nor its answer has. */
  strayWords: number;
  /** The message has each of the question's words as it stands, and no telling word besides. */
  isWordForWord: boolean;

  /** The message asks when it closes, and the question when it opens. */
  isAlternative: boolean;
}

interface Example {
  rule: Rule;
  question: string;
  terms: Term[];
  /** People often ask in the words of the answer: "what is the golden shovel for?" */
  answerStems: readonly string[];
}

/** A message's term, with what it may stand for in this pack. */
interface Asked {
  term: Term;
  weight: number;
  meanings: [stem: string, likeness: number][];
}

/** A word that the pack lacks counts against a match, but less than a word of its own counts for one. */
const UNKNOWN_WORD = 0.65;
/** A chatty message has many stray words, and each after the first says less. */
const STRAY_WORDS_EXPONENT = 0.5;
/** What a word of the answer is worth, to one of the question. */
const IN_THE_ANSWER = 0.7;
/** The most of an example that words of its answer can stand in for. */
const MOST_COVERED_BY_ANSWER = 0.6;
/** People ask in fewer words than authors write, so leaving a word out counts for less than adding one. */
const WEIGHT_OF_COVERAGE = 0.35;
/** Everyday words alone must be nearly the author's own: "how does it work?" */
const WITHOUT_A_TOPIC_EXPONENT = 4;
/** One shared word among others is often chance. */
const ON_ONE_WORD = 0.8;
const [MOST_ANSWER_TERMS, MOST_ANSWER_CHARACTERS] = [25, 600];
const MOST_CANDIDATES = 12;
/** A word in more questions than this finds candidates only if no rarer word does. */
const MOST_PLACES = 200;
const MOST_TERMS = 30;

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

  /** Each near rule once, the nearest first. */
  nearest(words: readonly PlainWord[]): Nearness[] {
    const terms = termsOf(this.vocabulary.respaced(bareWords(words))).slice(0, MOST_TERMS);
    const asked = terms.map((term) => this.weighed(term));
    const near = this.candidates(asked).map((example) => this.compare(asked, example));
    near.sort((a, b) => b.score - a.score);
    return near.filter(({ rule }, index) => near.findIndex((each) => each.rule === rule) === index);
  }

  private weighed(term: Term): Asked {
    const meanings = [...this.vocabulary.meanings(term)].sort((a, b) => b[1] - a[1]);
    const [[stem] = []] = meanings;
    return { term, meanings, weight: term.weight * (stem === undefined ? UNKNOWN_WORD : 1) };
  }

  private candidates(asked: readonly Asked[]): Example[] {
    // Two questions are not alike just because both ask "who".
    const hasTopic = asked.some(({ term }) => term.weight === WEIGHT.topic);
    const sources = asked.flatMap(({ term, weight, meanings }) =>
      term.weight < WEIGHT.everyday || (hasTopic && term.weight === WEIGHT.questionType)
        ? []
        : [...meanings].map(([stem, likeness]) => ({
            places: this.vocabulary.places.get(stem) ?? [],
            worth: weight * likeness,
          })),
    );
    const rare = sources.filter(({ places }) => places.length <= MOST_PLACES);
    const shared = new Map<number, number>();
    for (const { places, worth } of rare.length > 0 ? rare : sources) {
      for (const place of places.slice(0, MOST_PLACES)) shared.set(place, (shared.get(place) ?? 0) + worth);
    }
    const best = [...shared].sort((a, b) => b[1] - a[1]).slice(0, MOST_CANDIDATES);
    return best.map(([place]) => this.examples[place] as Example);
  }

  /** A weighted geometric mean of two shares: of the example that the message covers, and of the message that it explains. */
  private compare(asked: readonly Asked[], { rule, question, terms, answerStems }: Example): Nearness {
    const coverage = terms.map(() => 0);
    let [used, stray, fromAnswer, strayWords] = [0, 0, 0, 0];
    for (const { term, weight, meanings } of asked) {
      // Each word of the message stands for one word of the example at most.
      const inQuestion = meanings.find(([stem]) => terms.some((term) => term.stem === stem));
      const inAnswer = IN_THE_ANSWER * (meanings.find(([stem]) => answerStems.includes(stem))?.[1] ?? 0);
      if (inQuestion) {
        const place = terms.findIndex(({ stem }) => stem === inQuestion[0]);
        coverage[place] = Math.max(coverage[place] ?? 0, inQuestion[1]);
      } else fromAnswer += weight * inAnswer;
      const likeness = Math.max(inAnswer, inQuestion?.[1] ?? 0);
      if (likeness === 0 && term.weight === WEIGHT.topic) strayWords++;
      used += weight * likeness;
      stray += weight * (1 - likeness);
    }
    const worths = terms.map(({ weight }) => weight);
    const whole = sum(worths) || 1;
    const byQuestion = sum(worths.map((worth, place) => worth * (coverage[place] ?? 0))) / whole;
    const covered = byQuestion + (1 - byQuestion) * MOST_COVERED_BY_ANSWER * Math.min(1, fromAnswer);
    const explained = used / (used + Math.min(stray, stray ** STRAY_WORDS_EXPONENT));
    const sharedWords = terms.filter(({ weight }, place) => weight === WEIGHT.topic && coverage[place]).length;
    const missingWords = terms.filter(({ weight }) => weight === WEIGHT.topic).length - sharedWords;
    const sharesATopic = strayWords < asked.filter(({ term }) => term.weight === WEIGHT.topic).length;
    const overlap = covered ** WEIGHT_OF_COVERAGE * explained ** (1 - WEIGHT_OF_COVERAGE);
    const isOneOfSeveral = sharedWords <= 1 && strayWords > 0;
    const score = sharesATopic ? overlap * (isOneOfSeveral ? ON_ONE_WORD : 1) : overlap ** WITHOUT_A_TOPIC_EXPONENT;
    const isWordForWord =
      strayWords === 0 && terms.every(({ weight }, place) => weight < WEIGHT.everyday || coverage[place] === 1);
    const isAlternative = areAlternatives(
      asked.map(({ term }) => term.stem),
      terms.map(({ stem }) => stem),
      answerStems,
    );
    const counts = { sharedWords, missingWords, strayWords };
    return { rule, question, score, ...counts, isWordForWord, isAlternative };
  }
}

const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);

function termsOfAnswer({ replies }: Rule): Term[] {
  const text = (replies[0]?.pieces ?? []).filter((piece) => typeof piece === 'string').join(' ');
  const terms = termsOf(bareWords(wordsOfPhrase(text.slice(0, MOST_ANSWER_CHARACTERS))));
  return terms.filter(({ weight }) => weight === WEIGHT.topic).slice(0, MOST_ANSWER_TERMS);
}

/** Each is made when the first message needs it, unless `indexing` has been run. */
const indexes = new WeakMap<Rulebook, WordIndex>();

export function* indexing(rulebook: Rulebook): Work<WordIndex> {
  const index = new WordIndex();
  for (const rule of rulebook.rules.filter(({ like }) => like.length > 0)) yield index.add(rule);
  indexes.set(rulebook, index);
  return index;
}

/** The `like` rules that share words with the message, or with the question in it. The nearest come first. */
export function nearestByWords(rulebook: Rulebook, { passages }: Message): Nearness[] {
  if (!rulebook.hasLooseRules) return [];
  const index = indexes.get(rulebook.origin) ?? atOnce(indexing(rulebook.origin));
  const near = passages.flatMap(({ words }) => index.nearest(words)).sort((a, b) => b.score - a.score);
  return near.filter(({ rule }, place) => near.findIndex((each) => each.rule === rule) === place);
}
