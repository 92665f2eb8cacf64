/** One place in a phrase: a word that answers to one of `terms`, or else a gap of up to `gap` words. */
export interface Step {
  terms: string[];
  /** The same, by `termNumber`. */
  numbers: number[];
  isOptional: boolean;
  gap: number;
}

const GAPS = new Map(Object.entries({ '..': 2, '...': 6 }));

const termNumbers = new Map<string, number>();

/** Numbers the table's terms from 0, in the order in which they are met. */
export function termNumber(term: string): number {
  if (!termNumbers.has(term)) termNumbers.set(term, termNumbers.size);
  return termNumbers.get(term) as number;
}

/** Reads a phrase written as a dictionary would: "end/take WHOSE (own) life", "hope ... never wake". */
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

/** Only the table's own phrases come here, so what is kept has a bound. */
export function stepsOf(phrase: string): Step[] {
  const steps = parsed.get(phrase) ?? parsePhrase(phrase);
  parsed.set(phrase, steps);
  return steps;
}
