import type { NamedCost } from '../grammar/price.js';
import type { Split } from '../grammar/subject.js';

/**
 * The most that a split may cost before the words are no longer taken for a question or a clause. The more the
 * message announces one, the more is tolerated. A test checks that each example is read as a yes/no question.
 */
export const TOLERANCES = {
  afterAnOpener: [7, 'Do you think the budget review clashes with lunch?'],
  beforeATag: [6, 'The budget review clashes with lunch, right?'],
  verbless: [3, 'servers down again?'],
  missingAuxiliary: [8, 'anyone seen my keys'],

  // With no question mark, these could be an order, or a remark that leaves out its subject.
  unmarked: [5, 'do cats like rain'],
  unmarkedWithLikelyVerb: [3.5, 'can work wait until monday'],
  unmarkedNegativeWithVerb: [2, "won't work start at nine"],

  // With no punctuation between the context and the question.
  afterContext: [2, 'long day will the train be late'],
  afterACondition: [5, 'if I hurry will the train be there'],
} satisfies Record<string, NamedCost>;

export function tolerance(name: keyof typeof TOLERANCES): number {
  return TOLERANCES[name][0];
}

export const isCheaperThan = (split: Split | undefined, most: number): boolean =>
  split !== undefined && split.cost < most;
