import { numberIn } from '../english/words/word-index.js';
import { type Step, stepsOf, termNumber } from './notation.js';
import { table } from './table.js';

/** All that the guard knows of a word. Words that answer to the same terms share one. */
export interface Sense {
  terms: ReadonlySet<string>;
  /** The places of the signs that this word makes worth trying. */
  cues: readonly number[];
  /** By list, the members of several words that can open with this word. */
  opens: ReadonlyMap<string, Step[][]>;
  /** The numbers of the terms that it is or can open. */
  reach: readonly number[];
  /** An author's phrase has this word. */
  isOwn?: boolean;
  /** It was unknown, and is taken for a typo. Only care acts on such a guess. */
  isGuessed?: boolean;
}

const senses = new Map<string, Sense>();

export function isInTable(word: string): boolean {
  return numberIn(table().words, word) !== undefined;
}

/** The sense of a word that is each of `keys`: its spelling, and any built-in terms or lists that it has earned. */
export function senseOf(keys: readonly string[]): Sense {
  const places = ['ANY', ...keys].flatMap((key) => numberIn(table().words, key) ?? []);
  const sense = senses.get(places.join()) ?? createSense(places);
  senses.set(places.join(), sense);
  return sense;
}

const termsAt = (place: number): string[] => table().terms[place]?.split(' ') ?? [];

function createSense(places: number[]): Sense {
  const { cues, openings } = table();
  const terms = new Set(places.flatMap(termsAt));
  const listed = <Item>(byTerm: Record<string, Item[]>): Item[] =>
    [...terms].flatMap((term) => (Object.hasOwn(byTerm, term) ? (byTerm[term] ?? []) : []));
  const opens = new Map<string, Step[][]>();
  for (const [inner, phrase] of listed(openings)) {
    // A list's members are also members of the lists that hold it.
    for (const list of termsAt(numberIn(table().words, inner) ?? -1))
      opens.set(list, [...(opens.get(list) ?? []), stepsOf(phrase)]);
  }
  return { terms, cues: [...new Set(listed(cues))], opens, reach: [...terms, ...opens.keys()].map(termNumber) };
}
