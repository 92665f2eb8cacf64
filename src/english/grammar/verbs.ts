import { MID_ADVERBS, wordSet } from '../words/function-words.js';
import { at, type Token } from '../words/tokens.js';
import { USUAL } from '../words/word-classes.js';
import { PREDICATE_COSTS } from './costs/predicates.js';
import { as, IMPOSSIBLE, type Price, pricesOf } from './price.js';

const COST = pricesOf(PREDICATE_COSTS);
const ONLY_VERBS = wordSet('be have do wanna');
const ADVERB_PAIRS = new Map(Object.entries({ at: 'least', one: 'day', in: 'fact', kind: 'of', no: 'longer' }));

/** Reading a word as the bare verb after "will" or "does". */
export function asBareVerb(token: Token): Price {
  if (ONLY_VERBS.has(token.word)) return COST.certainVerb;
  if (token.word === 'like') return COST.likeAsVerb;
  if (token.word === 'has') return COST.hasForHave;
  if (token.role || token.type !== 'word') return IMPOSSIBLE;
  return as('verb', token).or(asTensed(token).plus(COST.repeatedTense));
}

/** Reading a word as the verb of a clause in statement order. */
export function asFiniteVerb(token: Token): Price {
  if (token.role === 'auxiliary') return COST.certainVerb;
  const bare = asBareVerb(token).plus(COST.bareFormAsFinite);
  return token.role ? bare : bare.or(asTensed(token));
}

const asTensed = (token: Token): Price => as('verbS', token).or(as('past', token));

export const verbCost = (token: Token): number => asBareVerb(token).total;

export const finiteVerbCost = (token: Token): number => asFiniteVerb(token).total;

function standsBeforeVerb({ word, costs }: Token): boolean {
  return MID_ADVERBS.has(word) || (costs.adverb === USUAL && word.endsWith('ly')) || word === 'all' || word === 'both';
}

/** The index of the first word from `start` that is not an adverb such as "ever" or "at least". */
export function skipAdverbs(tokens: readonly Token[], start: number): number {
  let index = start;
  for (;;) {
    const token = at(tokens, index);
    if (index + 2 < tokens.length && ADVERB_PAIRS.get(token.word) === at(tokens, index + 1).word) index += 2;
    else if (index + 1 < tokens.length && standsBeforeVerb(token)) index++;
    else return index;
  }
}
