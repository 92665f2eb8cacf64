import { numberIn } from '../english/words/word-index.js';
import { type Step, stepsOf, termNumber } from './notation.js';
import { table } from './table.js';

/** The guard's data for a word. Words that match the same terms share one instance. */
export interface Sense {
  terms: ReadonlySet<string>;
  /** The indexes in `signs` of the phrases to try when this word is present. */
  cues: readonly number[];
  /** By list, the multi-word members that can start with this word. */
  opens: ReadonlyMap<string, Step[][]>;
  /** The numbers of the terms that it matches or can start. */
  termNumbers: readonly number[];
  /** The word is in the author's own phrase. */
  isOwn?: boolean;
  /** The word was unknown, and was corrected as a typo. Only care topics match such a word. */
  isGuessed?: boolean;
}

const senses = new Map<string, Sense>();

export function isInTable(word: string): boolean {
  return numberIn(table().words, word) !== undefined;
}

/** The cached sense for `keys`: a word's spelling, and any built-in terms or lists that apply to it. */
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
    // A list's members also belong to every list that includes it.
    for (const list of termsAt(numberIn(table().words, inner) ?? -1))
      opens.set(list, [...(opens.get(list) ?? []), stepsOf(phrase)]);
  }
  return { terms, cues: [...new Set(listed(cues))], opens, termNumbers: [...terms, ...opens.keys()].map(termNumber) };
}
