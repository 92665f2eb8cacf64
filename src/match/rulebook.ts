import { once } from '../common/memo.js';
import type { Kind } from '../english/questions/reading.js';
import type { PlainWord } from '../english/words/plain-words.js';
import { isTypoOf } from '../english/words/typos.js';
import type { Message } from '../message.js';
import type { Template, TemplateLists } from '../reply/template.js';
import type { Guess, Rule } from './rule.js';
import { indexRules, NO_WORD, type RuleIndex } from './rule-index.js';

/** Rules whose index is already built. `ruleAt` may load a rule on demand, and must then return the same object. */
export interface IndexedRules {
  index: RuleIndex;
  ruleAt(position: number): Rule;
  /** The rulebook that these restyle. */
  origin?: Rulebook;
}

/** Rules in order, indexed so that a message meets only the phrases whose words it holds. */
export class Rulebook {
  readonly index: RuleIndex;
  /** Itself, or the rulebook that it restyles. Their FAQ indexes are shared. */
  readonly origin: Rulebook;
  readonly hasLooseRules: boolean;
  readonly answersWhy: boolean;
  private readonly ruleAt: IndexedRules['ruleAt'];
  private readonly allRules = once(() =>
    Array.from({ length: this.index.ruleCount }, (_, position) => this.ruleAt(position)),
  );
  private readonly withoutPhrases = new Map<Kind, number[]>();

  constructor(
    rules: readonly Rule[] | IndexedRules,
    readonly lists: TemplateLists,
    readonly guess: Guess = 'always',
    /** A community's own, which outranks any pack. */
    readonly isTaught = false,
    /** Its own wordings of what the engine says, by id. */
    readonly engineLines: ReadonlyMap<string, readonly Template[]> = new Map(),
  ) {
    const indexed: IndexedRules =
      'index' in rules ? rules : { index: indexRules(rules), ruleAt: (position) => rules[position] as Rule };
    this.index = indexed.index;
    this.ruleAt = indexed.ruleAt;
    this.origin = indexed.origin ?? this;
    this.hasLooseRules = this.index.hasLooseRules;
    this.answersWhy = this.index.answersWhy;
  }

  get rules(): readonly Rule[] {
    return this.allRules();
  }

  /** A copy that shares this one's index, so each of `rules` must keep its place and its conditions. */
  restyled({ rules, lists, engineLines }: Pick<Rulebook, 'rules' | 'lists' | 'engineLines'>): Rulebook {
    const indexed = { index: this.index, ruleAt: (position: number) => rules[position] as Rule, origin: this };
    return new Rulebook(indexed, lists, this.guess, this.isTaught, engineLines);
  }

  /** A word of its phrases that this may be a typo of. */
  wordMeantBy(typed: string): string | undefined {
    return [...this.index.byRarestWord.keys()].find((word) => isTypoOf(typed, word));
  }

  /** The rules that could match, in their order. */
  *candidates({ passages, reading }: Message): Generator<Rule> {
    const found = new Set(this.phraseless(reading.kind));
    for (const passage of passages) {
      const held = everySpelling(passage.words).add(NO_WORD);
      const isHeld = (word: string): boolean => held.has(word);
      for (const word of held)
        for (const [position, words] of this.index.byRarestWord.get(word) ?? [])
          if (words.every(isHeld)) found.add(position);
    }
    for (const position of [...found].sort((a, b) => a - b)) yield this.ruleAt(position);
  }

  private phraseless(kind: Kind): number[] {
    const positions =
      this.withoutPhrases.get(kind) ??
      this.index.phraseless.flatMap(([position, kinds]) =>
        kinds.length === 0 || kinds.includes(kind) ? position : [],
      );
    this.withoutPhrases.set(kind, positions);
    return positions;
  }
}

function everySpelling(words: readonly PlainWord[]): Set<string> {
  const all = new Set<string>();
  for (const { word, spellings } of words) {
    all.add(word);
    for (const each of spellings?.flat() ?? []) all.add(each);
  }
  return all;
}
