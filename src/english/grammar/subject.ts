import { PARTICLES, PLACE_AND_TIME_ADVERBS, TIME_NOUNS, wordSet } from '../words/function-words.js';
import { at, EDGE, type Token } from '../words/tokens.js';
import { COMMON, NEVER, USUAL } from '../words/word-classes.js';
import { opensNounPhrase, type Span } from './noun-phrase.js';
import { type Frame, finiteVerbCost, HORIZON, isMidAdverb, PredicateCosts, verbCost } from './predicate.js';

export interface Split {
  /** The index after the subject's last token. */
  end: number;
  /** The index of the predicate's first word, past any adverbs. */
  head: number;
  cost: number;
  /** How much more the next best split costs. */
  margin: number;
}

const PERSONAL_PRONOUNS = wordSet("i you he she it we they there y'all");
const SINGULAR_AUXILIARIES = wordSet('is was does has');
const PLURAL_AUXILIARIES = wordSet('are were do have');
const RELATIVE_WORDS = wordSet('that who which whom where');
const ADVERB_PAIRS = new Map(Object.entries({ at: 'least', one: 'day', in: 'fact', kind: 'of', no: 'longer' }));
const MAX_COST = 9;

/** Weighs every place where the subject at the start of `tokens` could end, and returns the best. */
export function findSubject(tokens: readonly Token[], frame: Frame, auxiliary = ''): Split | undefined {
  const pronounEnd = pronounSubjectEnd(tokens);
  if (pronounEnd) return { end: pronounEnd, head: skipAdverbs(tokens, pronounEnd), cost: 0, margin: NEVER };

  const predicates = new PredicateCosts(tokens);
  let best: Split | undefined;
  let rivalCost = Infinity;
  for (const subject of new SubjectSpans(tokens, predicates).all()) {
    const { end } = subject;
    // No predicate is so good that it makes up for this.
    if (subject.cost - 2 > Math.min(rivalCost, (best?.cost ?? Infinity) + 1)) continue;
    const head = skipAdverbs(tokens, end);
    let predicate = predicates.headedAt(head, frame) - (head > end ? 0.5 : 0);
    if (head > end && frame === 'be') predicate = Math.min(predicate, predicates.headedAt(end, frame));
    const cost = subject.cost + disagreement(subject, auxiliary) + predicate;
    if (best && best.end !== end) rivalCost = Math.min(rivalCost, Math.max(cost, best.cost));
    if (!best || cost < best.cost) best = { end, head, cost, margin: NEVER };
  }
  if (!best || best.cost >= MAX_COST) return undefined;
  best.margin = Math.min(NEVER, rivalCost - best.cost);
  return best;
}

function pronounSubjectEnd(tokens: readonly Token[]): number | undefined {
  const first = at(tokens, 0);
  const next = at(tokens, 1).word;
  if (first.type !== 'word' || !PERSONAL_PRONOUNS.has(first.word) || next === 'and' || next === 'or') return undefined;
  if (first.word !== 'you') return 1;
  return ['guys', 'two', 'folks', 'people'].includes(next) && tokens.length > 2 ? 2 : 1;
}

export function skipAdverbs(tokens: readonly Token[], start: number): number {
  let index = start;
  for (;;) {
    const { word } = at(tokens, index);
    if (index + 2 < tokens.length && ADVERB_PAIRS.get(word) === at(tokens, index + 1).word) index += 2;
    else if (index + 1 < tokens.length && (isMidAdverb(at(tokens, index)) || word === 'all' || word === 'both'))
      index++;
    else return index;
  }
}

function disagreement({ number }: Span, auxiliary: string): number {
  if (number === 'plural' && SINGULAR_AUXILIARIES.has(auxiliary)) return 1.5;
  return number === 'singular' && PLURAL_AUXILIARIES.has(auxiliary) ? 2 : 0;
}

/** Grows a subject rightwards: a head phrase, then any number of phrases and clauses that hang on it. */
class SubjectSpans {
  /** The cheapest spans by where they end, one for each grammatical number. */
  private readonly byEnd: Span[][] = [];

  constructor(
    private readonly tokens: readonly Token[],
    private readonly predicates: PredicateCosts,
  ) {}

  all(): Span[] {
    const first = at(this.tokens, 0);
    for (const span of this.predicates.phrasesAt(0)) this.add(span.end, span.cost, span.number);
    if (!first.role && first.costs.gerund < NEVER) this.addVerbPhrase(0, first.costs.gerund + 0.2, 'singular');
    if (first.word === 'to') this.addVerbPhrase(1, verbCost(at(this.tokens, 1)) + 1, 'singular');
    if (first.role === 'wh' || (first.word.endsWith('ever') && first.word.startsWith('wh'))) {
      this.addRelativeClause(1, 1, 'singular');
      this.addFiniteVerb(1, 1, 'singular');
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

  private add(end: number, cost: number, number: Span['number']): void {
    if (cost >= MAX_COST) return;
    this.byEnd[end] ??= [];
    const rival = this.byEnd[end].find((span) => span.number === number);
    if (rival) rival.cost = Math.min(rival.cost, cost);
    else this.byEnd[end].push({ end, cost, number });
  }

  private addPhrases(start: number, cost: number, number: Span['number']): void {
    if (cost >= MAX_COST) return;
    for (const phrase of this.predicates.phrasesAt(start)) this.add(phrase.end, cost + phrase.cost, number);
  }

  private grow({ end, cost, number }: Span): void {
    const token = at(this.tokens, end);
    const next = at(this.tokens, end + 1);
    const { word, role, costs } = token;
    if (role === 'conjunction' && word !== 'but') {
      this.addPhrases(end + 1, cost + 0.3, 'either');
      if (!next.role) this.addVerbPhrase(end + 1, cost + 0.8 + next.costs.gerund, 'either');
    } else if (word === ',') {
      this.addPhrases(end + (next.role === 'conjunction' ? 2 : 1), cost + 1.5, 'either');
    } else if (word === '(') {
      const close = this.tokens.slice(end, HORIZON).findIndex((each) => each.word === ')');
      if (close > 0) this.add(end + close + 1, cost, number);
    } else if (role === 'preposition') {
      if (word === 'below' || word === 'above') this.add(end + 1, cost + 1, number);
      this.addPrepositionPhrase(end, cost, word === 'of' && end === 1 ? 'either' : number);
    } else if (RELATIVE_WORDS.has(word)) {
      this.addRelativeClause(end + 1, cost + 0.7, number);
    } else if (role === 'subject' || word === 'you') {
      this.addRelativeClause(end, cost + 0.2, number);
    } else if (role === 'wh') {
      this.addRelativeClause(end + 1, cost + 2, number);
    } else if (role === 'indefinite') {
      this.addRelativeClause(end, cost + 1, number);
    } else if (role === 'determiner') {
      this.addRelativeClause(end, cost + 2, number);
      // "Winnie the Pooh"
      if (word === 'the') this.addPhrases(end, cost + 3.5, number);
      if (word === 'the' && at(this.tokens, end - 1).costs.name <= 0.5)
        this.add(end + 2, cost + 0.5 + next.costs.adjective, number);
    } else if (PLACE_AND_TIME_ADVERBS.has(word) || word === 'else' || word === 'itself') {
      this.add(end + 1, cost + (word === 'else' ? -0.5 : 0.4), number);
    } else if (!role && token !== EDGE) {
      if (word === 'next' && next.word === 'to') this.addPhrases(end + 2, cost + 0.7, number);
      if (word === 'next' && next.word === 'door') this.add(end + 2, cost, number);
      this.addVerbPhrase(end, cost + 2.2 + costs.gerund, number);
      // A passive takes no object: "the fare shown", but not "anyone bowled a strike".
      this.addVerbPhrase(end, cost + 2.2 + costs.participle + (opensNounPhrase(next) ? 3 : 0), number);
      if (costs.name <= 0.5) this.addRelativeClause(end, cost + 2, number);
    }
    if (TIME_NOUNS.has(next.word) && ['this', 'last', 'next', 'every'].includes(word))
      this.add(end + 2, cost + 0.6, number);
  }

  private addPrepositionPhrase(index: number, cost: number, number: Span['number']): void {
    const { word } = at(this.tokens, index);
    const next = at(this.tokens, index + 1);
    const attached = cost + (word === 'of' ? 0 : word === 'like' ? 1.2 : 0.9);
    this.addPhrases(index + 1, attached, number);
    if (next.word === 'her') this.add(index + 2, attached + 0.5, number);
    if (next.word === 'here' || next.word === 'there') this.add(index + 2, attached - 0.5, number);
    if (next.role === 'preposition') this.addPhrases(index + 2, attached + 1, number);
    if (word === 'to') this.addVerbPhrase(index + 1, attached + 0.6 + verbCost(next), number);
    else if (!next.role) this.addVerbPhrase(index + 1, attached + 0.3 + next.costs.gerund, number);
  }

  /** "(that) broke the build", "(that) I ordered" */
  private addRelativeClause(start: number, cost: number, number: Span['number']): void {
    const first = at(this.tokens, start);
    if (start > 0 && RELATIVE_WORDS.has(at(this.tokens, start - 1).word)) this.addFiniteVerb(start, cost, number);
    if (first.role === 'subject' && first.word.includes("'")) this.addVerbChain(start + 1, cost, number);
    else for (const inner of this.predicates.phrasesAt(start)) this.addFiniteVerb(inner.end, cost + inner.cost, number);
  }

  private addFiniteVerb(start: number, cost: number, number: Span['number']): void {
    const index = skipAdverbs(this.tokens, start);
    const verb = at(this.tokens, index);
    // The clause needs this verb, so even an unusual reading of it is likely.
    this.addVerbPhrase(
      index,
      cost + Math.max(0, finiteVerbCost(verb) - 0.5) + (verb.role === 'auxiliary' ? 0.6 : 0),
      number,
    );
    if (verb.role === 'auxiliary') this.addVerbChain(index + 1, cost, number);
  }

  /** What follows an auxiliary inside the subject: "(I have) been waiting", "(that are) new". */
  private addVerbChain(start: number, cost: number, number: Span['number']): void {
    const index = skipAdverbs(this.tokens, start);
    const token = at(this.tokens, index);
    if (index >= HORIZON) return;
    if (['be', 'been', 'being', 'have'].includes(token.word)) this.addVerbChain(index + 1, cost, number);
    if (token.role === 'preposition') {
      this.addPrepositionPhrase(index, cost, number);
      this.add(index + 1, cost + 2, number);
    }
    const { gerund, participle, adjective } = token.costs;
    if (!token.role) this.addVerbPhrase(index, cost + Math.min(gerund, participle, adjective, verbCost(token)), number);
  }

  /** A verb at `index` with its particle and object, if any. */
  private addVerbPhrase(index: number, cost: number, number: Span['number']): void {
    if (cost >= MAX_COST) return;
    const next = at(this.tokens, index + 1);
    this.add(index + 1, cost + (opensNounPhrase(next) ? 1.5 : 0), number);
    this.addPhrases(index + 1, cost + 0.1, number);
    if (PARTICLES.has(next.word) || ['for', 'with', 'to', 'of', 'at', 'from', 'back', 'home'].includes(next.word)) {
      // A preposition is stranded only when what follows could not be its object.
      const after = at(this.tokens, index + 2);
      const hasOwnSubject = this.tokens.slice(0, index).some(({ role, word }) => role === 'subject' || word === 'you');
      const isObject = after.role
        ? after.role === 'determiner'
        : after.costs.noun === USUAL || (!hasOwnSubject && after.costs.adjective === USUAL);
      this.add(
        index + 2,
        cost +
          (isObject && !['up', 'out', 'off', 'back', 'home'].includes(next.word) ? (hasOwnSubject ? 1.5 : 4) : 0.7),
        number,
      );
      this.addPhrases(index + 2, cost + 0.4, number);
      this.add(index + 3, cost + 1.2 + at(this.tokens, index + 2).costs.adverb, number);
    }
    if (next.role === 'object') this.addPhrases(index + 2, cost + 1.5, number);
    if (next.role) return;
    this.add(index + 2, cost + 0.8 + Math.min(next.costs.adverb, next.costs.adjective), number);
    if (next.costs.gerund <= COMMON) this.addVerbPhrase(index + 1, cost + 1, number);
  }
}
