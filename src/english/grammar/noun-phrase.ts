import { DEGREE_ADVERBS, wordSet } from '../words/function-words.js';
import { at, type Token } from '../words/tokens.js';
import { COMMON, NEVER } from '../words/word-classes.js';

/** One way to read the tokens from some start up to `end`. */
export interface Span {
  end: number;
  cost: number;
  number: 'singular' | 'plural' | 'either';
}

const MAX_WORDS = 9;
const TOO_COSTLY = 7;
const SINGULAR_DETERMINERS = wordSet('a an this that each every another either neither');
const PLURAL_DETERMINERS = wordSet('these those both many several few');
const PREDETERMINERS = wordSet('all both half such');
const ALSO_MODIFIERS = wordSet('only few many still all overnight upstairs downstairs');
const ALSO_NOUNS = wordSet('today tomorrow tonight yesterday now');
const NOUN_PARTICLES = wordSet('up out off in on down');
const PRONOUN_COMPANIONS = wordSet('guys two else people folks lot');

/** What the phrase read so far ends in. */
type Ending = 'open' | 'modifier' | 'noun' | 'plural';

function isPossessive(token: Token): boolean {
  return (
    !token.isPlain && !token.role && token.type === 'word' && (token.word.endsWith("'s") || token.word.endsWith("s'"))
  );
}

export function opensNounPhrase(token: Token): boolean {
  return token.role === 'determiner' || token.role === 'quantifier';
}

/** Every reading of a noun phrase at `start`, up to its head: "my sister's old car", but not "… in the garage". */
export function nounPhrases(tokens: readonly Token[], start: number): Span[] {
  const first = at(tokens, start);
  const { role } = first;
  if (role === 'indefinite' && at(tokens, start + 1).word === "else's") return headsAfter(tokens, start + 2, 'the');
  if (role === 'subject' || role === 'object' || role === 'pronoun' || role === 'indefinite') {
    return pronounPhrases(tokens, start);
  }
  const spans: Span[] = [];
  let index = start;
  if (PREDETERMINERS.has(first.word) && opensNounPhrase(at(tokens, start + 1))) index++;
  const determiner = opensNounPhrase(at(tokens, index)) ? at(tokens, index++) : undefined;
  if (determiner?.role === 'quantifier') {
    const number = PLURAL_DETERMINERS.has(determiner.word) ? 'plural' : 'either';
    const isDemonstrative = determiner.word.startsWith('th');
    spans.push({ end: index, cost: isDemonstrative || at(tokens, index).word === 'of' ? 0.3 : 1.5, number });
  }
  const heads = headsAfter(tokens, index, determiner?.word ?? '');
  // In "is that Grandma", a name does not take the "that".
  const next = at(tokens, index);
  const isBeforeName =
    (determiner?.word === 'that' || determiner?.word === 'this') && next.isCapitalised && next.hasLowerCase;
  if (isBeforeName) for (const head of heads) head.cost += 1;
  return spans.length > 0 ? spans.concat(heads) : heads;
}

function pronounPhrases(tokens: readonly Token[], start: number): Span[] {
  const { role, word } = at(tokens, start);
  const next = at(tokens, start + 1);
  const number = role === 'indefinite' || word === 'it' ? 'singular' : 'either';
  const spans: Span[] = [{ end: start + 1, cost: 0, number }];
  if (PRONOUN_COMPANIONS.has(next.word) && word !== 'it') spans.push({ end: start + 2, cost: -0.5, number });
  else if (role === 'indefinite' && !next.role)
    spans.push({ end: start + 2, cost: Math.min(next.costs.adjective, 1.5) + 0.5, number });
  return spans;
}

function headsAfter(tokens: readonly Token[], start: number, determiner: string): Span[] {
  const spans: Span[] = [];
  // The cheapest cost so far for each way the phrase can end.
  let best: Record<Ending, number> = { open: 0, modifier: NEVER, noun: NEVER, plural: NEVER };
  const wantsPlural = PLURAL_DETERMINERS.has(determiner);
  let wantsSingular = SINGULAR_DETERMINERS.has(determiner);
  for (let index = start; index < start + MAX_WORDS; index++) {
    const token = at(tokens, index);
    best = extend(best, token, at(tokens, index + 1), determiner !== '' || index > start);
    if (Math.min(best.open, best.modifier, best.noun, best.plural) >= TOO_COSTLY) break;
    if (isPossessive(token) || token.role === 'number' || token.word === 'few') wantsSingular = false;
    const end = index + 1;
    const isName = token.costs.name <= 0.5 || token.role === 'number';
    // A bare common noun is a less likely phrase than a name or a plural.
    const singular = best.noun + (wantsPlural ? 3 : 0) + (determiner || isName ? 0 : 0.3);
    const plural = best.plural + (wantsSingular ? 3 : 0);
    if (singular < TOO_COSTLY) spans.push({ end, cost: singular, number: isName ? 'either' : 'singular' });
    if (plural < TOO_COSTLY) spans.push({ end, cost: plural, number: 'plural' });
    if (isPossessive(token)) spans.push({ end, cost: best.open + 2.5, number: 'either' });
    // "the best", "the same"
    if (determiner === 'the' && best.modifier < singular && /st$|^(same|other|former|latter)$/.test(token.word)) {
      spans.push({ end, cost: best.modifier + 1, number: 'either' });
    }
  }
  return spans;
}

const NO_ENDING = endingIn('open', NEVER);

function endingIn(ending: Ending, cost: number): Record<Ending, number> {
  const endings = { open: NEVER, modifier: NEVER, noun: NEVER, plural: NEVER };
  endings[ending] = cost;
  return endings;
}

function extend(best: Record<Ending, number>, token: Token, next: Token, isInside: boolean): Record<Ending, number> {
  const { costs, role, word } = token;
  const beforeHead = Math.min(best.open, best.modifier);
  // Compounds are common, but few run on after a plural, and few have an adjective inside.
  const beforeNoun = Math.min(beforeHead, best.noun + 0.4, best.plural + 2.5);
  const beforeModifier = Math.min(beforeHead, best.noun + 2.5, best.plural + 4);

  if (role === 'number') {
    const cost = Math.min(beforeHead + (word === 'one' ? 0 : 0.8), best.noun + 0.4, best.plural + 0.8);
    return { open: NEVER, modifier: Math.min(beforeHead, best.noun + 1.5), noun: cost, plural: NEVER };
  }
  if (isPossessive(token)) return endingIn('open', beforeNoun);
  if (next.costs.adjective <= COMMON && role !== 'quantifier' && role !== 'preposition' && DEGREE_ADVERBS.has(word)) {
    return endingIn('modifier', beforeHead + 0.3);
  }
  if (role) {
    if (word === 'and' || word === '&') return endingIn('open', best.modifier + 1);
    if (isInside && ALSO_MODIFIERS.has(word)) return endingIn('modifier', beforeHead);
    if (!isInside && ALSO_NOUNS.has(word)) return endingIn('noun', 0.5);
    // "my follow up", "the back up plan"
    return isInside && NOUN_PARTICLES.has(word) ? endingIn('noun', Math.min(beforeHead + 2, best.noun + 4)) : NO_ENDING;
  }
  // After a noun, a word that is as often a verb is less likely to carry the compound on.
  const isVerbLike = beforeHead > best.noun && costs.gerund <= COMMON;
  const asNoun = Math.min(costs.noun, costs.name) + (isVerbLike ? 0.8 : 0);
  const asModifier = Math.min(costs.adjective, costs.participle + 1, costs.gerund + 1, costs.adverb + 3);
  return {
    open: NEVER,
    modifier: beforeModifier + asModifier,
    noun: Math.min(beforeNoun + asNoun, best.plural + 1 + costs.name),
    plural: beforeNoun + costs.plural,
  };
}
