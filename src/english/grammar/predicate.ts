import {
  CAUSATIVE_VERBS,
  DEGREE_ADVERBS,
  PARTICLES,
  PLACE_AND_TIME_ADVERBS,
  REPORTING_VERBS,
  TIME_NOUNS,
  TWO_OBJECT_VERBS,
  wordSet,
} from '../words/function-words.js';
import { at, EDGE, type Token } from '../words/tokens.js';
import { COMMON, FAIRLY_COMMON, NEVER, USUAL } from '../words/word-classes.js';
import { PREDICATE_COSTS } from './costs/predicates.js';
import { nounPhrases, opensNounPhrase, type Span } from './noun-phrase.js';
import { as, FREE, IMPOSSIBLE, type Price, pricesOf, when } from './price.js';
import { asBareVerb, asFiniteVerb, finiteVerbCost, verbCost } from './verbs.js';

/** What the auxiliary asks of the words after the subject. `finite` is for a clause that was never inverted. */
export type Frame = 'be' | 'verb' | 'participle' | 'finite';

/** Only this many tokens bear on where the subject ends, which keeps long questions linear. */
export const HORIZON = 36;

const COST = pricesOf(PREDICATE_COSTS);
/** What follows a word this unlikely to be a verb is not looked at. */
const NO_VERB = NEVER / 2;
const LINKING_VERBS = wordSet(`
  be been being get getting got gotten look looking seem feel feeling sound taste smell become becoming stay remain
  go going gone turn come grow keep run running fall end prove appear act acting work working`);
const OFTEN_WITHOUT_OBJECT = wordSet(
  'work matter count help change end crash last hurt open close leak load look sound',
);
const NEVER_ALONE = wordSet('be have wanna');
const ONLY_AFTER_BE = wordSet('gonna being enough');
const QUANTITIES = wordSet('many much few');
const PASSIVES_WITH_COMPLEMENT = wordSet('considered called named given made');
const VERBS_WITH_OF = wordSet('think dream consist die approve know hear');
const PREPOSITION_LIKE = wordSet('worth next due close prior');
const TIME_OPENERS = wordSet('this next last every all each that these one some any');
const CLAUSE_PREPOSITIONS = wordSet('after before since until till as than like');
const RESULTS = wordSet('open shut loose free clear');
const COMPOUND_ADJECTIVES = wordSet('free proof friendly compatible deductible resistant');

/** Prices the words after a candidate subject: the better they read as a predicate, the lower the price. */
export class Predicates {
  private readonly phrases: (Span[] | undefined)[] = [];
  private readonly afterVerbs: (Price | undefined)[] = [];
  private readonly rests: (Price | undefined)[] = [];

  constructor(private readonly tokens: readonly Token[]) {}

  phrasesAt(start: number): Span[] {
    this.phrases[start] ??= nounPhrases(this.tokens, start);
    return this.phrases[start];
  }

  /** A predicate whose first word, adverbs aside, is at `index`. */
  headedAt(index: number, frame: Frame): Price {
    const token = at(this.tokens, index);
    if (frame === 'be') return this.afterBe(index);
    if (frame === 'verb')
      return this.asVerb(index, this.standsAlone(index) ? COST.verbStandingAlone : asBareVerb(token));
    if (frame === 'finite')
      return token.role === 'auxiliary' ? COST.certainVerb : this.asVerb(index, asFiniteVerb(token));
    if (token.word === 'been' || token.word === 'had') return COST.certainVerb;
    if (token.role) return IMPOSSIBLE;
    return this.asVerb(index, as('participle', token).or(as('past', token).plus(COST.pastForParticiple)));
  }

  /** The lexicon takes "work" for a noun first, but in "does the install work?" it is the usual thing to ask. */
  private standsAlone(index: number): boolean {
    const { word, costs } = at(this.tokens, index);
    const next = at(this.tokens, index + 1);
    const endsPhrase = next === EDGE || next.role === 'adverb' || (next.role === 'preposition' && next.word !== 'of');
    return endsPhrase && costs.verb > USUAL && OFTEN_WITHOUT_OBJECT.has(word);
  }

  /** A verb and what follows it. */
  private asVerb(index: number, verb: Price): Price {
    return verb.total >= NO_VERB ? IMPOSSIBLE : verb.plus(this.afterVerb(index));
  }

  private afterBe(index: number): Price {
    const token = at(this.tokens, index);
    const { role, word } = token;
    const next = at(this.tokens, index + 1);
    if (token === EDGE) return IMPOSSIBLE;
    // In "is Ren heavy enough", "enough" belongs to the adjective.
    const { adjective, noun: asNoun } = at(this.tokens, index - 1).costs;
    if (word === 'enough' && index > 1 && adjective < asNoun) return IMPOSSIBLE;
    if (
      ONLY_AFTER_BE.has(word) ||
      (word === 'all' && next.word === 'right') ||
      (word === 'too' && QUANTITIES.has(next.word))
    )
      return COST.certainPredicate;
    if (word === 'who' || word === 'which') return COST.relativeAfterBe;
    if (role === 'wh' || word === 'because') return COST.clauseAfterBe;
    if (role === 'indefinite' || (word === 'one' && next.word === 'of')) {
      return this.complement(index).plus(COST.indefiniteAfterBe).or(COST.indefiniteWithAnyEnding);
    }
    const noun = this.complement(index)
      .plus(COST.nounAfterBe)
      .plus(when(!opensNounPhrase(token), COST.bareNounAfterBe));
    let best = noun.or(this.adjectivePhrase(index));
    if (role === 'preposition' || PREPOSITION_LIKE.has(word)) {
      const fit = word === 'of' ? COST.ofAfterBe : when(word !== 'worth', COST.prepositionAfterBe);
      best = best.or(this.prepositionPhrase(index).plus(fit));
    }
    if (PLACE_AND_TIME_ADVERBS.has(word) || word === 'home' || word === 'back') {
      best = best.or(COST.placeAfterBe.plus(this.rest(index + 1)));
    }
    if (role) return best;
    return best
      .or(this.passive(index))
      .or(this.asVerb(index, as('gerund', token).plus(COST.progressive)))
      .or(this.timePhrase(index).plus(COST.timeAfterBe));
  }

  private passive(index: number): Price {
    const token = at(this.tokens, index);
    if (token.costs.participle >= NEVER) return IMPOSSIBLE;
    const object = this.afterVerb(index).plus(when(!PASSIVES_WITH_COMPLEMENT.has(token.word), COST.objectAfterPassive));
    return as('participle', token).plus(this.rest(index + 1).or(object));
  }

  private afterVerb(index: number): Price {
    if (index >= this.tokens.length || index >= HORIZON) return FREE;
    this.afterVerbs[index] ??= this.priceAfterVerb(index);
    return this.afterVerbs[index];
  }

  private priceAfterVerb(index: number): Price {
    const { word } = at(this.tokens, index);
    const next = at(this.tokens, index + 1);
    if (NEVER_ALONE.has(word)) return when(next === EDGE, COST.verbLeftHanging);
    if (next.word === 'of') return when(!VERBS_WITH_OF.has(word), COST.ofAfterVerb).plus(this.rest(index + 1));
    const isLinking = LINKING_VERBS.has(word);
    let best = this.rest(index + 1).or(
      this.adjectivePhrase(index + 1).plus(when(!isLinking, COST.adjectiveAfterActionVerb)),
    );
    if (RESULTS.has(next.word) && opensNounPhrase(at(this.tokens, index + 2)))
      best = best.or(this.complement(index + 2).plus(COST.resultBeforeObject));
    if (!next.role) {
      best = best.or(this.asVerb(index + 1, as('gerund', next).plus(COST.gerundObject)));
      if (isLinking) best = best.or(as('participle', next).plus(this.rest(index + 2)));
      if (word === 'help' || word === 'go' || word === 'let')
        best = best.or(this.asVerb(index + 1, as('verb', next).plus(COST.bareVerbAfterHelp)));
    }
    for (const object of this.phrasesAt(index + 1)) {
      best = best.or(object.price.plus(this.afterObject(word, object)).plus(this.doubtOfObject(index, object)));
    }
    return best;
  }

  private afterObject(verb: string, { end }: Span): Price {
    const after = at(this.tokens, end);
    let best = this.rest(end);
    if (TWO_OBJECT_VERBS.has(verb)) best = best.or(this.complement(end).plus(COST.secondObject));
    if (CAUSATIVE_VERBS.has(verb)) best = best.or(COST.causedAction.plus(asBareVerb(after).or(as('adjective', after))));
    return REPORTING_VERBS.has(verb) ? best.or(COST.reportedClause.plus(asFiniteVerb(after))) : best;
  }

  /** In "the budget review clash", a lone singular that could be the verb is a poor object. */
  private doubtOfObject(verbIndex: number, { number, end }: Span): Price {
    const isBareSingular = number === 'singular' && !at(this.tokens, verbIndex + 1).role;
    if (!isBareSingular || at(this.tokens, end - 1).costs.verb > FAIRLY_COMMON) return FREE;
    const { noun, verb } = at(this.tokens, verbIndex).costs;
    return noun <= verb ? COST.nounThenBareVerb : COST.bareObjectCouldBeVerb;
  }

  /** A noun phrase and whatever follows it. */
  private complement(start: number): Price {
    let best = IMPOSSIBLE;
    for (const { price, end } of this.phrasesAt(start)) best = best.or(price.plus(this.rest(end)));
    return best;
  }

  private adjectivePhrase(index: number): Price {
    if (index >= HORIZON) return IMPOSSIBLE;
    const token = at(this.tokens, index);
    const { word, role, costs } = token;
    const grading = role === 'quantifier' ? COST.gradedByQuantifier : COST.gradedAdjective;
    const graded = DEGREE_ADVERBS.has(word) ? this.adjectivePhrase(index + 1).plus(grading) : IMPOSSIBLE;
    if (role || costs.adjective >= NEVER) return graded;
    const next = at(this.tokens, index + 1).word;
    const opensCompound = costs.noun <= COMMON && costs.adjective > COMMON && COMPOUND_ADJECTIVES.has(next);
    if (opensCompound) return this.rest(index + 2).plus(COST.compoundAdjective);
    const isCompared = next === 'than' || next === 'enough';
    return graded.or(
      as('adjective', token)
        .plus(when(isCompared, COST.comparison))
        .plus(this.rest(index + 1)),
    );
  }

  private prepositionPhrase(index: number): Price {
    const { word } = at(this.tokens, index);
    const next = at(this.tokens, index + 1);
    const alone = PARTICLES.has(word) ? COST.loneParticle : COST.prepositionWithoutObject;
    let best = this.complement(index + 1).or(this.rest(index + 1).plus(alone));
    if (next.role === 'preposition' && PREPOSITION_LIKE.has(word)) best = this.rest(index + 1);
    if (word === 'to' && verbCost(next) < NEVER) best = best.or(this.asVerb(index + 1, asBareVerb(next)));
    if (!next.role) best = best.or(this.asVerb(index + 1, as('gerund', next)));
    if (!CLAUSE_PREPOSITIONS.has(word)) return best;
    for (const { price, end } of this.phrasesAt(index + 1)) {
      best = best.or(price.plus(COST.clauseAfterPreposition).plus(asFiniteVerb(at(this.tokens, end))));
    }
    return best.or(this.adjectivePhrase(index + 1).plus(COST.adjectiveAfterPreposition));
  }

  private timePhrase(index: number): Price {
    const isWhole = at(this.tokens, index).word === 'the' && /^(?:whole|entire)$/.test(at(this.tokens, index + 1).word);
    if (isWhole && TIME_NOUNS.has(at(this.tokens, index + 2).word)) return this.rest(index + 3);
    const isTime = TIME_OPENERS.has(at(this.tokens, index).word) && TIME_NOUNS.has(at(this.tokens, index + 1).word);
    return isTime ? this.rest(index + 2) : IMPOSSIBLE;
  }

  /** What follows a complete phrase: adverbials and new clauses are cheap, left-over words are not. */
  private rest(index: number): Price {
    if (index >= this.tokens.length || index >= HORIZON) return FREE;
    this.rests[index] ??= this.priceRest(index);
    return this.rests[index];
  }

  private priceRest(index: number): Price {
    const token = at(this.tokens, index);
    const { role, word, costs } = token;
    const next = at(this.tokens, index + 1);
    if (token.type === 'mark' || role === 'subordinator' || role === 'wh' || role === 'subject') return COST.newClause;
    if (role === 'conjunction') return COST.conjunctionFollows;
    if (role === 'preposition') return this.prepositionPhrase(index);
    if (role === 'adverb' || word === 'enough') return this.rest(index + 1);
    if (isTwoWordAdverb(word, next.word)) return this.rest(index + 2);
    if (opensUnmarkedClause(word, next)) return COST.unmarkedClause;
    const after = this.rest(index + 1);
    if (!role && costs.adverb === USUAL && costs.noun > COMMON) return COST.trailingAdverb.plus(after);
    const best = COST.strayWord
      .plus(after)
      .or(this.timePhrase(index))
      .or(this.complement(index).plus(COST.trailingNoun));
    if (role) return best;
    return best
      .or(as('adverb', token).plus(COST.trailingAdverb).plus(after))
      .or(this.adjectivePhrase(index).plus(COST.trailingAdjective))
      .or(this.asVerb(index, as('gerund', token).plus(COST.trailingGerund)))
      .or(as('participle', token).plus(COST.trailingParticiple).plus(after))
      .or(TIME_NOUNS.has(word) && word.endsWith('day') ? COST.trailingWeekday.plus(after) : IMPOSSIBLE);
  }
}

function isTwoWordAdverb(word: string, next: string): boolean {
  return (word === 'right' && next === 'now') || (word === 'a' && (next === 'lot' || next === 'bit'));
}

function opensUnmarkedClause(word: string, next: Token): boolean {
  return (word === 'that' && next !== EDGE) || ((word === 'you' || word === 'it') && finiteVerbCost(next) <= COMMON);
}
