import { opensNounPhrase } from '../grammar/noun-phrase.js';
import { invert } from '../grammar/restate.js';
import { verbCost } from '../grammar/verbs.js';
import { trimChatter } from '../words/chatter.js';
import { PLACE_AND_TIME_ADVERBS, TIME_NOUNS, wordSet } from '../words/function-words.js';
import { at, isLikelyName, symbolToken, type Token, withSpace, wordToken } from '../words/tokens.js';
import { hasUse } from '../words/vocabulary.js';
import { COMMON, RARE, USUAL } from '../words/word-classes.js';
import type { Reading } from './reading.js';

type Words = readonly Token[];

const ABOUT = /^(?:what|how|wat|wot) (?:about|bout)$/;
const MOST_WORDS_IN_A_CHANGE = 6;

const WHEN_ADVERBS = wordSet('today tonight tomorrow yesterday now later soon');
const TIME_OPENERS = wordSet('this next last on at in by the');
const AS_SUBJECT = new Map(Object.entries({ me: 'I', us: 'we', him: 'he', her: 'she', them: 'they' }));
/** Each auxiliary's forms for "I", for one other, and for several. */
const AGREEMENTS = [
  ['am', 'is', 'are'],
  ['was', 'was', 'were'],
  ['do', 'does', 'do'],
  ['have', 'has', 'have'],
];

/** "Bruh", "lol ok" and "😭" react to an answer without changing the subject. */
export function isReaction(tokens: Words): boolean {
  return tokens.every(({ type, word }) => type === 'mark' || type === 'emoji' || hasUse('reacts', word));
}

/** A question or an order, which "again" could repeat. A remark is neither. */
export function asksForSomething({ kind, focus }: Reading): boolean {
  return kind !== 'statement' || verbCost(at(focus, 0)) <= RARE;
}

/** The X of "what about X?" and "and X?". `words` are the tokens without their chatter. */
export function proposedChange(tokens: Words, words: Words): Words | undefined {
  const opensWithAbout = ABOUT.test(`${at(words, 0).word} ${at(words, 1).word}`);
  const and = tokens.findIndex(({ word }) => word === 'and');
  const isAfterAnd = and >= 0 && and <= 2 && trimChatter(tokens.slice(0, and)).length === 0;
  const change = opensWithAbout ? words.slice(2) : isAfterAnd ? withoutMarks(tokens.slice(and + 1)) : [];
  const isCondition = at(change, 0).word === 'if' && !tokens.some(({ word }) => word === ',');
  const isClause =
    change.some(({ role }) => role === 'auxiliary' || role === 'wh') ||
    (at(change, 0).role === 'subject' && change.length > 1);
  const isShort = change.length > 0 && change.length <= MOST_WORDS_IN_A_CHANGE && at(change, 0).word !== 'then';
  return isCondition || (isShort && !isClause) ? change : undefined;
}

const withoutMarks = (tokens: Words): Words => tokens.filter(({ type }) => type !== 'mark');

/** The last question, with `change` in the place of whatever is most like it. */
export function changed(question: Words, change: Words): Token[] {
  const [start, end] = placeFor(question, change);
  const auxiliary = question.findIndex(({ role }) => role === 'auxiliary');
  const isSubject = start === auxiliary + 1;
  const pronoun = isSubject && change.length === 1 ? AS_SUBJECT.get(at(change, 0).word) : undefined;
  const inserted = pronoun ? [wordToken(pronoun)] : change.with(0, withSpace(at(change, 0)));
  const tokens = question.toSpliced(start, end - start, ...inserted);
  if (isSubject && auxiliary >= 0) tokens[auxiliary] = agreeing(at(tokens, auxiliary), inserted);
  return [...tokens, symbolToken('?', 'mark', false)];
}

function agreeing(auxiliary: Token, subject: Words): Token {
  const { word, costs } = at(subject, subject.length - 1);
  const isSeveral = ['we', 'they', 'you'].includes(word) || subject.some((each) => each.word === 'and');
  const person = word === 'i' ? 0 : isSeveral || (costs.plural === USUAL && !isName(at(subject, 0))) ? 2 : 1;
  const form = AGREEMENTS.find((forms) => forms.includes(auxiliary.word))?.[person];
  return form ? wordToken(form) : auxiliary;
}

const isTimeWord = ({ word }: Token): boolean =>
  WHEN_ADVERBS.has(word) || TIME_NOUNS.has(word) || /^\d+(?:[ap]m|:\d\d)$/.test(word);
const isName = (token: Token): boolean => !token.role && isLikelyName(token);
const isPerson = (change: Words): boolean => AS_SUBJECT.has(at(change, 0).word) || change.every(isName);

function placeFor(question: Words, change: Words): [start: number, end: number] {
  const end = question.length;
  const first = at(change, 0);
  if (isTimeWord(at(change, change.length - 1))) {
    const last = question.findLastIndex(isTimeWord);
    let start = last;
    while (start > 0 && (isTimeWord(at(question, start - 1)) || TIME_OPENERS.has(at(question, start - 1).word)))
      start--;
    return last < 0 ? [end, end] : [start, last + 1];
  }
  if (first.role === 'preposition' || first.role === 'subordinator' || PLACE_AND_TIME_ADVERBS.has(first.word)) {
    const same = question.findLastIndex(({ word }) => word === first.word);
    return [same < 0 ? end : same, end];
  }
  const auxiliary = question.findIndex(({ role }) => role === 'auxiliary');
  const split = auxiliary < 0 ? undefined : invert(question.slice(auxiliary)).split;
  const subject: [number, number] = [auxiliary + 1, auxiliary + 1 + (split?.end ?? 0)];
  const hasNamedSubject = split !== undefined && !['subject', 'pronoun'].includes(at(question, subject[0]).role ?? '');
  const afterVerb = auxiliary + 2 + (split?.head ?? 0);
  const isAboutSomeone = at(question, afterVerb).role === 'object' && !hasNamedSubject;
  const object = isAboutSomeone ? ([afterVerb, afterVerb + 1] as [number, number]) : lastPhrase(question, afterVerb);
  if (isPerson(change)) {
    const isObjectNamed =
      object !== undefined && (isAboutSomeone || isName(at(question, object[0]))) && !AS_SUBJECT.has(first.word);
    return object && isObjectNamed && !hasNamedSubject ? object : split ? subject : (object ?? [end, end]);
  }
  if (change.length === 1 && first.costs.adjective === USUAL && first.costs.noun > USUAL) return [end - 1, end];
  const isLikeSubject = hasNamedSubject && (at(question, subject[0]).word === first.word || !object);
  if (isLikeSubject || (split && !object && opensNounPhrase(first))) return subject;
  // "will it rain", then "what about snow?"
  return object ?? (split ? [auxiliary + 1 + split.head, auxiliary + 2 + split.head] : [end, end]);
}

/** The last noun phrase from `earliest` on, passing over a time at the end. */
function lastPhrase(question: Words, earliest: number): [number, number] | undefined {
  const isContent = (token: Token): boolean =>
    !token.role && token.type !== 'mark' && !isTimeWord(token) && !TIME_OPENERS.has(token.word);
  const last = question.findLastIndex(isContent);
  if (last < earliest) return undefined;
  let start = last;
  const isVerb = (index: number): boolean =>
    ['to', 'gonna', 'wanna'].includes(at(question, index - 1).word) && verbCost(at(question, index)) <= COMMON;
  while (start > earliest && isContent(at(question, start - 1)) && !isVerb(start - 1)) start--;
  return [opensNounPhrase(at(question, start - 1)) ? start - 1 : start, last + 1];
}
