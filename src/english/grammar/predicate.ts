import {
  CAUSATIVE_VERBS,
  DEGREE_ADVERBS,
  MID_ADVERBS,
  PARTICLES,
  PLACE_AND_TIME_ADVERBS,
  REPORTING_VERBS,
  TIME_NOUNS,
  TWO_OBJECT_VERBS,
  wordSet,
} from '../words/function-words.js';
import { at, EDGE, type Token } from '../words/tokens.js';
import { COMMON, NEVER, USUAL } from '../words/word-classes.js';
import { nounPhrases, type Span } from './noun-phrase.js';

/** What the auxiliary asks of the words after the subject. `finite` is for a clause that was never inverted. */
export type Frame = 'be' | 'verb' | 'participle' | 'finite';

/** Only this many tokens bear on where the subject ends, which keeps long questions linear. */
export const HORIZON = 36;

const LINKING_VERBS = wordSet(`
  be been being get getting got gotten look looking seem feel feeling sound taste smell become becoming stay remain
  go going gone turn come grow keep run running fall end prove appear act acting work working`);
const OFTEN_WITHOUT_OBJECT = wordSet(
  'work matter count help change end crash last hurt open close leak load look sound',
);
const VERBS_WITH_OF = wordSet('think dream consist die approve know hear');
const PREPOSITION_LIKE = wordSet('worth next due close prior');
const TIME_OPENERS = wordSet('this next last every all each that these one some any');
const CLAUSE_PREPOSITIONS = wordSet('after before since until till as than like');
const COMPOUND_ADJECTIVES = wordSet('free proof friendly compatible deductible resistant');
const STRAY = 6;

export function verbCost(token: Token): number {
  if (token.word === 'be' || token.word === 'have' || token.word === 'do' || token.word === 'wanna') return -1;
  if (token.word === 'like') return 0.3;
  if (token.word === 'has') return 2;
  if (token.role || token.type !== 'word') return NEVER;
  // People repeat the tense: "does it works", "did he went".
  return Math.min(token.costs.verb, token.costs.verbS + 4, token.costs.past + 4);
}

export function finiteVerbCost(token: Token): number {
  if (token.role === 'auxiliary') return -1;
  return Math.min(verbCost(token) + 0.3, token.role ? NEVER : Math.min(token.costs.verbS, token.costs.past));
}

export function isMidAdverb(token: Token): boolean {
  return MID_ADVERBS.has(token.word) || (token.costs.adverb === USUAL && token.word.endsWith('ly'));
}

/** Prices the words after a candidate subject: the better they read as a predicate, the lower the cost. */
export class PredicateCosts {
  private readonly phrases: (Span[] | undefined)[] = [];
  private readonly afterVerbs: (number | undefined)[] = [];
  private readonly rests: (number | undefined)[] = [];

  constructor(private readonly tokens: readonly Token[]) {}

  phrasesAt(start: number): Span[] {
    this.phrases[start] ??= nounPhrases(this.tokens, start);
    return this.phrases[start];
  }

  /** The cost of a predicate whose first word, adverbs aside, is at `index`. */
  headedAt(index: number, frame: Frame): number {
    const token = at(this.tokens, index);
    if (frame === 'be') return this.afterBe(index);
    if (frame === 'verb') return this.asVerb(index, this.standsAlone(index) ? 0.2 : verbCost(token));
    if (frame === 'finite') return finiteVerbCost(token) + (token.role === 'auxiliary' ? 0 : this.afterVerb(index));
    if (token.word === 'been' || token.word === 'had') return -1;
    if (token.role) return NEVER;
    return this.asVerb(index, Math.min(token.costs.participle, token.costs.past + 1));
  }

  /** The lexicon takes "work" for a noun first, but in "does the install work?" it is the usual thing to ask. */
  private standsAlone(index: number): boolean {
    const { word, costs } = at(this.tokens, index);
    const next = at(this.tokens, index + 1);
    const endsPhrase = next === EDGE || next.role === 'adverb' || (next.role === 'preposition' && next.word !== 'of');
    return endsPhrase && costs.verb > USUAL && OFTEN_WITHOUT_OBJECT.has(word);
  }

  /** The cost of a verb and what follows it. The rest is not looked at for a word that is no verb. */
  private asVerb(index: number, cost: number): number {
    return cost >= NEVER / 2 ? NEVER : cost + this.afterVerb(index);
  }

  private afterBe(index: number): number {
    const token = at(this.tokens, index);
    const { role, word, costs } = token;
    if (token === EDGE) return NEVER;
    if (word === 'gonna' || word === 'being' || word === 'enough') return -1;
    if (role === 'wh' || word === 'because') return word === 'who' || word === 'which' ? 3 : 1;
    if (role === 'indefinite' || (word === 'one' && at(this.tokens, index + 1).word === 'of'))
      return Math.min(this.complement(index, 0.5), 1.5);
    let best = this.complement(index, 0.3) + (role === 'determiner' || role === 'quantifier' ? 0 : 1);
    if (word === 'all' && at(this.tokens, index + 1).word === 'right') return -1;
    best = Math.min(best, this.adjectivePhrase(index));
    if (role === 'preposition' || PREPOSITION_LIKE.has(word)) {
      best = Math.min(best, this.prepositionPhrase(index) + (word === 'of' ? 4 : word === 'worth' ? 0 : 0.8));
    }
    if (PLACE_AND_TIME_ADVERBS.has(word) || word === 'home' || word === 'back') {
      best = Math.min(best, 0.8 + this.rest(index + 1));
    }
    if (role) return best;
    if (costs.participle < NEVER) best = Math.min(best, costs.participle + this.afterPassive(index));
    return Math.min(best, this.asVerb(index, costs.gerund - 0.2), this.timePhrase(index) + 1);
  }

  private afterPassive(index: number): number {
    const takesComplement = ['considered', 'called', 'named', 'given', 'made'].includes(at(this.tokens, index).word);
    return Math.min(this.rest(index + 1), this.afterVerb(index) + (takesComplement ? 0 : 2));
  }

  private afterVerb(index: number): number {
    if (index >= this.tokens.length || index >= HORIZON) return 0;
    this.afterVerbs[index] ??= this.priceAfterVerb(index);
    return this.afterVerbs[index];
  }

  private priceAfterVerb(index: number): number {
    const { word, costs } = at(this.tokens, index);
    const next = at(this.tokens, index + 1);
    if (word === 'be' || word === 'have' || word === 'wanna') return next === EDGE ? 1 : 0;
    if (next.word === 'of') return (VERBS_WITH_OF.has(word) ? 0 : 3) + this.rest(index + 1);
    let best = Math.min(this.rest(index + 1), this.adjectivePhrase(index + 1) + (LINKING_VERBS.has(word) ? 0 : 1.5));
    if (!next.role) {
      best = Math.min(best, this.asVerb(index + 1, next.costs.gerund + 0.5));
      if (LINKING_VERBS.has(word)) best = Math.min(best, next.costs.participle + this.rest(index + 2));
      if (word === 'help' || word === 'go') best = Math.min(best, next.costs.verb + 0.5 + this.afterVerb(index + 1));
    }
    for (const object of this.phrasesAt(index + 1)) {
      const after = at(this.tokens, object.end);
      let rest = this.rest(object.end);
      if (TWO_OBJECT_VERBS.has(word)) rest = Math.min(rest, this.complement(object.end, 0.7));
      if (CAUSATIVE_VERBS.has(word)) rest = Math.min(rest, 0.7 + Math.min(verbCost(after), after.costs.adjective));
      if (REPORTING_VERBS.has(word)) rest = Math.min(rest, 0.5 + finiteVerbCost(after));
      // In "the budget review clash", a lone singular that could be the verb is a poor object.
      const head = at(this.tokens, object.end - 1);
      const isBare = object.number === 'singular' && !next.role && head.costs.verb <= COMMON + 0.5;
      const doubt = isBare ? (costs.noun <= costs.verb ? 1 : 0.4) : 0;
      best = Math.min(best, object.cost + rest + doubt);
    }
    return best;
  }

  /** A noun phrase and whatever follows it. */
  private complement(start: number, extra: number): number {
    let best = NEVER;
    for (const { cost, end } of this.phrasesAt(start)) best = Math.min(best, cost + this.rest(end));
    return best + extra;
  }

  private adjectivePhrase(index: number): number {
    const { word, role, costs } = at(this.tokens, index);
    if (index >= HORIZON) return NEVER;
    const graded = DEGREE_ADVERBS.has(word)
      ? this.adjectivePhrase(index + 1) + (role === 'quantifier' ? 0.6 : -0.3)
      : NEVER;
    if (role || costs.adjective >= NEVER) return graded;
    // "gluten free", "dishwasher safe"
    if (costs.noun <= COMMON && costs.adjective > COMMON && COMPOUND_ADJECTIVES.has(at(this.tokens, index + 1).word))
      return this.rest(index + 2) - 0.6;
    const next = at(this.tokens, index + 1);
    const bonus = next.word === 'than' || next.word === 'enough' ? 1 : 0;
    return Math.min(graded, costs.adjective - bonus + this.rest(index + 1));
  }

  private prepositionPhrase(index: number): number {
    const { word } = at(this.tokens, index);
    const next = at(this.tokens, index + 1);
    let best = Math.min(this.complement(index + 1, 0), this.rest(index + 1) + (PARTICLES.has(word) ? 0.2 : 2));
    if (next.role === 'preposition' && PREPOSITION_LIKE.has(word)) best = this.rest(index + 1);
    if (word === 'to' && verbCost(next) < NEVER) best = Math.min(best, verbCost(next) + this.afterVerb(index + 1));
    if (!next.role && next.costs.gerund < NEVER) best = Math.min(best, next.costs.gerund + this.afterVerb(index + 1));
    if (CLAUSE_PREPOSITIONS.has(word)) {
      for (const { cost, end } of this.phrasesAt(index + 1)) {
        best = Math.min(best, cost + 0.7 + finiteVerbCost(at(this.tokens, end)));
      }
      best = Math.min(best, this.adjectivePhrase(index + 1) + 0.5);
    }
    return best;
  }

  private timePhrase(index: number): number {
    const isTime = TIME_OPENERS.has(at(this.tokens, index).word) && TIME_NOUNS.has(at(this.tokens, index + 1).word);
    return isTime ? this.rest(index + 2) : NEVER;
  }

  /** The cost of what follows a complete phrase: adverbials and new clauses are free, left-over words are not. */
  private rest(index: number): number {
    if (index >= this.tokens.length || index >= HORIZON) return 0;
    this.rests[index] ??= this.priceRest(index);
    return this.rests[index];
  }

  private priceRest(index: number): number {
    const token = at(this.tokens, index);
    const { role, word, costs } = token;
    const next = at(this.tokens, index + 1);
    if (token.type === 'mark' || role === 'subordinator' || role === 'wh' || role === 'subject') return 0.3;
    if (role === 'conjunction') return 0.6;
    if (role === 'preposition') return this.prepositionPhrase(index);
    if (role === 'adverb' || word === 'enough') return this.rest(index + 1);
    if (word === 'right' && next.word === 'now') return this.rest(index + 2);
    if (word === 'a' && (next.word === 'lot' || next.word === 'bit')) return this.rest(index + 2);
    if (word === 'that' && next !== EDGE) return 0.8;
    if ((word === 'you' || word === 'it') && finiteVerbCost(next) <= COMMON) return 0.8;
    if (!role && costs.adverb === USUAL && costs.noun > COMMON) return 0.3 + this.rest(index + 1);
    const best = Math.min(STRAY + this.rest(index + 1), this.timePhrase(index), this.complement(index, 4));
    if (role) return best;
    return Math.min(
      best,
      costs.adverb + 0.3 + this.rest(index + 1),
      this.adjectivePhrase(index) + 3,
      this.asVerb(index, costs.gerund + 2),
      costs.participle + 2.5 + this.rest(index + 1),
      TIME_NOUNS.has(word) && word.endsWith('day') ? 0.5 + this.rest(index + 1) : NEVER,
    );
  }
}
