// An inverted index from words to the rules that could match them.

import type { Kind } from '../english/questions/reading.js';
import { withoutAccents } from '../text/normalize.js';
import type { Phrase } from './phrase.js';
import type { Rule } from './rule.js';

export type Posting = [position: number, words: string[]];

export interface RuleIndex {
  /** Each phrase under its rarest word, as its rule's position and its words. */
  byRarestWord: { get(word: string): Posting[] | undefined; keys(): Iterable<string> };
  /** The rules that have no phrase. */
  phraseless: [position: number, kinds: Kind[]][];
  ruleCount: number;
  hasLooseRules: boolean;
  /** It has a rule for "Why?" itself, and not only a catch-all. */
  answersWhy: boolean;
}

/** A phrase, with the position of its rule. */
interface Entry {
  position: number;
  phrase: Phrase;
  words: string[];
}

/** For each word, how often the phrases use it. */
type Uses = ReadonlyMap<string, number>;

/** The key of a phrase that is all gaps. */
export const NO_WORD = '';

/** Also adds to each rule the forms of its phrases without accents. */
export function indexRules(rules: readonly Rule[]): RuleIndex {
  const entries = rules.flatMap(({ phrases }, position) => phrases.map((phrase) => entryFor(phrase, position)));
  const uses = countWords(entries);
  const unaccented = unaccentedForms(entries, uses);
  for (const { position, phrase } of unaccented) rules[position]?.phrases.push(phrase);
  const byRarestWord = new Map<string, Posting[]>();
  for (const { position, words } of [...entries, ...unaccented]) {
    const word = rarest(words, uses);
    if (!byRarestWord.get(word)?.push([position, words])) byRarestWord.set(word, [[position, words]]);
  }
  return {
    byRarestWord,
    phraseless: rules.flatMap(({ phrases, kinds }, position) =>
      phrases.length === 0 ? [[position, kinds] as [number, Kind[]]] : [],
    ),
    ruleCount: rules.length,
    hasLooseRules: rules.some(({ like }) => like.length > 0),
    answersWhy: rules.some(
      ({ kinds, phrases }) => kinds.join() === 'why' || phrases.some(({ runs }) => runs.join() === 'why'),
    ),
  };
}

/** People leave accents out, so "café" also matches "cafe", unless a rule has that very phrase: "sí" is not "si". */
function unaccentedForms(entries: readonly Entry[], uses: Uses): Entry[] {
  const accented = new Set([...uses.keys()].filter((word) => withoutAccents(word) !== word));
  if (accented.size === 0) return [];
  const taken = new Set(entries.map(({ phrase }) => keyOf(phrase)));
  return entries
    .filter(({ words }) => words.some((word) => accented.has(word)))
    .map(({ phrase: { runs, gaps }, position }) =>
      entryFor({ runs: runs.map((run) => run.map(withoutAccents)), gaps }, position),
    )
    .filter(({ phrase }) => !taken.has(keyOf(phrase)));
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
