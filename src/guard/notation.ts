/** One step of a phrase: a word that matches one of `terms`, or a gap of up to `gap` words. */
export interface Step {
  terms: string[];
  /** The `termNumber` of each term. */
  numbers: number[];
  isOptional: boolean;
  gap: number;
}

const GAPS = new Map(Object.entries({ '..': 2, '...': 6 }));

const termNumbers = new Map<string, number>();

/** Interns a term, numbering from 0 in order of first use. */
export function termNumber(term: string): number {
  if (!termNumbers.has(term)) termNumbers.set(term, termNumbers.size);
  return termNumbers.get(term) as number;
}

/** Parses the phrase notation: "end/take WHOSE (own) life", "hope ... never wake". */
export function parsePhrase(phrase: string): Step[] {
  return phrase.split(' ').map((written) => {
    const gap = GAPS.get(written);
    if (gap) return { terms: [], numbers: [], isOptional: true, gap };
    const isOptional = written.startsWith('(') && written.endsWith(')');
    const terms = (isOptional ? written.slice(1, -1) : written).split('/');
    return { terms, numbers: terms.map(termNumber), isOptional, gap: 0 };
  });
}

const parsed = new Map<string, Step[]>();

/** Cached. Only the guard's own phrases are passed in, never user input, so the cache is bounded. */
export function stepsOf(phrase: string): Step[] {
  const steps = parsed.get(phrase) ?? parsePhrase(phrase);
  parsed.set(phrase, steps);
  return steps;
}
