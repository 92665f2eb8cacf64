import { DEGREE_ADVERBS, wordSet } from '../words/function-words.js';
import { at, isLikelyName, type Token } from '../words/tokens.js';
import { COMMON } from '../words/word-classes.js';
import { NOUN_PHRASE_COSTS } from './costs/noun-phrases.js';
import { as, FREE, IMPOSSIBLE, type Price, pricesOf, when } from './price.js';

/** One way to read the tokens from some start up to `end`. */
export interface Span {
  end: number;
  price: Price;
  number: 'singular' | 'plural' | 'either';
}

const COST = pricesOf(NOUN_PHRASE_COSTS);
const MAX_WORDS = 9;
const TOO_COSTLY = 7;
const SINGULAR_DETERMINERS = wordSet('a an this that each every another either neither');
const PLURAL_DETERMINERS = wordSet('these those both many several few');
const PREDETERMINERS = wordSet('all both half such');
const ALSO_MODIFIERS = wordSet('only few many still all overnight upstairs downstairs');
const ALSO_NOUNS = wordSet('today tomorrow tonight yesterday now');
const NOUN_PARTICLES = wordSet('up out off in on down');
const PRONOUN_COMPANIONS = wordSet('guys two else people folks lot');
const EVERYDAY_VERBS = wordSet('let use support cost take make get go come need want keep look feel give say know');
const STANDS_ALONE_AFTER_THE = /st$|^(?:same|other|former|latter)$/;

/** The cheapest price for each way in which the phrase read so far can end. `open` is before any word, or after "'s". */
type Endings = Record<'open' | 'modifier' | 'noun' | 'plural', Price>;

function endings({ open = IMPOSSIBLE, modifier = IMPOSSIBLE, noun = IMPOSSIBLE }: Partial<Endings>): Endings {
  return { open, modifier, noun, plural: IMPOSSIBLE };
}

const START = endings({ open: FREE });
const DEAD_END = endings({});

function isPossessive({ isPlain, role, type, word }: Token): boolean {
  return !isPlain && !role && type === 'word' && (word.endsWith("'s") || word.endsWith("s'"));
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
  let index = start;
  if (PREDETERMINERS.has(first.word) && opensNounPhrase(at(tokens, start + 1))) index++;
  const determiner = opensNounPhrase(at(tokens, index)) ? at(tokens, index++) : undefined;
  const heads = headsAfter(tokens, index, determiner?.word ?? '');
  if (determiner?.role !== 'quantifier') return heads;

  const next = at(tokens, index);
  const isBeforeName = ['this', 'that'].includes(determiner.word) && next.isCapitalised && next.hasLowerCase;
  if (isBeforeName) for (const head of heads) head.price = head.price.plus(COST.nameAfterDemonstrative);
  const standsAloneEasily = determiner.word.startsWith('th') || next.word === 'of';
  const price = standsAloneEasily ? COST.loneDemonstrative : COST.loneQuantifier;
  return [{ end: index, price, number: PLURAL_DETERMINERS.has(determiner.word) ? 'plural' : 'either' }, ...heads];
}

function pronounPhrases(tokens: readonly Token[], start: number): Span[] {
  const { role, word } = at(tokens, start);
  const next = at(tokens, start + 1);
  const number = role === 'indefinite' || word === 'it' ? 'singular' : 'either';
  const spans: Span[] = [{ end: start + 1, price: FREE, number }];
  if (PRONOUN_COMPANIONS.has(next.word) && word !== 'it') {
    spans.push({ end: start + 2, price: COST.pronounWithCompanion, number });
  } else if (role === 'indefinite' && !next.role) {
    const adjective = as('adjective', next).or(COST.unlikelyAdjectiveAfterIndefinite);
    spans.push({ end: start + 2, price: adjective.plus(COST.adjectiveAfterIndefinite), number });
  }
  return spans;
}

function headsAfter(tokens: readonly Token[], start: number, determiner: string): Span[] {
  const spans: Span[] = [];
  let best = START;
  const wantsPlural = PLURAL_DETERMINERS.has(determiner);
  let wantsSingular = SINGULAR_DETERMINERS.has(determiner);
  for (let index = start; index < start + MAX_WORDS; index++) {
    const token = at(tokens, index);
    best = extend(best, tokens, index, determiner !== '' || index > start);
    if (best.open.or(best.modifier).or(best.noun).or(best.plural).total >= TOO_COSTLY) break;
    if (isPossessive(token) || token.role === 'number' || token.word === 'few') wantsSingular = false;
    const end = index + 1;
    const isName = isLikelyName(token) || token.role === 'number';
    const singular = best.noun
      .plus(when(wantsPlural && token.role !== 'number', COST.determinerDisagrees))
      .plus(when(!determiner && !isName, COST.bareSingular));
    const plural = best.plural.plus(when(wantsSingular, COST.determinerDisagrees));
    if (singular.total < TOO_COSTLY) spans.push({ end, price: singular, number: isName ? 'either' : 'singular' });
    if (plural.total < TOO_COSTLY) spans.push({ end, price: plural, number: 'plural' });
    if (isPossessive(token)) spans.push({ end, price: best.open.plus(COST.lonePossessive), number: 'either' });
    if (determiner === 'the' && best.modifier.total < singular.total && STANDS_ALONE_AFTER_THE.test(token.word)) {
      spans.push({ end, price: best.modifier.plus(COST.loneSuperlative), number: 'either' });
    }
  }
  return spans;
}

const isCapitalisedName = (token: Token): boolean => token.isCapitalised && token.hasLowerCase && isLikelyName(token);

function extend(best: Endings, tokens: readonly Token[], index: number, isInside: boolean): Endings {
  const [previous, token, next] = [at(tokens, index - 1), at(tokens, index), at(tokens, index + 1)];
  const beforeHead = best.open.or(best.modifier);
  if (token.role === 'number') return extendByNumber(best, beforeHead, token);
  const joining =
    isCapitalisedName(token) && isCapitalisedName(previous)
      ? COST.nameOfSeveralWords
      : EVERYDAY_VERBS.has(token.word)
        ? COST.everydayVerbInCompound
        : COST.compound;
  const beforeNoun = beforeHead.or(best.noun.plus(joining)).or(best.plural.plus(COST.compoundAfterPlural));
  if (isPossessive(token)) return endings({ open: beforeNoun });
  if (gradesAdjective(token, next)) return endings({ modifier: beforeHead.plus(COST.gradedModifier) });
  if (token.role) return extendByFunctionWord(best, beforeHead, token, isInside);

  const beforeModifier = beforeHead
    .or(best.noun.plus(COST.modifierAfterNoun))
    .or(best.plural.plus(COST.modifierAfterPlural));
  const asModifier = as('adjective', token)
    .or(as('participle', token).or(as('gerund', token)).plus(COST.verbFormAsModifier))
    .or(as('adverb', token).plus(COST.adverbAsModifier));
  const isVerbLikeAfterNoun = beforeHead.total > best.noun.total && token.costs.gerund <= COMMON;
  const asNoun = as('noun', token).or(as('name', token)).plus(when(isVerbLikeAfterNoun, COST.verbLikeInCompound));
  return {
    open: IMPOSSIBLE,
    modifier: beforeModifier.plus(asModifier),
    noun: beforeNoun.plus(asNoun).or(best.plural.plus(COST.nameAfterPlural).plus(as('name', token))),
    plural: beforeNoun.plus(as('plural', token)),
  };
}

function gradesAdjective({ role, word }: Token, next: Token): boolean {
  return next.costs.adjective <= COMMON && role !== 'quantifier' && role !== 'preposition' && DEGREE_ADVERBS.has(word);
}

function extendByNumber(best: Endings, beforeHead: Price, { word }: Token): Endings {
  return endings({
    modifier: beforeHead.or(best.noun.plus(COST.numberInsideCompound)),
    noun: beforeHead
      .plus(when(word !== 'one', COST.numberAsHead))
      .or(best.noun.plus(COST.numberAfterNoun))
      .or(best.plural.plus(COST.numberAfterPlural)),
  });
}

function extendByFunctionWord(best: Endings, beforeHead: Price, { word }: Token, isInside: boolean): Endings {
  if (word === 'and' || word === '&') return endings({ open: best.modifier.plus(COST.joinedModifiers) });
  if (!isInside) return ALSO_NOUNS.has(word) ? endings({ noun: COST.dayAsNoun }) : DEAD_END;
  if (ALSO_MODIFIERS.has(word)) return endings({ modifier: beforeHead });
  if (!NOUN_PARTICLES.has(word)) return DEAD_END;
  return endings({ noun: beforeHead.plus(COST.particleAsHead).or(best.noun.plus(COST.particleAfterNoun)) });
}
