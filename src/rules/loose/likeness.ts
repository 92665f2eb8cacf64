import type { PlainWord } from '../../english/words/plain-words.js';
import { wordsOfPhrase } from '../phrase.js';
import type { Rule } from '../rule.js';
import { bareWords, type Term, termsOf, WEIGHT } from './terms.js';
import { LIKENESS, Vocabulary } from './vocabulary.js';

/** How near a message is to one of a rule's example questions. */
export interface Nearness {
  rule: Rule;
  /** As its author wrote it. */
  question: string;
  /** From 0 to 1. */
  score: number;
  /** The share of the message that the question and its answer account for. */
  explained: number;
}

interface Example {
  rule: Rule;
  question: string;
  terms: Term[];
  /** Filled in when the example is first a candidate. */
  answerStems?: ReadonlySet<string>;
}

/** A message's term, with what it may stand for in this pack. */
interface Asked {
  term: Term;
  weight: number;
  meanings: Map<string, number>;
}

const env = (name: string, usual: number): number => Number(process.env[name] ?? usual);
/** A word that the pack lacks counts against a match, but less than its own rarest word counts for one. */
const UNKNOWN_WORD = env('U', 0.6);
/** Even a word in every question is worth this share of one in a single question. */
const COMMONEST_WORD = env('C', 0.35);
/** A chatty message has many stray words, and each after the first says less. */
const STRAY_WORDS_EXPONENT = env('X', 0.7);
const MOST_CANDIDATES = 12;
/** A word in more questions than this finds candidates only if no rarer word does. */
const MOST_PLACES = 200;
const MOST_TERMS = 30;

/** Finds the example questions nearest to a message, by the words that they share. Rare words count for more. */
export class LooseIndex {
  private readonly examples: Example[] = [];
  private readonly vocabulary = new Vocabulary();
  /** For each stem, in how many rules it stands. */
  private readonly ruleCounts = new Map<string, number>();
  private readonly ruleCount: number;

  constructor(rules: readonly Rule[]) {
    this.ruleCount = rules.length;
    for (const rule of rules) {
      const stems = new Set<string>();
      for (const question of rule.like) {
        const words = bareWords(wordsOfPhrase(question));
        const terms = termsOf(words);
        this.vocabulary.learn(words, terms, this.examples.push({ rule, question, terms }) - 1);
        for (const { stem } of terms) stems.add(stem);
      }
      for (const stem of stems) this.ruleCounts.set(stem, (this.ruleCounts.get(stem) ?? 0) + 1);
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

  private rarity(stem: string): number {
    const share = Math.log(this.ruleCounts.get(stem) ?? 1) / Math.log(this.ruleCount + 1);
    return 1 - (1 - COMMONEST_WORD) * Math.sqrt(share);
  }

  private weighed(term: Term): Asked {
    const meanings = this.vocabulary.meanings(term);
    const [stem] = meanings.has(term.stem) ? [term.stem] : meanings.keys();
    return { term, meanings, weight: term.weight * (stem === undefined ? UNKNOWN_WORD : this.rarity(stem)) };
  }

  private candidates(asked: readonly Asked[]): Example[] {
    const sources = asked.flatMap(({ term, weight, meanings }) =>
      term.weight < WEIGHT.everyday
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

  /** The geometric mean of two shares: of the example that the message covers, and of the message that it explains. */
  private compare(asked: readonly Asked[], example: Example): Nearness {
    const { rule, question, terms } = example;
    example.answerStems ??= stemsOfAnswer(rule);
    let [covered, whole] = [0, 0];
    for (const { stem, weight } of terms) {
      const worth = weight * this.rarity(stem);
      whole += worth;
      covered += worth * Math.max(0, ...asked.map(({ meanings }) => meanings.get(stem) ?? 0));
    }
    let [used, stray] = [0, 0];
    for (const { term, weight, meanings } of asked) {
      const inAnswer = example.answerStems.has(term.stem) ? LIKENESS.inTheAnswer : 0;
      const likeness = Math.max(inAnswer, ...terms.map(({ stem }) => meanings.get(stem) ?? 0));
      used += weight * likeness;
      stray += weight * (1 - likeness);
    }
    const explained = used / (used + Math.min(stray, stray ** STRAY_WORDS_EXPONENT));
    return { rule, question, explained, score: Math.sqrt((covered / whole) * explained) };
  }
}

function stemsOfAnswer({ replies }: Rule): Set<string> {
  const text = (replies[0]?.pieces ?? []).filter((piece) => typeof piece === 'string').join(' ');
  return new Set(
    termsOf(bareWords(wordsOfPhrase(text))).flatMap(({ stem, weight }) => (weight === WEIGHT.topic ? stem : [])),
  );
}
