import { opensNounPhrase } from '../grammar/noun-phrase.js';
import { swapSpeakers } from '../grammar/speakers.js';
import { verbCost } from '../grammar/verbs.js';
import { PARTICLES, PLACE_AND_TIME_ADVERBS, TIME_NOUNS } from '../words/function-words.js';
import { at, EDGE, indexFrom, type Token } from '../words/tokens.js';
import { COMMON, RARE, USUAL } from '../words/word-classes.js';

type Words = readonly Token[];

export const isOr = ({ word }: Token): boolean => word === 'or';

export const isBreak = ({ word, type }: Token): boolean => type === 'mark' && /^[,:;?—–-]+$/.test(word);

export function splitAt(tokens: Words, isSeparator: (token: Token) => boolean): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (isSeparator(token)) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts.filter((part) => part.length > 0);
}

/** The end of "tea or coffee, which is better?" is no option. */
const asksWhich = (words: Words): boolean =>
  at(words, 0).role === 'wh' || /^(?:pick|choose|decide)$/.test(at(words, words.length - 1).word);

export const splitList = (tokens: Words): Token[][] =>
  splitAt(tokens, (token) => isOr(token) || token.word === ',').filter(
    (option, index) => index < 2 || !asksWhich(option),
  );

export const swapEach = (options: Words[]): Token[][] => options.map((option) => swapSpeakers(option));

/** Cuts the first option out of the question by matching the shape of the second. */
export function parallelOptions(left: Words, right: Words, earliest: number, opensWithVerb: boolean): Token[][] {
  const [lead = [], ...middle] = splitAt(left.slice(Math.max(earliest, 0)), ({ word }) => word === ',');
  const others = [...middle, ...splitList(right)];
  const start = optionStart(lead, others[0] ?? [], opensWithVerb);
  const first = lead.slice(start);
  const last = withoutSharedEnding(others.pop() ?? [], first, opensWithVerb && start === 0);
  // "the red or blue pill"
  const determiner = opensNounPhrase(at(lead, start - 1)) ? [at(lead, start - 1)] : [];
  const sharesNoun =
    first.length === 1 &&
    last.length === 2 &&
    at(first, 0).costs.adjective === USUAL &&
    !at(last, 0).role &&
    determiner.length > 0;
  // "2 or 3 days"
  const countsNoun =
    first.length === 1 && at(first, 0).role === 'number' && at(last, 0).role === 'number' && last.length === 2;
  if (countsNoun && !['1', 'one'].includes(at(first, 0).word))
    return swapEach([[...first, at(last, 1)], ...others, last]);
  if (sharesNoun) return swapEach([[...determiner, ...first, at(last, 1)], ...others, [...determiner, ...last]]);
  return swapEach([first, ...others, last]);
}

function optionStart(lead: Words, model: Words, opensWithVerb: boolean): number {
  const opener = at(model, ['just', 'only', 'maybe'].includes(at(model, 0).word) ? 1 : 0);
  const second = at(model, 1);
  const last = (test: (token: Token, index: number) => boolean): number => lead.findLastIndex(test);
  const same = last(({ word }) => word === opener.word);
  if (same >= 0) return same;
  const infinitive = last(({ word }, index) => word === 'to' && verbCost(at(lead, index + 1)) <= COMMON);
  const objectFollows =
    ['determiner', 'object', 'pronoun', 'quantifier'].includes(second.role ?? '') && !TIME_NOUNS.has(at(model, 2).word);
  const isVerb =
    verbCost(opener) <= USUAL ||
    (verbCost(opener) <= RARE && (objectFollows || lead.length === 1)) ||
    (verbCost(opener) <= COMMON &&
      (second.role === 'preposition' || second.word === 'home') &&
      (second.word === 'to' || at(lead, lead.length - 1).costs.noun > USUAL));
  if (isVerb && opensWithVerb && !['want', 'like', 'need', 'going'].includes(at(lead, 0).word)) return 0;
  if (isVerb && infinitive >= 0) return infinitive + 1;
  if (opener.costs.gerund === USUAL && !opener.role) {
    const gerund = last((token) => token.costs.gerund === USUAL);
    if (gerund >= 0) return gerund;
  }
  if (opener.role === 'preposition') {
    const preposition = last(({ role }) => role === 'preposition');
    if (preposition >= 0) return preposition;
  }
  // Otherwise the option is the last noun phrase or adjective.
  const floor = opensWithVerb && lead.length > 1 ? 1 : 0;
  let start = lead.length - 1;
  while (start > floor && isInsidePhrase(lead, start - 1, infinitive)) start--;
  const isModifierPair =
    lead.length - start === 1 && at(lead, start).costs.adjective === USUAL && !opensNounPhrase(opener);
  return start > 0 && opensNounPhrase(at(lead, start - 1)) && !isModifierPair ? start - 1 : start;
}

function isInsidePhrase(tokens: Words, index: number, infinitive: number): boolean {
  const token = at(tokens, index);
  if (infinitive >= 0 && index === infinitive + 1) return false;
  return (
    token.type !== 'mark' &&
    (!token.role || token.role === 'number') &&
    !['be', 'better', 'prefer'].includes(token.word)
  );
}

/** In "pizza or tacos for dinner", the last words belong to both options. */
export function withoutSharedEnding(option: Words, model: Words, isAction: boolean): Words {
  const isAdverbial = (token: Token, next: Token): boolean =>
    (token.role === 'preposition' && next !== EDGE && token.word !== 'of') ||
    token.role === 'subordinator' ||
    token.role === 'wh' ||
    isBreak(token) ||
    PLACE_AND_TIME_ADVERBS.has(token.word) ||
    (['this', 'next'].includes(token.word) && TIME_NOUNS.has(next.word));
  if (model.some((token, index) => isAdverbial(token, at(model, index + 1)))) return option;
  const cut = indexFrom(
    option,
    1,
    (token, index) =>
      !token.isCapitalised && isAdverbial(token, at(option, index + 1)) && !(isAction && token.role === 'preposition'),
  );
  return cut < 0 || continuesTheOption(option, cut) ? option : option.slice(0, cut);
}

/** "wake | up at five", "the kid | who runs messages" */
function continuesTheOption(option: Words, cut: number): boolean {
  const [before, first, next] = [at(option, cut - 1), at(option, cut), at(option, cut + 1)];
  const isParticle = PARTICLES.has(first.word) && next.role === 'preposition' && verbCost(before) <= COMMON;
  const isRelative = first.word === 'who' && opensNounPhrase(at(option, 0)) && !next.role && next.word !== 'wins';
  return isParticle || isRelative;
}
