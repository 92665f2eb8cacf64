import { opensNounPhrase } from '../grammar/noun-phrase.js';
import { asClause, invert, uninvert } from '../grammar/restate.js';
import { swapSpeakers } from '../grammar/speakers.js';
import { verbCost } from '../grammar/verbs.js';
import { trimEnd } from '../words/chatter.js';
import { BE, DO, HAVE, TIME_NOUNS, wordSet } from '../words/function-words.js';
import { at, indexFrom, type Token } from '../words/tokens.js';
import { COMMON, USUAL } from '../words/word-classes.js';
import { isBreak, isOr, parallelOptions, splitAt, splitList, swapEach, withoutSharedEnding } from './options.js';
import { isCheaperThan, tolerance } from './tolerances.js';
import { opensWithWh } from './wh.js';

type Words = readonly Token[];

const PICK_VERBS = wordSet('pick choose decide select');
const SIGNS_OF_A_CHOICE = new Set(['or', 'vs', ...PICK_VERBS]);
const PICK_PADDING = wordSet('one for me us between from of these among out');
const VAGUE_ALTERNATIVES = wordSet('not something anything so whatever else otherwise less other others similar both');
const SET_PAIRS = wordSet('sooner/later more/less one/two two/three give/take rain/shine brothers/sisters');
/** What follows one of these is what both are about: "smash or pass Shrek". */
const VERDICT_PAIRS = wordSet('smash/pass cop/drop keep/delete keep/sell buy/sell buy/skip love/hate yay/nay hit/miss');
const EXISTENTIAL = wordSet('any anyone anybody anything anywhere ever either whether neither');
const WEIGHING = wordSet(
  'which right wrong better best worse prefer rather win wins first more favorite favourite should',
);

/** The options of a choice, from the oracle's side, or undefined when the sentence offers none. */
export function readChoice(tokens: Words, hasQuestionMark: boolean): Token[][] | undefined {
  if (!tokens.some(({ word }) => SIGNS_OF_A_CHOICE.has(word))) return undefined;
  const options = (orderedPick(tokens) ?? alternatives(tokens, hasQuestionMark))
    ?.map(trimEnd)
    .filter((option) => option.length > 0);
  return options && options.length > 1 ? options : undefined;
}

/** "Should I pick a or b?". An order to pick is a draw, and is not read here. */
function orderedPick(tokens: Words): Token[][] | undefined {
  const verb = indexFrom(tokens, 0, (token, index) => index <= 2 && PICK_VERBS.has(token.word));
  if (at(tokens, verb - 1).word !== 'i') return undefined;
  const colon = indexFrom(tokens, verb, ({ word }) => word === ':');
  const start =
    colon > 0 ? colon + 1 : indexFrom(tokens, verb + 1, (token) => !PICK_PADDING.has(token.word) && !isBreak(token));
  const isBetween = tokens.slice(verb, start).some(({ word }) => word === 'between');
  if (start < 0 || (colon < 0 && !isBetween && !tokens.some(isOr)) || at(tokens, start).word === 'up') return undefined;
  const list = tokens.slice(start);
  const options = splitAt(list, (token) => isOr(token) || [',', ';', '|', '/'].includes(token.word));
  if (colon > 0 && options.length === 1 && list.every(({ role }) => !role)) return list.map((token) => [token]);
  const ands = list.flatMap(({ word }, index) => (word === 'and' ? [index] : []));
  // "between mac and cheese and fish and chips"
  const [, middle = 0] = ands;
  if (isBetween && options.length === 1 && ands.length === 3)
    return swapEach([list.slice(0, middle), list.slice(middle + 1)]);
  const last = options.pop() ?? [];
  const andSeparates = !list.some(isOr) && (isBetween || at(last, 0).word === 'and');
  return swapEach([...options, ...(andSeparates ? splitAt(last, ({ word }) => word === 'and') : [last])]);
}

function alternatives(sentence: Words, hasQuestionMark: boolean): Token[][] | undefined {
  const firstOr = sentence.findIndex(isOr);
  if (firstOr < 1) {
    const sides = sentence.length <= 7 && !at(sentence, 0).role ? splitAt(sentence, ({ word }) => word === 'vs') : [];
    return swapEach(sides);
  }
  const left = trimEnd(sentence.slice(0, firstOr));
  const right = sentence.slice(firstOr + 1);
  const first = at(left, 0);
  if (left.length === 0 || isVague(left, right)) return undefined;
  if (left.length === 1 && VERDICT_PAIRS.has(`${first.word}/${at(right, 0).word}`)) return [left, right.slice(0, 1)];
  if (first.role === 'auxiliary' && isSecondQuestion(right, first))
    return wholeClauses(splitAt(sentence, isOr).map(trimEnd));
  const isQuestionLed = first.role === 'auxiliary' || opensWithWh(left);
  // "Which is better, tea or coffee?" and "Dinner: pizza or tacos?" set their options apart.
  const breakAt = left.findIndex((token) => isBreak(token) && (token.word !== ',' || opensWithWh(left)));
  // "Who should I invite Ann, Bo or Cy?" has its first option before the comma.
  const hasOptionBefore = at(left, breakAt).word === ',' && endsInObject(left.slice(0, breakAt));
  if (breakAt > 0) return swapEach(splitList(sentence.slice(hasOptionBefore ? breakAt - 1 : breakAt + 1)));
  if (!isQuestionLed) {
    if (EXISTENTIAL.has(first.word) || (!hasQuestionMark && sentence.length > 12)) return undefined;
    const clause = first.role || left.length > 3 ? asClause(left, COMMON) : undefined;
    if (!clause)
      return swapEach(
        splitList(sentence).map((option, index, all) =>
          index === all.length - 1 ? withoutSharedEnding(option, all[0] ?? [], verbCost(first) <= USUAL) : option,
        ),
      );
    return hasQuestionMark ? parallelOptions(left, right, clause.subjectEnd, true) : undefined;
  }
  if (first.role !== 'auxiliary') {
    const isWeighing =
      left.some(({ word }) => WEIGHING.has(word) || /..er$/.test(word)) ||
      at(left, left.length - 2).costs.gerund === USUAL;
    const asksForThing = !['why', 'how'].includes(first.word) && !hasInnerClause(left, 2);
    return isWeighing && asksForThing && right.length <= 3
      ? parallelOptions(left, right, left.length - right.length, false)
      : undefined;
  }
  return withinQuestion(sentence, left, right);
}

/** "… or should I go?" is one, but in "do I stay or have a nap?", "have" is a verb like "stay". */
function isSecondQuestion(right: Words, firstAuxiliary: Token): boolean {
  const [opener, next] = [at(right, 0), at(right, 1)];
  if (opener.role !== 'auxiliary' || right.length <= 2) return false;
  const mayBeMainVerb = opener.word === 'do' || (opener.word === 'have' && !HAVE.has(firstAuxiliary.word));
  if (mayBeMainVerb)
    return (
      next.role === 'subject' ||
      next.word === 'you' ||
      isCheaperThan(invert(right).split, tolerance('unmarkedWithLikelyVerb'))
    );
  return verbCost(next) > COMMON || BE.has(opener.word);
}

/** "Who should I invite Ann" has one object too many, since "who" is its object already. */
function endsInObject([wh, auxiliary, subject, verb, extra, ...more]: Words): boolean {
  const isWhole =
    wh?.role === 'wh' && auxiliary?.role === 'auxiliary' && subject?.role === 'subject' && verb !== undefined;
  const isNoun =
    extra && !extra.role && !TIME_NOUNS.has(extra.word) && extra.costs.adverb > COMMON && extra.costs.adjective > USUAL;
  return Boolean(isWhole && isNoun && more.length === 0);
}

function isVague(left: Words, right: Words): boolean {
  const next = at(right, 0).word;
  if (SET_PAIRS.has(`${at(left, left.length - 1).word}/${next}`) && at(left, 0).word !== 'should') return true;
  if (next === 'two' || next === 'more')
    return at(left, left.length - 1).role === 'number' || ['a', 'an'].includes(at(left, left.length - 2).word);
  return (
    VAGUE_ALTERNATIVES.has(next) &&
    (at(right, 1).costs.adjective > USUAL || next === 'so') &&
    (next !== 'other' || right.length > 1) &&
    at(right, 1).word !== 'else'
  );
}

function hasInnerClause(tokens: Words, start: number): boolean {
  return indexFrom(tokens, start, ({ role }) => role === 'subordinator' || role === 'wh') >= 0;
}

/** "Should I stay or should I go?" */
function wholeClauses(questions: Words[]): Token[][] {
  const inversions = questions.map(invert);
  const openings = new Set(
    inversions.map(({ auxiliary, rest, split }) => `${auxiliary} ${rest.slice(0, split?.end).map(({ word }) => word)}`),
  );
  return inversions.map((inversion) => {
    if (openings.size === 1 && !BE.has(inversion.auxiliary))
      return swapSpeakers(inversion.rest.slice(inversion.split?.end));
    const clause = uninvert(inversion);
    return clause ? swapSpeakers(clause.tokens, clause.subjectEnd) : swapSpeakers(inversion.rest, 1);
  });
}

function withinQuestion(sentence: Words, left: Words, right: Words): Token[][] | undefined {
  const { auxiliary, rest, split } = invert(sentence);
  const subjectEnd = (split?.end ?? 1) + 1;
  const endsInAtAll = at(right, right.length - 2).word === 'at' && at(right, right.length - 1).word === 'all';
  if (
    endsInAtAll ||
    sentence.some(({ word }) => EXISTENTIAL.has(word)) ||
    hasInnerClause(left, 2) ||
    at(rest, 0).word === 'there'
  )
    return undefined;
  if (subjectEnd > left.length) return swapEach(splitList(sentence.slice(1, subjectEnd)));
  const verb = at(rest, split?.head ?? 1).word;
  const isWeighing = left.some(({ word }) => WEIGHING.has(word));
  // These ask whether either is so: "Do you have a pen or pencil?", "Can I pay by cash or card?"
  const asksForEither =
    HAVE.has(auxiliary) ||
    ['can', 'could', 'may'].includes(auxiliary) ||
    (DO.has(auxiliary) &&
      ['have', 'know', 'support', 'offer', 'accept', 'allow', 'include', 'contain', 'cover', 'mention'].includes(
        verb,
      )) ||
    left.some(({ word }) => word === 'without');
  const repeatsArticle = opensNounPhrase(at(right, 0)) && verb === 'have' && DO.has(auxiliary);
  if (asksForEither && !isWeighing && !repeatsArticle && at(right, 0).word !== 'just' && at(right, 0).word !== 'only')
    return undefined;
  const head = (split?.head ?? 1) + 1;
  // In "is it 32 bit or 64 bit", the number belongs to the option, even if it could end the subject.
  const start = head > 2 && at(left, head - 1).role === 'number' ? head - 1 : head;
  return parallelOptions(
    left,
    right,
    Math.min(start, left.length - 1),
    !BE.has(auxiliary) || at(left, start).costs.gerund === USUAL,
  );
}
