import { memoisedByWord } from '../../common/memo.js';
import { irregularPast, isKnownWord, lookUp } from './lexicon.js';
import { COMMON } from './word-classes.js';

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
  const irregular = PREFERRED_PAST.get(verb) ?? irregularPast(verb);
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
