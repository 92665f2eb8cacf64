import { createRequire } from 'node:module';
import { ROLES } from '../../src/english/words/function-words.js';
import { pastTense, thirdPerson } from '../../src/english/words/inflect.js';
import { isKnownWord, lookUp } from '../../src/english/words/lexicon.js';
import { RARE, USUAL } from '../../src/english/words/word-classes.js';

const irregularVerbs: Record<string, [string, string][]> = createRequire(import.meta.url)(
  'english-verbs-irregular/dist/verbs.json',
);

export function pluralOf(noun: string): string {
  if (/(?<!hu|ger|ro|sha|o)man$/.test(noun)) return noun.replace(/man$/, 'men');
  if (/[^aeiou]y$/.test(noun)) return `${noun.slice(0, -1)}ies`;
  return /(?:[sxz]|[cs]h)$/.test(noun) ? `${noun}es` : `${noun}s`;
}

function gerundOf(verb: string): string {
  if (verb.endsWith('ie')) return `${verb.slice(0, -2)}ying`;
  if (/[^eoy]e$/.test(verb)) return `${verb.slice(0, -1)}ing`;
  const doubled = `${verb}${verb.at(-1)}ing`;
  return isKnownWord(doubled) || pastTense(verb) === `${verb}${verb.at(-1)}ed` ? doubled : `${verb}ing`;
}

export function nounForms(noun: string): string[] {
  const plural = pluralOf(noun);
  return ROLES.has(noun) || ROLES.has(plural) || !/^[a-z]{2,}$/.test(noun) ? [noun] : [noun, plural];
}

/** A word that an author wrote stands for its inflections too, so "cut" is also "cuts" and "cutting". */
export function allForms(word: string): string[] {
  if (ROLES.has(word) || word === 'be' || !/^[a-z]{2,}$/.test(word)) return [word];
  const isVerb = lookUp(word).verb <= RARE + 1 && isKnownWord(word);
  const irregular = Object.hasOwn(irregularVerbs, word) ? (irregularVerbs[word]?.flat() ?? []) : [];
  const verbForms = isVerb ? [thirdPerson(word), pastTense(word), gerundOf(word), ...irregular] : [];
  return [...new Set([...nounForms(word), ...verbForms.filter((form) => !ROLES.has(form))])];
}

/** A lexicon's noun that chat would mostly read as something else: "cold", "shot", "ms". */
export function isMostlyOtherwise(noun: string): boolean {
  const { verb, adverb, past, gerund, adjective } = lookUp(noun);
  return ROLES.has(noun) || (isKnownWord(noun) && Math.min(verb, adverb, past, gerund, adjective) === USUAL);
}
