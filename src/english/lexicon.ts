import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { COMMON, type Costs, costsOf, type LexiconFile, NEVER, RARE, USUAL } from './word-classes.js';

interface Lexicon {
  words: Map<string, Costs>;
  pastTenses: Map<string, string>;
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

/** English turns nouns into verbs and back freely, so neither reading is ever ruled out. */
function withConversions(known: Partial<Costs>): Costs {
  const costs = costsOf(known);
  return costsOf({
    ...costs,
    noun: Math.min(costs.noun, costs.verb + 2, costs.adjective + 3.5, costs.gerund + 2),
    verb: Math.min(costs.verb, costs.noun + 4.5, costs.name + 4.5),
    plural: Math.min(costs.plural, costs.verbS + 2),
    adjective: Math.min(costs.adjective, costs.noun + 4.5),
  });
}

function lexicon(): Lexicon {
  if (loaded) return loaded;
  const file: LexiconFile = JSON.parse(readFileSync(createRequire(import.meta.url).resolve('#lexicon'), 'utf8'));
  const words = new Map<string, Costs>();
  for (const [known, group] of file.groups) {
    const costs = withConversions(known);
    for (const word of group.split(' ')) words.set(word, costs);
  }
  loaded = { words, pastTenses: new Map(Object.entries(file.pastTenses)) };
  return loaded;
}

/** An unknown word is guessed from its shape. */
export function lookUp(word: string): Costs {
  const { words } = lexicon();
  const known = words.get(word);
  if (known) return known;
  const stem = words.get(word.replace(PREFIX, ''));
  if (stem && (word.includes('-') || stem.verb <= COMMON) && stem.name === NEVER) {
    return costsOf({ ...stem, name: COMMON, adjective: Math.min(stem.adjective, RARE) });
  }
  return GUESS_BY_ENDING.find(([ending]) => ending.test(word))?.[1] ?? UNKNOWN;
}

export function isKnownWord(word: string): boolean {
  return lexicon().words.has(word);
}

export function irregularPast(verb: string): string | undefined {
  return lexicon().pastTenses.get(verb);
}
