import { once } from '../common/memo.js';
import type { Message } from '../english/message.js';
import type { Kind } from '../english/questions/reading.js';
import type { PlainWord } from '../english/words/plain-words.js';
import { withoutAccents } from '../text/normalize.js';
import type { Guess } from './format.js';
import type { Lists } from './lists.js';
import { LooseIndex, type Nearness } from './loose/likeness.js';
import type { Rule } from './rule.js';

/** Positions of the rules with a phrase that needs every word on the path to this node. */
interface WordNode {
  positions: number[];
  next: Map<string, WordNode> | undefined;
}

const INDEXED_WORDS = 3;
const WORDS_IN_A_LONG_MESSAGE = 16;

/** Rules in order, indexed so that a message meets only the phrases whose words it holds. */
export class Rulebook {
  private readonly root: WordNode = { positions: [], next: undefined };
  private readonly withoutPhrases = new Map<Kind, number[]>();

  readonly hasLooseRules: boolean;
  /** Made when the first message needs it. */
  private readonly loose = once(() => new LooseIndex(this.rules.filter(({ like }) => like.length > 0)));

  constructor(
    readonly rules: readonly Rule[],
    readonly lists: Lists,
    readonly guess: Guess = 'always',
    /** A community's own, which outranks any pack. */
    readonly isTaught = false,
  ) {
    addUnaccented(rules);
    this.hasLooseRules = rules.some(({ like }) => like.length > 0);
    const phrases = rules.flatMap((rule, position) =>
      rule.phrases.map(({ runs }) => ({ position, words: [...new Set(runs.flat())] })),
    );
    const uses = new Map<string, number>();
    for (const word of phrases.flatMap(({ words }) => words)) uses.set(word, (uses.get(word) ?? 0) + 1);
    // The words that fewest phrases use tell them apart best. Among equals, a longer word is rarer in messages.
    const byRarity = (a: string, b: string): number => (uses.get(a) ?? 0) - (uses.get(b) ?? 0) || b.length - a.length;
    for (const { position, words } of phrases) this.index(words.sort(byRarity).slice(0, INDEXED_WORDS), position);
  }

  /** The rules that could match, in their order. */
  candidates({ passages, reading }: Message): Rule[] {
    const found: number[] = [];
    for (const passage of passages) {
      const words = everySpelling(passage.words);
      collect(this.root, words, found, words.length > WORDS_IN_A_LONG_MESSAGE ? new Set() : undefined);
    }
    const phraseless = this.phraseless(reading.kind);
    const positions = found.length > 0 ? found.concat(phraseless).sort((a, b) => a - b) : phraseless;
    const rules: Rule[] = [];
    for (const position of positions)
      if (this.rules[position] !== rules.at(-1)) rules.push(this.rules[position] as Rule);
    return rules;
  }

  /** The `like` rules that share words with the message, or with the question in it. The nearest come first. */
  nearest({ passages }: Message): Nearness[] {
    if (!this.hasLooseRules) return [];
    const near = passages.flatMap(({ words }) => this.loose().nearest(words)).sort((a, b) => b.score - a.score);
    return near.filter(({ rule }, index) => near.findIndex((each) => each.rule === rule) === index);
  }

  private phraseless(kind: Kind): number[] {
    let positions = this.withoutPhrases.get(kind);
    if (!positions) {
      positions = this.rules.flatMap(({ phrases, kinds }, position) =>
        phrases.length === 0 && (kinds.length === 0 || kinds.includes(kind)) ? [position] : [],
      );
      this.withoutPhrases.set(kind, positions);
    }
    return positions;
  }

  private index(words: string[], position: number): void {
    let node = this.root;
    for (const word of words) {
      node.next ??= new Map();
      const child = node.next.get(word) ?? { positions: [], next: undefined };
      node.next.set(word, child);
      node = child;
    }
    node.positions.push(position);
  }
}

/** People leave accents out, so "café" also matches "cafe", unless a rule has that very phrase: "sí" is not "si". */
function addUnaccented(rules: readonly Rule[]): void {
  const taken = once(() => new Set(rules.flatMap(({ phrases }) => phrases.map(({ runs }) => runs.join('*')))));
  for (const rule of rules) {
    const accented = rule.phrases.filter(({ runs }) =>
      runs.some((run) => run.some((word) => withoutAccents(word) !== word)),
    );
    const plain = accented.map(({ runs, gaps }) => ({ runs: runs.map((run) => run.map(withoutAccents)), gaps }));
    rule.phrases.push(...plain.filter(({ runs }) => !taken().has(runs.join('*'))));
  }
}

function everySpelling(words: readonly PlainWord[]): string[] {
  const all = words.map(({ word }) => word);
  for (const { spellings } of words) if (spellings) all.push(...spellings.flat());
  return all;
}

/** `visited` keeps a long message that repeats its words from walking the same paths over and over. */
function collect(node: WordNode, words: readonly string[], found: number[], visited: Set<WordNode> | undefined): void {
  if (visited?.has(node)) return;
  visited?.add(node);
  for (const position of node.positions) found.push(position);
  if (!node.next) return;
  for (const word of words) {
    const child = node.next.get(word);
    if (child) collect(child, words, found, visited);
  }
}
