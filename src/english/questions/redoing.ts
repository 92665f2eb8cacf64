import { trimChatter } from '../words/chatter.js';
import { wordSet } from '../words/function-words.js';
import { NUMBER, numberFrom } from '../words/numbers.js';
import { plainWords } from '../words/plain-words.js';
import { at, type Token } from '../words/tokens.js';
import { splitAt } from './options.js';

type Words = readonly Token[];

const REDOING = '(?:try|do it|do that|go|pick|choose|roll|flip|shuffle|ask|draw|shake|spin|check|look)';
const HANDING_OVER = '(?:(?:give|tell) me |gimme |pick |do |draw )?';
const ONCE_MORE = `(?:${REDOING}(?: \\w+){0,2} |(?:the )?same )?again|one more time|(?:re-?(?:roll|shuffle|pick|draw)|redo)(?: it| that| them)?|more|encore`;
const BEST_OF = String.raw`best (?:\S+ )?(?:out )?of \S+`;
const ANOTHER = `${HANDING_OVER}(?:another|a different|second)(?: one| time| choice)?|${HANDING_OVER}one more|next`;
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
const ABSENCE = 'away out off gone left absent sick ill busy holiday vacation leave ooo pto unavailable';
const REMOVAL = `without except excluding exclude excluded skip skipping minus ignore ignoring omit omitting drop remove
  besides aside barring exempt`;
const ABSENT = wordSet(ABSENCE);
const UNAVAILABLE = wordSet(`${ABSENCE} ${REMOVAL}
  not no never closed shut full sold already had did went yesterday last hate hates allergic sitting down dead`);
const OPENS_A_CHANGE = /^(?:without|except|excluding|but|not|minus|plus|with|[+-]\d+)$/;

/** A wish to have the last question answered afresh. */
export interface Redoing {
  /** "Something else" rules the last answer out, and "again" does not. */
  wantsAnother: boolean;
  /** What came before the order, or after "reroll": the "Tom is out" of "Tom is out, try again". */
  reason: Words;
  /** The reason, where it follows the order: the "without Tom" of "again without Tom". */
  change?: Words;
}

const lowerCased = (tokens: Words): string => tokens.map(({ word }) => word).join(' ');

/** "Again", "best 2 out of 3", "another one" */
export function askedRedoing(whole: Words): Redoing | undefined {
  if (/^re-?roll$/.test(at(whole, 0).word) && at(whole, 1).type === 'mark')
    return { wantsAnother: false, reason: whole.slice(2) };
  const exceptionAt = whole.findIndex(({ word }, place) => place > 0 && OPENS_A_CHANGE.test(word));
  const plain =
    exceptionAt > 0 && askedRedoing(trimChatter(whole.slice(0, exceptionAt)).filter(({ type }) => type !== 'mark'));
  if (plain) return { ...plain, reason: whole.slice(exceptionAt), change: whole.slice(exceptionAt) };
  const orderAt = whole.findLastIndex(({ type }) => type === 'mark') + 1;
  const order = lowerCased(trimChatter(whole.slice(orderAt)));
  const wantsAnother = FOR_ANOTHER.test(order);
  if (wantsAnother || FOR_THE_SAME.test(order)) return { wantsAnother, reason: whole.slice(0, orderAt) };
  const isQuestion = at(whole, 0).role === 'auxiliary' || at(whole, 0).role === 'wh';
  const before = at(whole, whole.length - 3);
  const isOrder = !isQuestion && before.role !== 'auxiliary' && !NOT_BEFORE_AN_ORDER.test(before.word);
  return isOrder && ENDS_IN_AN_ORDER.test(order) ? { wantsAnother, reason: whole.slice(0, -2) } : undefined;
}

export const saysUnavailable = (words: readonly string[]): boolean => words.some((word) => UNAVAILABLE.has(word));

/** More words than this are a story, and no correction. */
const WORDS_IN_AN_ABSENCE = 8;

/** "Ben is away today", or just "not Ben". */
export function reportsAnAbsence(tokens: Words): boolean {
  const isNegative = tokens.some(({ word }) => /^not$|n't$/.test(word));
  if (isNegative) return at(tokens, 0).word === 'not' && tokens.length === 2;
  return tokens.length <= WORDS_IN_AN_ABSENCE && tokens.some(({ word }) => ABSENT.has(word));
}

/** The clauses that say someone or something is not to be had: "Tom is away", "we had pizza". */
export function clausesRulingOut(reason: Words): string[] {
  const clauses = splitAt(reason, ({ type, word }) => type === 'mark' || word === 'but').map(plainWords);
  const words = clauses.map((clause) => clause.map(({ word }) => word));
  // "Not Ann, Bo or Cy" runs on past its commas.
  const runsOn = /^(?:not|no|without|except|excluding)$/.test(words[0]?.[0] ?? '');
  return words.filter((clause) => runsOn || saysUnavailable(clause)).map((clause) => clause.join(' '));
}

/** The count in "do that six times" and "two more of those". */
export function timesAsked(tokens: Words): number | undefined {
  const [, count] = SEVERAL_TIMES.exec(lowerCased(tokens)) ?? [];
  return count ? numberFrom(count) : undefined;
}

/** "Now one for the ogre" wants the same dice. */
export function asksSameForAnother(tokens: Words): boolean {
  return FOR_SOMEONE_ELSE.test(lowerCased(tokens));
}
