import { BE, DO, HAVE, NEGATED, wordSet } from '../words/function-words.js';
import { inflectAsTyped, pastTense, thirdPerson } from '../words/inflect.js';
import { at, EDGE, indexFrom, isLikelyName, respell, type Token, wordToken } from '../words/tokens.js';
import { COMMON, NEVER, RARE } from '../words/word-classes.js';
import { inflectJoinedVerbs } from './joined-verbs.js';
import { opensNounPhrase } from './noun-phrase.js';
import type { Frame } from './predicate.js';
import { swapSpeakers } from './speakers.js';
import { findSubject, type Split } from './subject.js';
import { finiteVerbCost, verbCost } from './verbs.js';

/** A clause in statement order, still in the asker's words. */
export interface Clause {
  tokens: Token[];
  subjectEnd: number;
}

/** A question that opens with an auxiliary, cut at the end of its subject. */
export interface Inversion {
  auxiliary: string;
  isNegative: boolean;
  /** The tokens after the auxiliary. */
  rest: readonly Token[];
  split: Split | undefined;
}

const SURE_COST = 8;
/** Below this lead over the next best split, the best one is wrong more often than right. */
const SURE_MARGIN = 0.25;
const SOME = new Map(
  Object.entries({ any: 'some', anyone: 'someone', anybody: 'somebody', anything: 'something', anywhere: 'somewhere' }),
);
const PLURAL_FORMS = new Map(Object.entries({ is: 'are', was: 'were', has: 'have' }));
const OPENS_OWN_POLARITY = wordSet(
  "if unless whether without than before not never no don't doesn't didn't can't won't",
);

export function frameOf(auxiliary: string): Frame {
  if (BE.has(auxiliary)) return 'be';
  return HAVE.has(auxiliary) ? 'participle' : 'verb';
}

export function invert(question: readonly Token[]): Inversion {
  const { word } = at(question, 0);
  const auxiliary = NEGATED.get(word) ?? word;
  const notFollows = at(question, 1).word === 'not';
  let rest = question.slice(notFollows ? 2 : 1);
  // "is their a way" is a common slip for "is there a way".
  if (at(rest, 0).word === 'their' && ['a', 'an', 'any', 'anything', 'anyone'].includes(at(rest, 1).word)) {
    rest = [wordToken('there'), ...rest.slice(1)];
  }
  const isNegative = notFollows || NEGATED.has(word);
  return { auxiliary, isNegative, rest, split: findSubject(rest, frameOf(auxiliary), auxiliary) };
}

/** Puts the auxiliary back after the subject, or folds "do" into the verb. Undefined when the split is in doubt. */
export function uninvert({ auxiliary, rest, split }: Inversion): Clause | undefined {
  if (!split || split.cost > SURE_COST) return undefined;
  // Dropping a plain "do" gives the same words wherever the subject ends.
  if (split.margin < SURE_MARGIN && auxiliary !== 'do') return undefined;
  const { end, head } = split;
  const verb = at(rest, head);
  const tokens = rest.slice();
  const notAt = indexFrom(rest, end, ({ word }, index) => index <= head && word === 'not');
  const isThirdPerson = auxiliary === 'does' && !takesPluralVerb(rest.slice(0, end));
  if (notAt >= 0 && DO.has(auxiliary)) {
    const agreed = auxiliary === 'does' && !isThirdPerson ? 'do' : auxiliary;
    return { tokens: tokens.toSpliced(notAt, 0, wordToken(agreed)), subjectEnd: end };
  }
  if (DO.has(auxiliary) && verb !== EDGE) {
    if (verbCost(verb) >= NEVER && auxiliary !== 'do') return undefined;
    if (isThirdPerson || auxiliary === 'did') {
      tokens[head] = respell(verb, inflectAsTyped(verb.text, isThirdPerson ? thirdPerson : pastTense));
      inflectJoinedVerbs(tokens, head, isThirdPerson ? thirdPerson : pastTense);
    }
    return { tokens, subjectEnd: end };
  }
  return {
    tokens: tokens.toSpliced(end, 0, wordToken(agreeing(auxiliary, rest.slice(0, end), verb))),
    subjectEnd: end,
  };
}

/** People open with "does" or "is" before they know that the subject will be "Ren and Io". */
function takesPluralVerb(subject: readonly Token[]): boolean {
  if (subject.length === 1) return ['i', 'you', 'we', 'they'].includes(at(subject, 0).word);
  const and = subject.findIndex(({ word }) => word === 'and' || word === '&');
  const isSomeone = (token: Token): boolean =>
    isLikelyName(token) || token.role === 'subject' || token.role === 'object';
  const isInsidePhrase = subject.slice(0, and).some(({ role }) => role === 'preposition');
  return and > 0 && !isInsidePhrase && (isSomeone(at(subject, and - 1)) || opensNounPhrase(at(subject, and + 1)));
}

function agreeing(auxiliary: string, subject: readonly Token[], predicate: Token): string {
  const pronoun = subject.length === 1 ? at(subject, 0).word : '';
  if (pronoun === 'i' && auxiliary === 'are') return 'am';
  // "Shall we?" asks for advice.
  if (auxiliary === 'shall' && (pronoun === 'i' || pronoun === 'we')) return 'should';
  // "Is Romeo and Juliet a tragedy?" and "is the old man and the sea long?" are titles.
  const mayBeTitle = pronoun === '' && (opensNounPhrase(predicate) || at(subject, 0).word === 'the');
  const isPlural = pronoun !== 'i' && pronoun !== 'you' && !mayBeTitle && takesPluralVerb(subject);
  return (isPlural && PLURAL_FORMS.get(auxiliary)) || auxiliary;
}

/** Reads words that are already in statement order, as after "do you think" or before ", right?". */
export function asClause(tokens: readonly Token[], tolerance = RARE): Clause | undefined {
  const first = at(tokens, 0);
  const isContracted = first.role === 'subject' ? first.word.includes("'") : /'(ll|d)$/.test(first.word);
  if (isContracted && tokens.length > 1) return { tokens: [...tokens], subjectEnd: 1 };
  if (first.role === 'object' && at(tokens, 1).role !== 'conjunction') return undefined;
  const split = findSubject(tokens, 'finite');
  if (!split || split.cost > tolerance || finiteVerbCost(at(tokens, split.head)) > tolerance) return undefined;
  return { tokens: [...tokens], subjectEnd: split.end };
}

/** "You don't like it, do you?" asks whether you like it. */
export function withoutNegation(clause: Clause): Clause | undefined {
  const { tokens, subjectEnd } = clause;
  const verb = at(tokens, subjectEnd);
  if (NEGATED.has(verb.word) || (verb.role === 'auxiliary' && at(tokens, subjectEnd + 1).word === 'not')) {
    const predicate = tokens.slice(subjectEnd + (NEGATED.has(verb.word) ? 1 : 2));
    return uninvert(invert([verb, ...tokens.slice(0, subjectEnd), ...predicate]));
  }
  return verb.word === 'not' ? { tokens: tokens.toSpliced(subjectEnd, 1), subjectEnd } : clause;
}

/** Swaps the speakers, and replaces the words that only sound right in a question: any, ever, yet. */
export function affirm({ tokens, subjectEnd }: Clause): Token[] {
  const swapped = swapSpeakers(tokens, subjectEnd);
  const affirmed: Token[] = [];
  let isMainClause = true;
  for (let index = 0; index < swapped.length; index++) {
    const token = at(swapped, index);
    const { word } = token;
    const previous = at(swapped, index - 1);
    const next = at(swapped, index + 1);
    if (OPENS_OWN_POLARITY.has(word) || (token.role === 'subject' && index > subjectEnd)) isMainClause = false;
    const some = word.startsWith('any') ? SOME.get(word) : undefined;
    if (!isMainClause || token.type !== 'word') affirmed.push(token);
    else if (word === 'ever' && index <= subjectEnd + 2 && !['for', 'happily'].includes(previous.word)) continue;
    else if (word === 'yet' && (next.type === 'mark' || next.role)) continue;
    else if (word === 'please' && index <= subjectEnd + 1 && verbCost(next) <= COMMON) continue;
    else if (word === 'any' && isDegreeWord(next, at(swapped, index + 2))) continue;
    else if (word === 'anymore') affirmed.splice(stillIndex(swapped, subjectEnd), 0, wordToken('still'));
    else affirmed.push(some ? respell(token, some) : token);
  }
  return affirmed;
}

/** "any good" and "any faster" grade an adjective, where "any good films" counts a noun. */
function isDegreeWord(adjective: Token, after: Token): boolean {
  const isGraded =
    adjective.costs.adjective <= RARE && /^(good|different|worse|more|less|.{3,}er)$/.test(adjective.word);
  return isGraded && (after.type === 'mark' || after.role !== undefined);
}

function stillIndex(tokens: readonly Token[], subjectEnd: number): number {
  const { role, word } = at(tokens, subjectEnd);
  return role === 'auxiliary' && !DO.has(word) && !HAVE.has(word) ? subjectEnd + 1 : subjectEnd;
}
