import type { Wording } from '../../text/parts.js';
import { opensNounPhrase } from '../grammar/noun-phrase.js';
import { invert } from '../grammar/restate.js';
import { verbCost } from '../grammar/verbs.js';
import { trimChatter } from '../words/chatter.js';
import { PLACE_AND_TIME_ADVERBS, TIME_NOUNS, wordSet } from '../words/function-words.js';
import { plainWords } from '../words/plain-words.js';
import { at, isLikelyName, join, type Token, withSpace, wordToken } from '../words/tokens.js';
import { COMMON, RARE, USUAL } from '../words/word-classes.js';
import { NUMBER, numberFrom } from './deciding/draw.js';
import { splitAt } from './options.js';
import type { Reading } from './reading.js';

type Words = readonly Token[];

const REDOING = '(?:try|do it|do that|go|pick|choose|roll|flip|shuffle|ask|draw|shake|spin|check|look)';
const HANDING_OVER = '(?:(?:give|tell) me |gimme |pick |do |draw )?';
const ONCE_MORE = `(?:${REDOING}(?: \\w+){0,2} )?again|${HANDING_OVER}one more(?: time)?|re-?roll|redo|more|encore`;
const BEST_OF = String.raw`best (?:\S+ )?(?:out )?of \S+`;
const ANOTHER = `${HANDING_OVER}(?:another|a different|second)(?: one| time| choice)?|next`;
const SOMETHING_ELSE = '(?:(?:pick|choose|try) )?(?:something|smth|anything|someone|somebody|somewhere) else';
const FROM_THE_REST = '(?:pick|choose) (?:from|one of) the (?:rest|others|other \\w+)';
const RUNNER_UP = "(?:what's|(?:what|which|who) (?:is|would be)) your (?:second|2nd|next) (?:choice|pick)";
const ASKING = '(?:(?:can|could) (?:you|i get|i have) |maybe )?';
const FOR_THE_SAME = new RegExp(`^${ASKING}(?:${ONCE_MORE}|${BEST_OF})$`);
const FOR_ANOTHER = new RegExp(`^${ASKING}(?:${ANOTHER}|${SOMETHING_ELSE}|${FROM_THE_REST}|${RUNNER_UP})$`);
/** "that does not count go again" has no comma to show where the order starts. */
const ENDS_IN_AN_ORDER = / (?:go|pick|choose|roll|flip|try) again$/;
const NOT_BEFORE_AN_ORDER = /^(?:i|we|you|they|to|not|never|gonna|just|probably|definitely|\w+'(?:ll|d|t))$/;
const SEVERAL_TIMES = new RegExp(
  `^${ASKING}(?:(?:do|roll|flip) (?:that|it|this) )?(${NUMBER}) (?:(?:more )?times|more(?: of (?:those|them|these))?)$`,
);
const FOR_SOMEONE_ELSE = /(?:^|[.,!] )(?:(?:and|now|then|ok|roll|do|the) )*(?:one|same|another|again) for \w/;
const UNAVAILABLE = wordSet(`
  not no never without except away out off gone left absent sick ill busy holiday vacation leave closed shut full sold
  already had did went yesterday last hate hates allergic`);
const ABOUT = /^(?:what|how|wat|wot) (?:about|bout)$/;
const MOST_WORDS_IN_A_CHANGE = 6;

const REACTIONS = wordSet(`
  bruh bro dude man ugh oof ouch damn dang rip wtf omg smh yikes sigh meh welp wow ok k kk nice cool fine fair huh what
  lmao lmfao rofl kek nah nope yeah yep yay oh ah thanks ty thx phew good one enough`);
const DRAWN_OUT = /^(?:no+|yes+|hm+|aw+|(?:ha|he)+h?|l(?:ol)+)$/;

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

/** A wish to have the last question answered afresh. */
export interface Redoing {
  /** "Something else" rules the last answer out, and "again" does not. */
  wantsAnother: boolean;
  /** What came before the order, or after "reroll": the "Tom is out" of "Tom is out, try again". */
  reason: Words;
}

const lowerCased = (tokens: Words): string => tokens.map(({ word }) => word).join(' ');

/** "Again", "best 2 out of 3", "another one" */
export function askedRedoing(tokens: Words): Redoing | undefined {
  const whole = trimChatter(tokens);
  if (/^re-?roll$/.test(at(whole, 0).word) && at(whole, 1).type === 'mark')
    return { wantsAnother: false, reason: whole.slice(2) };
  const orderAt = whole.findLastIndex(({ type }) => type === 'mark') + 1;
  const order = lowerCased(trimChatter(whole.slice(orderAt)));
  const wantsAnother = FOR_ANOTHER.test(order);
  if (wantsAnother || FOR_THE_SAME.test(order)) return { wantsAnother, reason: whole.slice(0, orderAt) };
  const isQuestion = at(whole, 0).role === 'auxiliary' || at(whole, 0).role === 'wh';
  const before = at(whole, whole.length - 3);
  const isOrder = !isQuestion && before.role !== 'auxiliary' && !NOT_BEFORE_AN_ORDER.test(before.word);
  return isOrder && ENDS_IN_AN_ORDER.test(order) ? { wantsAnother, reason: whole.slice(0, -2) } : undefined;
}

/** The words of the clauses that say someone or something is not to be had: "Tom is away", "we had pizza". */
export function wordsRuledOut(reason: Words): Set<string> {
  const clauses = splitAt(reason, ({ type, word }) => type === 'mark' || word === 'but').map(plainWords);
  const words = clauses.map((clause) => clause.map(({ word }) => word));
  return new Set(words.filter((clause) => clause.some((word) => UNAVAILABLE.has(word))).flat());
}

/** The count in "do that six times" and "two more of those". */
export function timesAsked(tokens: Words): number | undefined {
  const [, count] = SEVERAL_TIMES.exec(lowerCased(trimChatter(tokens))) ?? [];
  return count ? numberFrom(count) : undefined;
}

/** "Now one for the ogre" wants the same dice. */
export function asksSameForAnother(tokens: Words): boolean {
  return FOR_SOMEONE_ELSE.test(lowerCased(tokens));
}

/** "Bruh", "lol ok" and "😭" react to an answer without changing the subject. */
export function isReaction(tokens: Words): boolean {
  return tokens.every(
    ({ type, word }) => type === 'mark' || type === 'emoji' || REACTIONS.has(word) || DRAWN_OUT.test(word),
  );
}

/** A question or an order, which "again" could repeat. A remark is neither. */
export function asksForSomething({ kind, draw, focus }: Reading): boolean {
  return kind !== 'statement' || draw !== null || verbCost(at(focus, 0)) <= RARE;
}

/** The X of "what about X?" and "and X?" */
export function proposedChange(tokens: Words): Words | undefined {
  const words = trimChatter(tokens);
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
export function changed(question: Words, change: Words): Wording {
  const [start, end] = placeFor(question, change);
  const auxiliary = question.findIndex(({ role }) => role === 'auxiliary');
  const isSubject = start === auxiliary + 1;
  const pronoun = isSubject && change.length === 1 ? AS_SUBJECT.get(at(change, 0).word) : undefined;
  const inserted = pronoun ? [wordToken(pronoun)] : change.with(0, withSpace(at(change, 0)));
  const tokens = question.toSpliced(start, end - start, ...inserted);
  if (isSubject && auxiliary >= 0) tokens[auxiliary] = agreeing(at(tokens, auxiliary), inserted);
  return [...join(tokens), { text: '?' }];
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
