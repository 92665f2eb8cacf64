import { isKnownWord } from '../english/words/lexicon.js';
import { isTypoOf } from '../english/words/typos.js';
import { type Term, termFor, WEIGHT } from './terms.js';

/** The similarity score for each kind of word match. */
const SIMILARITY = { same: 1, typo: 0.9, synonym: 0.85, prefix: 0.7 };

/** The shortest stem that can match as a prefix: "approv" matches "approval", but "car" does not match "card". */
const MIN_PREFIX_LENGTH = 4;

function add<Key, Item>(map: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!map.get(key)?.push(item)) map.set(key, [item]);
}

/** An inverted index of a pack's example questions and answers, with synonym, typo and prefix lookup. */
export class Vocabulary {
  /** For each stem, the indexes of the examples that contain it. */
  readonly places = new Map<string, number[]>();
  private readonly byGroup = new Map<number, string[]>();
  private readonly byFirstLetter = new Map<string, Term[]>();
  /** The questions' words. */
  private readonly written = new Set<string>();
  /** Adjacent words joined ("standup" for "stand up"), each with the offset of the space. */
  private readonly compounds = new Map<string, number>();

  learn(words: readonly string[], terms: readonly Term[], place: number): void {
    for (const term of terms) {
      if (!this.places.has(term.stem)) {
        for (const group of term.groups) add(this.byGroup, group, term.stem);
        if (term.weight === WEIGHT.topic) add(this.byFirstLetter, term.stem.charAt(0), term);
      }
      add(this.places, term.stem, place);
    }
    for (const [index, word] of words.entries()) {
      this.written.add(word);
      const next = words[index + 1];
      if (next && termFor(word).weight > WEIGHT.none && termFor(next).weight > WEIGHT.none)
        this.compounds.set(word + next, word.length);
    }
  }

  /** Joins or splits compound words to match the pack's spelling. */
  respaced(words: readonly string[]): string[] {
    const respaced: string[] = [];
    for (let index = 0; index < words.length; index++) {
      const [word = '', next] = [words[index], words[index + 1]];
      const isJoinedInPack = next !== undefined && this.isWritten(word + next);
      const space = this.places.has(termFor(word).stem) ? undefined : this.compounds.get(word);
      if (isJoinedInPack) respaced.push(word + words[++index]);
      else respaced.push(...(space ? [word.slice(0, space), word.slice(space)] : [word]));
    }
    return respaced;
  }

  private isWritten(word: string): boolean {
    return [word, `${word}s`, word.replace(/s$/, '')].some((form) => this.written.has(form));
  }

  private spellings(word: string): readonly Term[] {
    return this.byFirstLetter.get(word.charAt(0)) ?? [];
  }

  /** The pack's stems that a term may match, each with its similarity. */
  meanings(term: Term): Map<string, number> {
    const meanings = new Map<string, number>();
    for (const group of term.groups)
      for (const stem of this.byGroup.get(group) ?? []) meanings.set(stem, SIMILARITY.synonym);
    if (this.places.has(term.stem)) return meanings.set(term.stem, SIMILARITY.same);
    if (term.weight < WEIGHT.topic) return meanings;
    const mayBeTypo = !/\d/.test(term.word) && term.groups.length === 0 && !isKnownWord(term.word);
    for (const other of this.spellings(term.word)) {
      if (mayBeTypo && (isTypoOf(term.word, other.word) || isTypoOf(term.stem, other.stem)))
        meanings.set(other.stem, SIMILARITY.typo);
      else if (isPrefixMatch(term.stem, other.stem) && !meanings.has(other.stem))
        meanings.set(other.stem, SIMILARITY.prefix);
    }
    return meanings;
  }
}

function isPrefixMatch(a: string, b: string): boolean {
  return Math.min(a.length, b.length) >= MIN_PREFIX_LENGTH && (a.length < b.length ? b.startsWith(a) : a.startsWith(b));
}
