import { memoisedByWord, once } from '../../common/memo.js';
import { ROLES } from './function-words.js';
import { irregularVerbs, isKnownWord, lookUp } from './lexicon.js';
import { COMMON, RARE } from './word-classes.js';

/** Verbs with two pasts, where the package lists the less usual one first. */
const PREFERRED_PAST = new Map(
  Object.entries({ bet: 'bet', fit: 'fit', lie: 'lied', relay: 'relayed', benefit: 'benefited', input: 'input' }),
);
/** Two words as a verb, which people type as their noun: "did you setup". */
const CLOSED_UP = /^(set|log|sign|back|check|work|shut|roll|clean|break|hang|pick|look|start)(up|in|out|on|down|back)$/;
const SHORT_SYLLABLE = /^(?:re|un|de)?[^aeiou]*[aeiou][bdgklmnprtv]$/;

export const thirdPerson = memoisedByWord((verb) => {
  if (verb === 'have') return 'has';
  if (verb === 'be') return 'is';
  if (verb === 'wanna') return 'wants to';
  const { verb: asBase, verbS } = lookUp(verb);
  if (verbS < asBase && verb.endsWith('s')) return verb;
  if (/[^aeiou]y$/.test(verb)) return `${verb.slice(0, -1)}ies`;
  if (/^[^aeiou]*u?[aeiou]z$/.test(verb)) return `${verb}zes`;
  if (/(?:[sxz]|[cs]h|[dg]o|echo|veto)$/.test(verb)) return `${verb}es`;
  return `${verb}s`;
});

export const pastTense: (verb: string) => string = memoisedByWord((verb) => {
  const hyphen = verb.lastIndexOf('-') + 1;
  if (hyphen > 0) return verb.slice(0, hyphen) + pastTense(verb.slice(hyphen));
  const irregular = PREFERRED_PAST.get(verb) ?? irregularVerbs().get(verb)?.[0];
  if (irregular) return irregular;
  const costs = lookUp(verb);
  if (Math.min(costs.past, costs.participle) < costs.verb && costs.verb > COMMON) return verb;
  if (verb.endsWith('e')) return `${verb}d`;
  if (/[^aeiou]y$/.test(verb)) return `${verb.slice(0, -1)}ied`;
  if (verb.endsWith('c') && isKnownWord(`${verb}ked`)) return `${verb}ked`;
  const doubled = `${verb}${verb.at(-1)}ed`;
  if (SHORT_SYLLABLE.test(verb) && /^[^aeiou]*[aeiou].$/.test(verb)) return doubled;
  if (isKnownWord(`${verb}ed`)) return `${verb}ed`;
  return isKnownWord(doubled) || SHORT_SYLLABLE.test(verb) ? doubled : `${verb}ed`;
});

/** Applies an inflection to a word as it was typed, so "DM" gives "DMed" and "Google" gives "Googles". */
export function inflectAsTyped(typed: string, inflect: (verb: string) => string): string {
  const plain = typed.toLowerCase();
  const [, verb, particle] = CLOSED_UP.exec(plain) ?? [];
  if (verb) return `${inflect(verb)} ${particle}`;
  const inflected = inflect(plain);
  return inflected.startsWith(plain) ? typed + inflected.slice(plain.length) : inflected;
}

const IRREGULAR_PLURALS = new Map(Object.entries({ child: 'children', foot: 'feet', tooth: 'teeth', mouse: 'mice' }));
const INFLECTABLE = /^[a-z]{2,}$/;
/** A word that costs more than this as a verb is one only by conversion. */
const MOST_COST_OF_A_VERB = RARE + 1;

export function pluralOf(noun: string): string {
  if (/(?<!hu|ger|ro|sha|o)man$/.test(noun)) return noun.replace(/man$/, 'men');
  if (/[^aeiou]y$/.test(noun)) return `${noun.slice(0, -1)}ies`;
  return IRREGULAR_PLURALS.get(noun) ?? (/(?:[sxz]|[cs]h)$/.test(noun) ? `${noun}es` : `${noun}s`);
}

function gerundOf(verb: string): string {
  if (verb.endsWith('ie')) return `${verb.slice(0, -2)}ying`;
  if (/[^eoy]e$/.test(verb)) return `${verb.slice(0, -1)}ing`;
  const doubled = `${verb}${verb.at(-1)}ing`;
  return isKnownWord(doubled) || pastTense(verb) === `${verb}${verb.at(-1)}ed` ? doubled : `${verb}ing`;
}

export function nounForms(noun: string): string[] {
  const plural = pluralOf(noun);
  return ROLES.has(noun) || ROLES.has(plural) || !INFLECTABLE.test(noun) ? [noun] : [noun, plural];
}

/** The word and its inflections: "cut", "cuts", "cutting". */
export function formsOf(word: string): string[] {
  if (ROLES.has(word) || word === 'be' || !INFLECTABLE.test(word)) return [word];
  const isVerb = lookUp(word).verb <= MOST_COST_OF_A_VERB && isKnownWord(word);
  const verbForms = isVerb
    ? [thirdPerson(word), pastTense(word), gerundOf(word), ...(irregularVerbs().get(word) ?? [])]
    : [];
  return [...new Set([...nounForms(word), ...verbForms.filter((form) => !ROLES.has(form))])];
}

const irregularBases = once(() => {
  const verbs = [...irregularVerbs()].flatMap(([verb, forms]) => forms.map((form) => [form, verb] as const));
  // "ground" and "bit" are seldom verbs.
  const usual = verbs.filter(([form]) => Math.min(lookUp(form).past, lookUp(form).participle) <= lookUp(form).noun);
  return new Map([...usual, ...[...IRREGULAR_PLURALS].map(([noun, plural]) => [plural, noun] as const)]);
});

/** The word that this is an inflection of, or else itself: "salaries" gives "salary", and "fired" gives "fire". */
export const baseOf = memoisedByWord((word): string => {
  const stems = [/s$/, /(?:es|ed|ing)$/].map((ending) => word.replace(ending, ''));
  const guesses = stems.flatMap((stem) => [stem, `${stem}e`, stem.replace(/i$/, 'y'), stem.replace(/(.)\1$/, '$1')]);
  const bases = [word.replace(/men$/, 'man'), ...guesses].filter(
    (each) => each !== word && formsOf(each).includes(word),
  );
  return irregularBases().get(word) ?? bases.find(isKnownWord) ?? (isKnownWord(word) ? word : (bases[0] ?? word));
});
