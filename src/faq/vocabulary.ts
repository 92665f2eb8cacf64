import { isKnownWord } from '../english/words/lexicon.js';
import { isTypoOf } from '../english/words/typos.js';
import { type Term, termFor, WEIGHT } from './terms.js';

/** How far one word stands for another. */
const LIKENESS = { same: 1, typo: 0.9, synonym: 0.85, clipped: 0.7 };

/** "approv" and "approval", but not "car" and "card". */
const SHORTEST_CLIPPING = 4;

function add<Key, Item>(map: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!map.get(key)?.push(item)) map.set(key, [item]);
}

/** The words of a pack's example questions, and which of them a word in a message may stand for. */
export class Vocabulary {
  /** For each stem, the places of the examples that hold it. */
  readonly places = new Map<string, number[]>();
  private readonly byGroup = new Map<number, string[]>();
  private readonly byOpening = new Map<string, Term[]>();
  /** The questions' words. */
  private readonly written = new Set<string>();
  /** "standup" for a pack that says "stand up", with where the space goes. */
  private readonly closedUp = new Map<string, number>();

  learn(words: readonly string[], terms: readonly Term[], place: number): void {
    for (const term of terms) {
      if (!this.places.has(term.stem)) {
        for (const group of term.groups) add(this.byGroup, group, term.stem);
        if (term.weight === WEIGHT.topic) add(this.byOpening, term.stem.charAt(0), term);
      }
      add(this.places, term.stem, place);
    }
    for (const [index, word] of words.entries()) {
      this.written.add(word);
      const next = words[index + 1];
      if (next && termFor(word).weight > WEIGHT.none && termFor(next).weight > WEIGHT.none)
        this.closedUp.set(word + next, word.length);
    }
  }

  /** The words, joined or split as the pack has them. */
  respaced(words: readonly string[]): string[] {
    const respaced: string[] = [];
    for (let index = 0; index < words.length; index++) {
      const [word = '', next] = [words[index], words[index + 1]];
      const isClosedInPack = next !== undefined && this.isWritten(word + next);
      const space = this.places.has(termFor(word).stem) ? undefined : this.closedUp.get(word);
      if (isClosedInPack) respaced.push(word + words[++index]);
      else respaced.push(...(space ? [word.slice(0, space), word.slice(space)] : [word]));
    }
    return respaced;
  }

  private isWritten(word: string): boolean {
    return [word, `${word}s`, word.replace(/s$/, '')].some((form) => this.written.has(form));
  }

  private spellings(word: string): readonly Term[] {
    return this.byOpening.get(word.charAt(0)) ?? [];
  }

  /** The pack's stems that a term may stand for, each with how alike they are. */
  meanings(term: Term): Map<string, number> {
    const meanings = new Map<string, number>();
    for (const group of term.groups)
      for (const stem of this.byGroup.get(group) ?? []) meanings.set(stem, LIKENESS.synonym);
    if (this.places.has(term.stem)) return meanings.set(term.stem, LIKENESS.same);
    if (term.weight < WEIGHT.topic) return meanings;
    const mayBeTypo = !/\d/.test(term.word) && term.groups.length === 0 && !isKnownWord(term.word);
    for (const other of this.spellings(term.word)) {
      if (mayBeTypo && (isTypoOf(term.word, other.word) || isTypoOf(term.stem, other.stem)))
        meanings.set(other.stem, LIKENESS.typo);
      else if (isClipping(term.stem, other.stem) && !meanings.has(other.stem))
        meanings.set(other.stem, LIKENESS.clipped);
    }
    return meanings;
  }
}

function isClipping(a: string, b: string): boolean {
  return Math.min(a.length, b.length) >= SHORTEST_CLIPPING && (a.length < b.length ? b.startsWith(a) : a.startsWith(b));
}
