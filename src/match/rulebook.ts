import type { Kind } from '../english/questions/reading.js';
import type { PlainWord } from '../english/words/plain-words.js';
import { isTypoOf } from '../english/words/typos.js';
import type { Message } from '../message.js';
import type { Template, TemplateLists } from '../reply/template.js';
import { withoutAccents } from '../text/normalize.js';
import type { Phrase } from './phrase.js';
import type { Guess, Rule } from './rule.js';

/** A phrase, with the position of its rule. */
interface Entry {
  position: number;
  phrase: Phrase;
  words: string[];
}

/** For each word, how often the phrases use it. */
type Uses = ReadonlyMap<string, number>;

/** The key of a phrase that is all gaps. */
const NO_WORD = '';

/** Rules in order, indexed so that a message meets only the phrases whose words it holds. */
export class Rulebook {
  private readonly byRarestWord = new Map<string, Entry[]>();
  private readonly withoutPhrases = new Map<Kind, number[]>();

  /** Itself, or the rulebook that it restyles. Their FAQ indexes are shared. */
  readonly origin: Rulebook = this;
  readonly hasLooseRules: boolean;
  /** It has a rule for "Why?" itself, and not only a catch-all. */
  readonly answersWhy: boolean;

  constructor(
    readonly rules: readonly Rule[],
    readonly lists: TemplateLists,
    readonly guess: Guess = 'always',
    /** A community's own, which outranks any pack. */
    readonly isTaught = false,
    /** Its own wordings of what the engine says, by id. */
    readonly engineLines: ReadonlyMap<string, readonly Template[]> = new Map(),
  ) {
    this.hasLooseRules = rules.some(({ like }) => like.length > 0);
    this.answersWhy = rules.some(
      ({ kinds, phrases }) => kinds.join() === 'why' || phrases.some(({ runs }) => runs.join() === 'why'),
    );
    const entries = rules.flatMap(({ phrases }, position) => phrases.map((phrase) => entryFor(phrase, position)));
    const uses = countWords(entries);
    for (const entry of entries) this.index(entry, uses);
    this.addUnaccented(entries, uses);
  }

  /** A copy that shares this one's index, so each of `rules` must keep its place and its conditions. */
  restyled(changes: Pick<Rulebook, 'rules' | 'lists' | 'engineLines'>): Rulebook {
    return Object.assign(Object.create(Rulebook.prototype), this, changes);
  }

  /** A word of its phrases that this may be a slip for. */
  wordMeantBy(typed: string): string | undefined {
    return [...this.byRarestWord.keys()].find((word) => isTypoOf(typed, word));
  }

  /** The rules that could match, in their order. */
  candidates({ passages, reading }: Message): Rule[] {
    const found: number[] = [];
    for (const passage of passages) {
      const held = everySpelling(passage.words).add(NO_WORD);
      const isHeld = (word: string): boolean => held.has(word);
      for (const word of held) {
        for (const { position, words } of this.byRarestWord.get(word) ?? [])
          if (words.every(isHeld)) found.push(position);
      }
    }
    const phraseless = this.phraseless(reading.kind);
    const positions = found.length > 0 ? found.concat(phraseless).sort((a, b) => a - b) : phraseless;
    const rules: Rule[] = [];
    for (const position of positions)
      if (this.rules[position] !== rules.at(-1)) rules.push(this.rules[position] as Rule);
    return rules;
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

  private index(entry: Entry, uses: Uses): void {
    const word = rarest(entry.words, uses);
    if (!this.byRarestWord.get(word)?.push(entry)) this.byRarestWord.set(word, [entry]);
  }

  /** People leave accents out, so "café" also matches "cafe", unless a rule has that very phrase: "sí" is not "si". */
  private addUnaccented(entries: readonly Entry[], uses: Uses): void {
    const accented = new Set([...uses.keys()].filter((word) => withoutAccents(word) !== word));
    if (accented.size === 0) return;
    const isTaken = ({ phrase, words }: Entry): boolean =>
      (this.byRarestWord.get(rarest(words, uses)) ?? []).some((other) => keyOf(other.phrase) === keyOf(phrase));
    const plain = entries
      .filter(({ words }) => words.some((word) => accented.has(word)))
      .map(({ phrase: { runs, gaps }, position }) =>
        entryFor({ runs: runs.map((run) => run.map(withoutAccents)), gaps }, position),
      )
      .filter((entry) => !isTaken(entry));
    for (const entry of plain) {
      this.rules[entry.position]?.phrases.push(entry.phrase);
      this.index(entry, uses);
    }
  }
}

const keyOf = ({ runs }: Phrase): string => runs.join('*');

function entryFor(phrase: Phrase, position: number): Entry {
  return { position, phrase, words: phrase.runs.reduce((all, run) => all.concat(run)) };
}

function countWords(entries: readonly Entry[]): Uses {
  const uses = new Map<string, number>();
  for (const { words } of entries) for (const word of words) uses.set(word, (uses.get(word) ?? 0) + 1);
  return uses;
}

/** The word that fewest phrases use tells a phrase apart best. */
function rarest(words: readonly string[], uses: Uses): string {
  return words.reduce((best, word) => ((uses.get(word) ?? 0) < (uses.get(best) ?? Infinity) ? word : best), NO_WORD);
}

function everySpelling(words: readonly PlainWord[]): Set<string> {
  const all = new Set<string>();
  for (const { word, spellings } of words) {
    all.add(word);
    for (const each of spellings?.flat() ?? []) all.add(each);
  }
  return all;
}
