import { PARTICLES, PLACE_AND_TIME_ADVERBS, TIME_NOUNS, wordSet } from '../words/function-words.js';
import { at, EDGE, isLikelyName, type Token } from '../words/tokens.js';
import { COMMON, USUAL } from '../words/word-classes.js';
import { SUBJECT_COSTS } from './costs/subjects.js';
import { opensNounPhrase, type Span } from './noun-phrase.js';
import { HORIZON, type Predicates } from './predicate.js';
import { as, FREE, type Price, pricesOf, when } from './price.js';
import { asBareVerb, asFiniteVerb, skipAdverbs } from './verbs.js';

type GrammaticalNumber = Span['number'];

/** A reading that costs this much is no reading. */
export const MAX_COST = 9;

const COST = pricesOf(SUBJECT_COSTS);
const RELATIVE_WORDS = wordSet('that who which whom where');
const TIME_OPENERS = wordSet('this last next every');
const ALL_OR_NONE = wordSet('all every any no none');
const MEASURES = wordSet('age size height level');
const LONGEST_ASIDE = 10;
const CHAINING_VERBS = wordSet('be been being have');
const AFTER_A_VERB = new Set([...PARTICLES, ...wordSet('for with to of at from back home')]);
const NEEDS_NO_OBJECT = wordSet('up out off back home');

const isSubjectPronoun = ({ role, word }: Token): boolean => role === 'subject' || word === 'you';

/** Grows a subject rightwards: a head phrase, then any number of phrases and clauses that hang on it. */
export class SubjectSpans {
  /** The cheapest spans by where they end, one for each grammatical number. */
  private readonly byEnd: Span[][] = [];

  constructor(
    private readonly tokens: readonly Token[],
    private readonly predicates: Predicates,
  ) {}

  all(): Span[] {
    const first = at(this.tokens, 0);
    for (const { end, price, number } of this.predicates.phrasesAt(0)) this.add(end, price, number);
    if (!first.role) this.addVerbPhrase(0, as('gerund', first).plus(COST.gerundSubject), 'singular');
    if (first.word === 'to')
      this.addVerbPhrase(1, asBareVerb(at(this.tokens, 1)).plus(COST.infinitiveSubject), 'singular');
    if (first.role === 'wh' || (first.word.endsWith('ever') && first.word.startsWith('wh'))) {
      this.addRelativeClause(1, COST.clauseSubject, 'singular');
      this.addFiniteVerb(1, COST.clauseSubject, 'singular');
    }
    const spans: Span[] = [];
    for (let end = 1; end < Math.min(this.tokens.length, HORIZON); end++) {
      for (const span of this.byEnd[end] ?? []) {
        spans.push(span);
        this.grow(span);
      }
    }
    return spans;
  }

  private add(end: number, price: Price, number: GrammaticalNumber): void {
    if (price.total >= MAX_COST) return;
    this.byEnd[end] ??= [];
    const rival = this.byEnd[end].find((span) => span.number === number);
    if (rival) rival.price = rival.price.or(price);
    else this.byEnd[end].push({ end, price, number });
  }

  private addPhrases(start: number, price: Price, number: GrammaticalNumber): void {
    if (price.total >= MAX_COST) return;
    for (const phrase of this.predicates.phrasesAt(start)) this.add(phrase.end, price.plus(phrase.price), number);
  }

  /** Tries each construction that can open with the word after the span. */
  private grow(span: Span): void {
    const { end, price, number } = span;
    const token = at(this.tokens, end);
    const next = at(this.tokens, end + 1);
    const { word, role } = token;
    const relative = relativeClauseAt(token);
    if (word === 'but') {
      this.addException(span);
    } else if (role === 'conjunction') {
      this.addPhrases(end + 1, price.plus(COST.joinedPhrase), 'either');
      if (!next.role) this.addVerbPhrase(end + 1, price.plus(COST.joinedGerund).plus(as('gerund', next)), 'either');
    } else if (word === ',') {
      this.addPhrases(end + (next.role === 'conjunction' ? 2 : 1), price.plus(COST.listedPhrase), 'either');
      const close = this.tokens.slice(end + 1, end + LONGEST_ASIDE).findIndex((each) => each.word === ',');
      if (close > 0) this.add(end + close + 2, price.plus(COST.asideInCommas), number);
    } else if (word === '(') {
      const close = this.tokens.slice(end, HORIZON).findIndex((each) => each.word === ')');
      if (close > 0) this.add(end + close + 1, price, number);
    } else if (role === 'preposition') {
      if (word === 'below' || word === 'above') this.add(end + 1, price.plus(COST.aboveOrBelow), number);
      // "Half of the cake is", "half of the cakes are"
      this.addPrepositionPhrase(end, price, word === 'of' && end === 1 ? 'either' : number);
    } else if (relative) {
      this.addRelativeClause(end + (relative.isMarked ? 1 : 0), price.plus(relative.price), number);
      if (word === 'the') this.addEpithet(span);
    } else if (PLACE_AND_TIME_ADVERBS.has(word) || word === 'else' || word === 'itself') {
      this.add(end + 1, price.plus(word === 'else' ? COST.elseAfterHead : COST.placeOrTimeAdverb), number);
    } else if (!role && token !== EDGE) {
      this.growByContentWord(span);
    }
    if (role === 'determiner' && MEASURES.has(next.word)) this.add(end + 2, price.plus(COST.measureAfterHead), number);
    if (TIME_OPENERS.has(word) && TIME_NOUNS.has(next.word))
      this.add(end + 2, price.plus(COST.timePhraseAfterHead), number);
  }

  /** "But" means "except" only after a phrase that takes in all or none: "everyone but me", "every test but one". */
  private addException({ end, price, number }: Span): void {
    const first = at(this.tokens, 0);
    if (first.role !== 'indefinite' && !ALL_OR_NONE.has(first.word)) return;
    const excepted = price.plus(COST.exceptionWithBut);
    this.addPhrases(end + 1, excepted, number);
    if (at(this.tokens, end + 1).word === 'her') this.add(end + 2, excepted.plus(COST.herAfterPreposition), number);
  }

  private addEpithet({ end, price, number }: Span): void {
    this.addPhrases(end, price.plus(COST.nounEpithet), number);
    if (!isLikelyName(at(this.tokens, end - 1))) return;
    this.add(end + 2, price.plus(COST.epithet).plus(as('adjective', at(this.tokens, end + 1))), number);
  }

  private growByContentWord({ end, price, number }: Span): void {
    const token = at(this.tokens, end);
    const next = at(this.tokens, end + 1);
    if (token.word === 'next' && next.word === 'to') this.addPhrases(end + 2, price.plus(COST.nextTo), number);
    if (token.word === 'next' && next.word === 'door') this.add(end + 2, price, number);
    const participle = as('participle', token).plus(when(opensNounPhrase(next), COST.passiveWithObject));
    this.addVerbPhrase(end, price.plus(COST.participleAfterHead).plus(as('gerund', token).or(participle)), number);
    if (isLikelyName(token)) this.addRelativeClause(end, price.plus(COST.relativeWithNoun), number);
  }

  private addPrepositionPhrase(index: number, price: Price, number: GrammaticalNumber): void {
    const { word } = at(this.tokens, index);
    const next = at(this.tokens, index + 1);
    const attached = price.plus(word === 'like' ? COST.likePhrase : when(word !== 'of', COST.prepositionPhrase));
    this.addPhrases(index + 1, attached, number);
    if (next.word === 'her') this.add(index + 2, attached.plus(COST.herAfterPreposition), number);
    if (next.word === 'here' || next.word === 'there')
      this.add(index + 2, attached.plus(COST.placeAfterPreposition), number);
    if (next.role === 'preposition') this.addPhrases(index + 2, attached.plus(COST.secondPreposition), number);
    if (word === 'to')
      this.addVerbPhrase(index + 1, attached.plus(COST.infinitiveAfterHead).plus(asBareVerb(next)), number);
    else if (!next.role)
      this.addVerbPhrase(index + 1, attached.plus(COST.gerundAfterPreposition).plus(as('gerund', next)), number);
  }

  /** "(that) broke the build", "(that) I ordered" */
  private addRelativeClause(start: number, price: Price, number: GrammaticalNumber): void {
    const first = at(this.tokens, start);
    if (start > 0 && RELATIVE_WORDS.has(at(this.tokens, start - 1).word)) this.addFiniteVerb(start, price, number);
    const holdsAuxiliary = first.role === 'subject' && first.word.includes("'");
    if (holdsAuxiliary) this.addVerbChain(start + 1, price, number);
    else
      for (const inner of this.predicates.phrasesAt(start))
        this.addFiniteVerb(inner.end, price.plus(inner.price), number);
  }

  private addFiniteVerb(start: number, price: Price, number: GrammaticalNumber): void {
    const index = skipAdverbs(this.tokens, start);
    const verb = at(this.tokens, index);
    // The clause needs this verb, so even an unusual reading of it is likely.
    const needed = asFiniteVerb(verb).plus(COST.neededVerb);
    const isAuxiliary = verb.role === 'auxiliary';
    this.addVerbPhrase(
      index,
      price.plus(needed.total > 0 ? needed : FREE).plus(when(isAuxiliary, COST.auxiliaryAsOnlyVerb)),
      number,
    );
    if (isAuxiliary) this.addVerbChain(index + 1, price, number);
  }

  /** What follows an auxiliary inside the subject: "(I have) been waiting", "(that are) new". */
  private addVerbChain(start: number, price: Price, number: GrammaticalNumber): void {
    const index = skipAdverbs(this.tokens, start);
    const token = at(this.tokens, index);
    if (index >= HORIZON) return;
    if (CHAINING_VERBS.has(token.word)) this.addVerbChain(index + 1, price, number);
    if (token.role === 'preposition') {
      this.addPrepositionPhrase(index, price, number);
      this.add(index + 1, price.plus(COST.prepositionEndsClause), number);
    }
    if (token.role) return;
    const form = as('gerund', token).or(as('participle', token)).or(as('adjective', token)).or(asBareVerb(token));
    this.addVerbPhrase(index, price.plus(form), number);
  }

  /** A verb at `index` with its particle and object, if any. */
  private addVerbPhrase(index: number, price: Price, number: GrammaticalNumber): void {
    if (price.total >= MAX_COST) return;
    const next = at(this.tokens, index + 1);
    this.add(index + 1, price.plus(when(opensNounPhrase(next), COST.objectLeftBehind)), number);
    this.addPhrases(index + 1, price.plus(COST.innerObject), number);
    if (AFTER_A_VERB.has(next.word)) {
      this.add(index + 2, price.plus(this.stranding(index + 1)), number);
      this.addPhrases(index + 2, price.plus(COST.objectAfterParticle), number);
      this.add(index + 3, price.plus(COST.adverbAfterParticle).plus(as('adverb', at(this.tokens, index + 2))), number);
    }
    if (next.role === 'object') this.addPhrases(index + 2, price.plus(COST.innerSecondObject), number);
    if (next.role) return;
    this.add(index + 2, price.plus(COST.innerComplement).plus(as('adverb', next).or(as('adjective', next))), number);
    if (next.costs.gerund <= COMMON) this.addVerbPhrase(index + 1, price.plus(COST.innerGerund), number);
  }

  /** A preposition easily ends the subject only when what follows could not be its object. */
  private stranding(index: number): Price {
    const { role, costs } = at(this.tokens, index + 1);
    const isInOwnClause = this.tokens.slice(0, index - 1).some(isSubjectPronoun);
    const opensBareObject = !role && (costs.noun === USUAL || (!isInOwnClause && costs.adjective === USUAL));
    const objectFollows = role === 'determiner' || opensBareObject;
    if (!objectFollows || NEEDS_NO_OBJECT.has(at(this.tokens, index).word)) return COST.strandedPreposition;
    return isInOwnClause ? COST.strandedBeforeNoun : COST.strandedWithoutSubject;
  }
}

/** A marked clause opens with a word of its own, such as "that"; any other opens with its subject. */
function relativeClauseAt(token: Token): { price: Price; isMarked: boolean } | undefined {
  if (RELATIVE_WORDS.has(token.word)) return { price: COST.markedRelative, isMarked: true };
  if (isSubjectPronoun(token)) return { price: COST.relativeWithPronoun, isMarked: false };
  if (token.role === 'wh') return { price: COST.relativeWithQuestionWord, isMarked: true };
  if (token.role === 'indefinite') return { price: COST.relativeWithIndefinite, isMarked: false };
  return token.role === 'determiner' ? { price: COST.relativeWithNoun, isMarked: false } : undefined;
}
