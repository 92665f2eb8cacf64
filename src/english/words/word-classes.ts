export type WordClass =
  'noun' | 'plural' | 'name' | 'verb' | 'verbS' | 'past' | 'participle' | 'gerund' | 'adjective' | 'adverb';

/** What it costs to read a word as each class. The parser looks for the cheapest reading of a sentence. */
export type Costs = Readonly<Record<WordClass, number>>;

export const USUAL = 0;
export const COMMON = 1;
export const FAIRLY_COMMON = 1.5;
export const RARE = 2.5;
export const NEVER = 20;

export function costsOf(known: Partial<Costs>): Costs {
  const { noun = NEVER, plural = NEVER, name = NEVER, verb = NEVER, verbS = NEVER, past = NEVER } = known;
  const { participle = NEVER, gerund = NEVER, adjective = NEVER, adverb = NEVER } = known;
  return { noun, plural, name, verb, verbS, past, participle, gerund, adjective, adverb };
}

/** The file that the build distils from the lexicon packages. A word index beside it has each word's place in `costs`. */
export interface LexiconFile {
  costs: Partial<Costs>[];
  /** Each verb's past forms, its usual past tense first. */
  irregularVerbs: Record<string, string[]>;
}
