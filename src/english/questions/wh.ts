import { type Clause, invert, uninvert } from '../grammar/restate.js';
import { swapSpeakers } from '../grammar/speakers.js';
import { finiteVerbCost, verbCost } from '../grammar/verbs.js';
import { BE, wordSet } from '../words/function-words.js';
import { at, EDGE, indexFrom, type Token, wordToken } from '../words/tokens.js';
import { COMMON, USUAL } from '../words/word-classes.js';

export type WhKind = 'why' | 'when' | 'where' | 'who' | 'what' | 'how';

export interface WhQuestion {
  kind: WhKind;
  /** The question in reported order: "when you will get a raise". */
  asked: Token[] | undefined;
  /** The same without its question word, where that leaves a whole clause: "you will get a raise". */
  clause: Token[] | undefined;
}

const KINDS: ReadonlyMap<string, WhKind> = new Map([
  ...(['why', 'when', 'where', 'who', 'what', 'how'] as const).map((kind) => [kind, kind] as const),
  ['which', 'what'],
  ['whom', 'who'],
  ['whose', 'who'],
]);
const CONTRACTIONS = new Map(Object.entries({ s: 'is', re: 'are', ll: 'will', d: 'did', ve: 'have' }));
/** "What will the dog eat?" is unwound only if its split leads the next best by this. */
const CLEAR_MARGIN = 1;
const PERSONAL = wordSet('i you he she it we they');

/** Spells out "what's" and "where'd", and moves past the preposition of "to whom" or "at what time". */
function opening(tokens: readonly Token[]): readonly Token[] {
  const start = at(tokens, 0).role === 'preposition' && at(tokens, 1).role === 'wh' ? 1 : 0;
  if (at(tokens, start).role !== 'wh' && at(tokens, start).isPlain) return tokens;
  const [word = '', ending = ''] = at(tokens, start).word.split("'");
  const auxiliary = CONTRACTIONS.get(ending);
  if (!auxiliary || !KINDS.has(word)) return start ? tokens.slice(start) : tokens;
  return [wordToken(word), wordToken(auxiliary), ...tokens.slice(start + 1)];
}

export function opensWithWh(tokens: readonly Token[]): boolean {
  return KINDS.has(at(opening(tokens), 0).word);
}

/** "When he will call?" can only be a question, since a clause of time takes no "will". */
const isUninvertedFuture = (tokens: readonly Token[]): boolean =>
  PERSONAL.has(at(tokens, 1).word) && at(tokens, 2).word === 'will';

const isAuxiliary = ({ role }: Token): boolean => role === 'auxiliary';

const ASKING_A_VIEW =
  /^(?:(?:your|ur|any|got a) )?(?:(?:fave?|favou?rite) |(?:thoughts|wdyt|opinions?|(?:hot )?takes?) (?:on|about|of) )/;
const SUPERLATIVE = /^(?:best|worst|most|least|top|\w{3,}est)$/;

/** "Best pizza topping?" and "thoughts on jazz" leave out their "what is". */
export function asksForAnOpinion(tokens: readonly Token[], hasQuestionMark: boolean): boolean {
  const { word, costs } = at(tokens, 0);
  const isRanking = hasQuestionMark && SUPERLATIVE.test(word) && (costs.noun > USUAL || word === 'top');
  if (tokens.length < 2 || tokens.some(isAuxiliary)) return false;
  return (
    (isRanking && at(tokens, 1).role !== 'preposition') ||
    ASKING_A_VIEW.test(tokens.map((token) => token.word).join(' '))
  );
}

/** "When you install it, …" sets the scene for a question, and is not one. */
export function opensWithWhClause(tokens: readonly Token[]): boolean {
  const next = at(tokens, 1);
  return (
    at(tokens, 0).word === 'when' &&
    !isUninvertedFuture(tokens) &&
    next.role !== 'auxiliary' &&
    next !== EDGE &&
    !['to', 'exactly'].includes(next.word)
  );
}

export function readWh(sentence: readonly Token[], hasQuestionMark: boolean): WhQuestion | undefined {
  const tokens = opening(sentence);
  const first = at(tokens, 0);
  const kind = KINDS.get(first.word);
  if (!kind || (!hasQuestionMark && isExclamationOrClause(tokens))) return undefined;
  if (kind === 'how' && at(tokens, 1).word === 'come') return { kind: 'why', asked: undefined, clause: undefined };
  const verbAt = indexFrom(tokens, 1, (token, index) => index <= 4 && token.role === 'auxiliary');
  const phrase = tokens.slice(1, Math.max(verbAt, 1));
  const isPlain = verbAt > 0 && at(sentence, 0).role !== 'preposition' && phrase.every(isPartOfQuestionPhrase);
  const clause = isPlain ? unwind(tokens.slice(verbAt), kind) : undefined;
  if (!clause) return { kind, asked: undefined, clause: undefined };
  const swapped = swapSpeakers(clause.tokens, clause.subjectEnd);
  const isWhole = (kind === 'when' || kind === 'where' || kind === 'why' || kind === 'how') && verbAt === 1;
  const endsInPreposition = at(swapped, swapped.length - 1).role === 'preposition';
  return {
    kind,
    asked: [wordToken(first.word), ...phrase, ...swapped],
    clause: isWhole && !endsInPreposition ? swapped : undefined,
  };
}

function isPartOfQuestionPhrase(token: Token): boolean {
  return (
    token.type === 'word' &&
    (token.role ? ['many', 'much', 'often', 'soon', 'of'].includes(token.word) : token.costs.verbS > USUAL)
  );
}

function isExclamationOrClause(tokens: readonly Token[]): boolean {
  const { word } = at(tokens, 0);
  const next = at(tokens, 1);
  if (word === 'what' && (next.word === 'a' || next.word === 'an')) return true;
  if (word === 'which' && next.role === 'auxiliary') return ['why', 'what', 'a', 'not'].includes(at(tokens, 2).word);
  if (word === 'how' && tokens.length === 2)
    return next.costs.adjective === USUAL && !['long', 'many', 'much', 'far', 'old'].includes(next.word);
  const isQuestion = isUninvertedFuture(tokens) || (at(tokens, 2).word === 'think' && !tokens.some(isAuxiliary));
  return PERSONAL.has(next.word) && word !== 'why' && word !== 'how' && tokens.length > 4 && !isQuestion;
}

/** Undoes the inversion, but only where the question word cannot be mistaken for the subject or the reverse. */
function unwind(tokens: readonly Token[], kind: WhKind): Clause | undefined {
  if (tokens.some((token) => token.type === 'mark' || token.word === 'think')) return undefined;
  const inversion = invert(tokens);
  const { auxiliary, rest, isNegative } = inversion;
  const next = at(rest, 0);
  if (isNegative || next === EDGE || rest.some(({ word }) => word === 'not')) return undefined;
  if (PERSONAL.has(next.word)) return uninvert(inversion);
  const couldBeSubject = kind === 'who' || kind === 'what';
  if (BE.has(auxiliary)) {
    // "Where are my keys?" has nothing after its subject.
    const isShortPhrase = next.role === 'determiner' && rest.length <= 3 && rest.slice(1).every((token) => !token.role);
    const last = at(rest, rest.length - 1).costs;
    if (isShortPhrase && (rest.length === 2 || Math.min(last.noun, last.plural) === USUAL) && last.gerund > COMMON) {
      return { tokens: [...rest, wordToken(auxiliary)], subjectEnd: rest.length };
    }
    return kind === 'why' ? uninvert(inversion) : undefined;
  }
  // "Who will win?" is in statement order already.
  if (couldBeSubject && !next.role && verbCost(next) <= USUAL && finiteVerbCost(at(rest, 1)) > COMMON) {
    return { tokens: [wordToken(auxiliary), ...rest], subjectEnd: 0 };
  }
  return (!couldBeSubject || next.role === 'determiner') && (inversion.split?.margin ?? 0) >= CLEAR_MARGIN
    ? uninvert(inversion)
    : undefined;
}
