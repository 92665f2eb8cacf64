import { PARTICLES, wordSet } from '../words/function-words.js';
import { inflectAsTyped } from '../words/inflect.js';
import { at, EDGE, isLikelyName, respell, type Token } from '../words/tokens.js';
import { COMMON, RARE, USUAL } from '../words/word-classes.js';
import { skipAdverbs, verbCost } from './verbs.js';

const JOINERS = wordSet('and or but then ,');
const OPENS_A_CLAUSE = ['subordinator', 'wh', 'subject', 'auxiliary'];
const OPENS_AN_OBJECT = ['determiner', 'quantifier', 'object', 'pronoun', 'indefinite'];
/** The lexicon takes these for nouns first, but after "and" they are what someone does next. */
const ACTIONS = wordSet(`
  run bolt escape attack dodge duck jump dive fall trip crash ride climb swim fly charge strike fight fire aim cry scream
  laugh smile nod bow dance sleep rest wait win return retreat surrender panic faint crit miss hit land work help`);
const AFTER_A_VERB = wordSet('away back home again there down up out off');

/** "Does Ren grab the rope and climb out?" has a second verb under the same "does". */
export function inflectJoinedVerbs(tokens: Token[], head: number, inflect: (verb: string) => string): void {
  let lastVerb = head;
  for (let index = head + 1; index < tokens.length - 1; index++) {
    const { word, role } = at(tokens, index);
    // In "try to jump and run", the second verb belongs to the "to".
    const opensInfinitive =
      word === 'to' && verbCost(at(tokens, index + 1)) <= COMMON && at(tokens, index + 1).costs.noun > USUAL;
    if (OPENS_A_CLAUSE.includes(role ?? '') || opensInfinitive) return;
    if (!JOINERS.has(word)) continue;
    const verbIndex = skipAdverbs(tokens, at(tokens, index + 1).word === 'then' ? index + 2 : index + 1);
    if (!isJoinedVerb(tokens, verbIndex, index, lastVerb)) continue;
    const verb = at(tokens, verbIndex);
    tokens[verbIndex] = respell(verb, inflectAsTyped(verb.text, inflect));
    lastVerb = verbIndex;
    index = verbIndex;
  }
}

/** The other reading joins two objects: "buy bread and milk". */
function isJoinedVerb(tokens: readonly Token[], index: number, joiner: number, lastVerb: number): boolean {
  const candidate = at(tokens, index);
  const cost = verbCost(candidate);
  const [before, next] = [at(tokens, joiner - 1), at(tokens, index + 1)];
  if (cost > RARE || candidate.costs.verbS === USUAL || candidate.costs.plural === USUAL) return false;
  const hasNoObjectToJoin = joiner === lastVerb + 1 || PARTICLES.has(before.word) || AFTER_A_VERB.has(before.word);
  const hasOwnObject =
    OPENS_AN_OBJECT.includes(next.role ?? '') ||
    AFTER_A_VERB.has(next.word) ||
    (next.isCapitalised && !candidate.isCapitalised);
  if (hasOwnObject || index > joiner + 1 || at(tokens, joiner).word === 'then') return true;
  if (hasNoObjectToJoin || before.role === 'object' || before.role === 'pronoun')
    return cost <= COMMON || next !== EDGE;
  const isMostlyAVerb =
    (cost <= USUAL && candidate.costs.noun > USUAL) || (ACTIONS.has(candidate.word) && next.word !== 'of');
  // A bare singular is a poor twin for "the rope".
  const followsDeterminer = tokens
    .slice(lastVerb, joiner)
    .some(({ role }) => role === 'determiner' || role === 'quantifier');
  // After "a whistle and", a bare singular is a verb if a name, an adverb or a preposition follows it.
  const goesOn = next.role
    ? next.role === 'preposition' && next.word !== 'of'
    : isLikelyName(next) || next.costs.adverb <= COMMON;
  return isMostlyAVerb || (cost <= COMMON && followsDeterminer && goesOn);
}
