import { BE, DO, HAVE, NEGATED, PARTICLES, wordSet } from '../words/function-words.js';
import { inflectAsTyped, pastTense, thirdPerson } from '../words/inflect.js';
import { at, EDGE, indexFrom, respell, type Token, wordToken } from '../words/tokens.js';
import { COMMON, NEVER, RARE, USUAL } from '../words/word-classes.js';
import type { Frame } from './predicate.js';
import { swapSpeakers } from './speakers.js';
import { findSubject, type Split } from './subject.js';
import { finiteVerbCost, skipAdverbs, verbCost } from './verbs.js';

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
  if (DO.has(auxiliary) && verb !== EDGE && verb.word !== 'not') {
    if (verbCost(verb) >= NEVER && auxiliary !== 'do') return undefined;
    const isThirdPerson = auxiliary === 'does' && !(end === 1 && ['i', 'you', 'we', 'they'].includes(at(rest, 0).word));
    if (isThirdPerson || auxiliary === 'did') {
      tokens[head] = respell(verb, inflectAsTyped(verb.text, isThirdPerson ? thirdPerson : pastTense));
      inflectJoinedVerb(tokens, head, isThirdPerson ? thirdPerson : pastTense);
    }
    return { tokens: notAt < 0 ? tokens : tokens.toSpliced(notAt, 1), subjectEnd: end };
  }
  if (notAt >= 0) tokens.splice(notAt, 1);
  const agreed = auxiliary === 'is' && ['we', 'they'].includes(at(rest, 0).word) ? 'are' : auxiliary;
  const fixed = at(rest, 0).word === 'i' && end === 1 && agreed === 'are' ? 'am' : agreed;
  return { tokens: tokens.toSpliced(end, 0, wordToken(fixed)), subjectEnd: end };
}

/** "Did he pack up and leave?" has a second verb under the same "did". */
function inflectJoinedVerb(tokens: Token[], head: number, inflect: (verb: string) => string): void {
  for (let index = head + 1; index < tokens.length - 1; index++) {
    const { word, role } = at(tokens, index);
    const startsOwnClause = role === 'subordinator' || role === 'wh' || role === 'subject' || role === 'auxiliary';
    if (startsOwnClause || (word === 'to' && verbCost(at(tokens, index + 1)) <= COMMON)) return;
    if (word !== 'and' && word !== 'or') continue;
    const verbIndex = skipAdverbs(tokens, index + 1);
    const verb = at(tokens, verbIndex);
    const objectFollows = ['determiner', 'object', 'pronoun'].includes(at(tokens, verbIndex + 1).role ?? '');
    const isLikely =
      index === head + 1 || PARTICLES.has(at(tokens, index - 1).word) || objectFollows
        ? verbCost(verb) <= COMMON
        : verbCost(verb) <= USUAL && verb.costs.noun > COMMON;
    if (isLikely) tokens[verbIndex] = respell(verb, inflectAsTyped(verb.text, inflect));
  }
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
    return uninvert(invert([verb, ...tokens.slice(0, subjectEnd), ...tokens.slice(subjectEnd + 1)]));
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
