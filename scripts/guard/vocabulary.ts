import { ROLES } from '../../src/english/words/function-words.js';
import { formsOf, nounForms, pluralOf } from '../../src/english/words/inflect.js';
import { isKnownWord, lookUp } from '../../src/english/words/lexicon.js';
import { hasUse } from '../../src/english/words/vocabulary.js';
import { USUAL } from '../../src/english/words/word-classes.js';
import { parsePhrase, type Step } from '../../src/guard/notation.js';
import { BUILT_IN_TERMS } from '../../src/guard/table.js';
import { libraryWords } from './libraries.js';
import type { ListSource } from './sources.js';
import { kindsOf, relatedTo } from './wordnet.js';

/** Shorter words from a lexicon are mostly abbreviations, which chat uses for other things. */
const SHORTEST_DERIVED = 4;
const SHORTEST_FROM_A_LIBRARY = 3;
/** The plural of a people can be a place's name, which is then nearly always what it means: "Kansas". */
const PLACES = new Set(kindsOf(['location']));
const LONGEST_DERIVED_PHRASE = 3;

export const isListName = (term: string): boolean => /^[A-Z_]+$/.test(term);

function addTo<Key, Value>(map: Map<Key, Set<Value>>, key: Key, value: Value): void {
  map.set(key, (map.get(key) ?? new Set<Value>()).add(value));
}

/** Which words answer to which terms, gathered from the lists and from every phrase that is written. */
export class Vocabulary {
  /** By spelling: the terms that it answers to directly. */
  private readonly direct = new Map<string, Set<string>>();
  /** By term: the lists that hold it as a member of one word. */
  private readonly holders = new Map<string, Set<string>>();
  /** By list: its members of several words. */
  readonly longer = new Map<string, Set<string>>();
  /** The spellings of the words that authors wrote, as against those that were derived. */
  readonly written = new Set<string>();

  constructor(lists: ReadonlyMap<string, ListSource>) {
    for (const term of [...BUILT_IN_TERMS, ...lists.keys()]) addTo(this.direct, term, term);
    for (const [name, source] of lists) {
      for (const member of source.words) this.addWritten(name, member);
    }
    // A list that leaves out another list's words needs those to be known first.
    const waits = ([, { without }]: [string, ListSource]): number => Number(without.some(isListName));
    for (const [name, source] of [...lists].sort((a, b) => waits(a) - waits(b))) this.addDerived(name, source);
  }

  /** Checks a phrase, and makes its words known. */
  learn(phrase: string): Step[] {
    const steps = parsePhrase(phrase);
    for (const term of steps.flatMap(({ terms }) => terms)) {
      if (isListName(term) ? !this.direct.has(term) : /[A-Z().'-]|^$/.test(term) || hasUse('fills', term))
        throw new Error(`The guard cannot use "${term}" in "${phrase}". It is no list, and no word that it sees.`);
      for (const form of isListName(term) ? [] : formsOf(term)) {
        addTo(this.direct, form, term);
        this.written.add(form);
      }
    }
    return steps;
  }

  /** Every spelling, with all the terms that it answers to through lists within lists. */
  *spellings(): Iterable<[spelling: string, terms: Set<string>]> {
    for (const [spelling, direct] of this.direct) yield [spelling, this.withHolders(direct)];
  }

  private withHolders(direct: Iterable<string>): Set<string> {
    const terms = new Set(direct);
    for (const term of terms) for (const list of this.holders.get(term) ?? []) terms.add(list);
    return terms;
  }

  /** The members of several words that a list holds, itself or through the lists in it. */
  longerMembers(list: string): string[] {
    return [...this.longer].flatMap(([inner, members]) => (this.withHolders([inner]).has(list) ? [...members] : []));
  }

  private addWritten(list: string, member: string): void {
    const [first, ...rest] = this.learn(member);
    if (rest.length > 0) addTo(this.longer, list, member);
    else for (const term of first?.terms ?? []) addTo(this.holders, term, list);
  }

  private addDerived(list: string, source: ListSource): void {
    const nouns = kindsOf(source.kindsOf);
    const derived = [
      ...(source.number ? nouns : nouns.filter((noun) => !isMostlyOtherwise(noun))),
      ...relatedTo(source.relatedTo),
    ].filter((word) => word.length >= SHORTEST_DERIVED);
    const borrowed = source.library.flatMap(libraryWords).filter((word) => word.length >= SHORTEST_FROM_A_LIBRARY);
    for (const member of [...derived, ...borrowed]) {
      const words = member.split(/[ -]/);
      const isUsable = words.length <= LONGEST_DERIVED_PHRASE && words.every((word) => /^[a-z]+$/.test(word));
      if (!isUsable || ROLES.has(member) || this.isLeftOut(member, source)) continue;
      const last = words.pop() ?? '';
      const endings = source.number ? [pluralOf(last)].filter((form) => !PLACES.has(form)) : nounForms(last);
      if (words.length === 0) for (const form of endings) addTo(this.direct, form, list);
      // A longer name adds nothing when its last word is a member already: "lung cancer".
      else if (!derived.includes(last) || this.isLeftOut(last, source)) this.addDerivedPhrase(list, words, endings);
    }
  }

  private addDerivedPhrase(list: string, words: string[], endings: string[]): void {
    for (const word of [...words, ...endings]) addTo(this.direct, word, word);
    addTo(this.longer, list, [...words, endings.join('/')].join(' '));
  }

  private isLeftOut(member: string, { without }: ListSource): boolean {
    const terms = this.withHolders(this.direct.get(member) ?? []);
    return without.some((each) => each === member || (isListName(each) && terms.has(each)));
  }
}

/** A lexicon's noun that chat would mostly read as something else: "cold", "shot", "ms". */
function isMostlyOtherwise(noun: string): boolean {
  const { verb, adverb, past, gerund, adjective } = lookUp(noun);
  return ROLES.has(noun) || (isKnownWord(noun) && Math.min(verb, adverb, past, gerund, adjective) === USUAL);
}
