import { readBuiltFile, readBuiltText } from '../../common/built-file.js';
import { COMMON, type Costs, costsOf, type LexiconFile, NEVER, RARE, USUAL } from './word-classes.js';
import { numberIn, type WordIndex } from './word-index.js';

interface Lexicon {
  costs: Costs[];
  words: WordIndex;
  irregularVerbs: Map<string, string[]>;
}

const UNKNOWN = costsOf({ noun: USUAL, name: USUAL, verb: RARE, adjective: RARE, plural: RARE });
const GERUND = costsOf({ gerund: USUAL, noun: COMMON, adjective: COMMON });
const PARTICIPLE = costsOf({ participle: USUAL, past: USUAL, adjective: COMMON, name: RARE });
const ADVERB = costsOf({ adverb: USUAL, adjective: COMMON, name: COMMON, verb: RARE });
const ADJECTIVE = costsOf({ adjective: USUAL, name: COMMON, verb: RARE });
const VERB = costsOf({ verb: USUAL, name: COMMON });
const PLURAL = costsOf({ plural: USUAL, name: USUAL, verbS: RARE });

const GUESS_BY_ENDING: [RegExp, Costs][] = [
  [/..ing$/, GERUND],
  [/..ed$/, PARTICIPLE],
  [/...ly$/, ADVERB],
  [/..(?:[ai]ble|ful|less|ous|ish|ive|ical|proof|-free|[^aeiou]y)$/, ADJECTIVE],
  [/...(?:i[sz]e|ify)$/, VERB],
  [/[a-rt-z]s$/, PLURAL],
];
const PREFIX = /^(?:.+-|re|un|de|pre|auto|over|under|mis|out)(?=.{3})/;

let loaded: Lexicon | undefined;

/** English turns nouns into verbs and back freely, so neither reading is ever ruled out. It costs this much more. */
const CONVERSION = {
  /** "a quick restart", "the testing", "two restarts" */
  verbToNoun: 2,
  /** "the usual" */
  adjectiveToNoun: 3.5,
  /** "Will they calendar it?" */
  nounToVerb: 4.5,
  /** "Is the plan rubbish?" */
  nounToAdjective: 4.5,
};

function withConversions(known: Partial<Costs>): Costs {
  const costs = costsOf(known);
  const { verbToNoun, adjectiveToNoun, nounToVerb, nounToAdjective } = CONVERSION;
  return costsOf({
    ...costs,
    noun: Math.min(costs.noun, Math.min(costs.verb, costs.gerund) + verbToNoun, costs.adjective + adjectiveToNoun),
    verb: Math.min(costs.verb, Math.min(costs.noun, costs.name) + nounToVerb),
    plural: Math.min(costs.plural, costs.verbS + verbToNoun),
    adjective: Math.min(costs.adjective, costs.noun + nounToAdjective),
  });
}

function lexicon(): Lexicon {
  if (loaded) return loaded;
  const file = readBuiltFile<LexiconFile>('#lexicon');
  loaded = {
    costs: file.costs.map(withConversions),
    words: readBuiltText('#lexicon-words'),
    irregularVerbs: new Map(Object.entries(file.irregularVerbs)),
  };
  return loaded;
}

function find(word: string): Costs | undefined {
  const { words, costs } = lexicon();
  const index = numberIn(words, word);
  return index === undefined ? undefined : costs[index];
}

/** An unknown word is guessed from its shape. */
export function lookUp(word: string): Costs {
  const known = find(word);
  if (known) return known;
  const stem = PREFIX.test(word) ? find(word.replace(PREFIX, '')) : undefined;
  if (stem && (word.includes('-') || stem.verb <= COMMON) && stem.name === NEVER) {
    return costsOf({ ...stem, name: COMMON, adjective: Math.min(stem.adjective, RARE) });
  }
  return GUESS_BY_ENDING.find(([ending]) => ending.test(word))?.[1] ?? UNKNOWN;
}

export function isKnownWord(word: string): boolean {
  return find(word) !== undefined;
}

/** Each with its past forms, the usual past tense first. */
export const irregularVerbs = (): ReadonlyMap<string, readonly string[]> => lexicon().irregularVerbs;
