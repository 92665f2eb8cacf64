import { ROLES } from '../../src/english/words/function-words.js';
import { parsePhrase, type Step } from '../../src/guard/notation.js';
import { BUILT_IN_TERMS } from '../../src/guard/table.js';
import { isListName, type Vocabulary } from './vocabulary.js';
import { usesOf } from './wordnet.js';

/** WordNet does not count function words. They are commoner than any that it does. */
const USES_OF_A_FUNCTION_WORD = 10_000;

/** Works out which words a phrase cannot do without, so that most messages meet few phrases. */
export class Cues {
  private readonly uses = new Map<string, number>();
  private readonly byList = new Map<string, string[]>();

  constructor(private readonly vocabulary: Vocabulary) {
    for (const [spelling, terms] of vocabulary.spellings()) {
      const isEverywhere = ROLES.has(spelling) || BUILT_IN_TERMS.some((term) => term === spelling);
      const uses = isEverywhere ? USES_OF_A_FUNCTION_WORD : usesOf(spelling) + 1;
      for (const term of terms) this.uses.set(term, (this.uses.get(term) ?? 0) + uses);
    }
  }

  /** The rarest terms of which any message that holds the phrase must hold one. */
  rarest(phrase: string): string[] {
    const choices = parsePhrase(phrase)
      .filter(({ isOptional }) => !isOptional)
      .map(({ terms }) => [...new Set(terms.flatMap((term) => this.forTerm(term)))]);
    return choices.reduce((a, b) => (this.usesOfAll(b) < this.usesOfAll(a) ? b : a));
  }

  /** The terms that the phrase's first word can answer to. */
  first(steps: readonly Step[]): string[] {
    const opening = steps.slice(0, steps.findIndex(({ isOptional }) => !isOptional) + 1);
    const terms = opening.flatMap((step) => step.terms);
    const inner = terms.filter(isListName).flatMap((list) => this.vocabulary.longerMembers(list));
    return [...new Set([...terms, ...inner.flatMap((member) => this.first(parsePhrase(member)))])];
  }

  private forTerm(term: string): string[] {
    if (!isListName(term)) return [term];
    const terms = this.byList.get(term) ?? [
      term,
      ...this.vocabulary.longerMembers(term).flatMap((member) => this.rarest(member)),
    ];
    this.byList.set(term, terms);
    return terms;
  }

  private usesOfAll(terms: readonly string[]): number {
    return terms.reduce((sum, term) => sum + (this.uses.get(term) ?? 0), 0);
  }
}
