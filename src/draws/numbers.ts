import type { Random } from '../common/random.js';
import { randomBetween } from '../common/random.js';
import { order } from '../english/questions/orders.js';
import { NUMBER, numberFrom } from '../english/words/numbers.js';
import type { Draw, DrawKind } from './draw.js';
import { drawn, refused } from './draw.js';
import { MAX_NUMBER, RANGE, type Range, rangeIn } from './range.js';

const VERB = '(?:pick|choose|select|give|gimme|generate|say|name|tell|think of|guess|draw|roll|need)';
const NAMING_A_NUMBER = order(
  String.raw`(?:${VERB}\b.{0,20}|an? |random )?(?:random |even |odd )*(?:number|integer)\b|rng\b`,
);
const IN_A_RANGE = order(
  String.raw`(?:pick|choose|select|random|rand|roll|give me)(?: one| something| int| an? \w+)?(?: between| from)? (?:${RANGE.source}(?:,? (?:but|except|excluding|not|for)\b.*)?)[.!?]*$`,
);
const TWO_ENDS = order(String.raw`[!/]?(?:random|rand|rng|roll) (-?\d+) (-?\d+)[.!?]*$`);
const HOW_MANY = order(
  String.raw`(?:${VERB}(?: me| us)? )?(${NUMBER}) (?:(?:[a-z]+ ){0,4}(?:numbers|nums|integers)\b|(?:[a-z]+ ){0,2}[a-z]*,? ?(?:from |between |of )?(?=${RANGE.source}))`,
);
const ALL_IN_ANY_ORDER = order(
  `(?:shuffle|scramble|randomi[sz]e) (?:the )?(?:numbers )?(?:from )?${RANGE.source}[.!]*$`,
);
const UP_TO = new RegExp(`\\b(?:(up to|out of|max)|under|below|less than) (${NUMBER})`);
const EXCEPTED =
  /\b(?:not|except|excluding|other than|without|but|skip|apart from|isn'?t)\b(?: for| not)?((?:,? (?:and |or )?-?\d+\b(?!-))+)/;
const MAY_REPEAT =
  /\b(?:(?:duplicates|repeats|dupes) (?:are )?(?:fine|ok|okay|allowed)|with (?:repeats|replacement|duplicates)|can repeat)\b/;
const NOT_READ =
  /\b(?:prime|multiple|divisible|decimal|digits?|square|above|over|more than|greater than|except|excluding|not|each|add|sum)\b|\d\.\d/;
/** Not the "even" of "can you even pick a number". */
const PARITY = /\b(?:even|odd)s?\b(?! (?:pick|choose|give|generate|if|though)\b)/g;
const RULED_OUT_PARITY = /\b(?:no|non|never|without|skip|avoid)\W(?:the )?(?:even|odd)/;
const USUAL_RANGE = { low: 1, high: 100 };
const MAX_COUNT = 100;

/** "pick a number from 1 to 10" */
export const numbers: DrawKind = {
  name: 'number',
  isNeutral: true,
  cue: /number|integer|rng|give|pick|choose|select|rand|roll/,
  read({ text }) {
    const isAsked = [IN_A_RANGE, NAMING_A_NUMBER, TWO_ENDS].some((pattern) => pattern.test(text));
    return isAsked && !/\dd\d|\bd\d/.test(text) ? drawing(text, 1) : undefined;
  },
};

/** "pick 6 different numbers from 1 to 49" */
export const severalNumbers: DrawKind = {
  name: 'numbers',
  isNeutral: true,
  cue: /numbers|nums|integers|(?:pick|choose|draw|shuffle|scramble|randomi).*\d/,
  read({ text }) {
    const all = ALL_IN_ANY_ORDER.test(text) ? rangeIn(text) : undefined;
    if (all) return drawing(text, all.high - all.low + 1);
    const [whole = '', typed] = HOW_MANY.exec(text) ?? [];
    const isAsked =
      typed && !/\dd\d|\bd\d/.test(text) && (/numbers|nums|integers/.test(text) || /pick|choose|draw/.test(whole));
    const count = isAsked && !/\b(?:to|and|through) $/.test(whole) ? numberFrom(typed) : 1;
    return count === 1 ? undefined : drawing(text.replace(whole, ' '), count, whole);
  },
};

/** Undefined where the message has numbers that make no range. */
function rangeOf(text: string): Range | undefined {
  const ends = TWO_ENDS.exec(text)?.slice(1).map(Number);
  if (ends) return { low: Math.min(...ends), high: Math.max(...ends) };
  const [, isIncluded, most] = UP_TO.exec(text) ?? [];
  const upTo = most ? { low: 1, high: numberFrom(most) - (isIncluded ? 0 : 1) } : undefined;
  return rangeIn(text) ?? upTo ?? (/\d/.test(text) ? undefined : USUAL_RANGE);
}

function drawing(text: string, count: number, lead = ''): Draw {
  const [exception = '', excepted = ''] = EXCEPTED.exec(text) ?? [];
  const rest = text.replace(exception, '');
  const [unread] = NOT_READ.exec(lead + rest) ?? [];
  if (unread) return refused(`I cannot read “${unread}” in a range. Say one such as “1 to 10, except 7”`);
  if (RANGE.test(rest.replace(RANGE, ''))) return refused('a draw has one range. Ask for the other by itself');
  const range = rangeOf(rest);
  if (!range) return refused('I cannot read that range. Say one such as “1 to 10”');
  const { low, high } = range;
  if (Math.max(-low, high) > MAX_NUMBER) return refused(`numbers stop at ${MAX_NUMBER.toLocaleString('en')}`);
  const [said, ...others] = (lead + rest).match(PARITY) ?? [];
  if (others.length > 0 || (said && RULED_OUT_PARITY.test(lead + rest)))
    return refused('I cannot tell whether it should be even or odd. Say “even only” or “odd only”');
  const parity = said?.replace(/s$/, '');
  const step = parity ? 2 : 1;
  const first = parity && (Math.abs(low) % 2 === 1) !== (parity === 'odd') ? low + 1 : low;
  const places = Math.floor((high - first) / step) + 1;
  const isInRange = (value: number): boolean => value >= first && value <= high && (value - first) % step === 0;
  const barred = (excepted.match(/-?\d+/g) ?? []).map(Number).filter(isInRange);
  const mayRepeat = MAY_REPEAT.test(text);
  const size = Math.max(0, places - new Set(barred).size);
  if (count > MAX_COUNT) return refused(`a draw can have ${MAX_COUNT} numbers at most`);
  if (count < 1 || size < (mayRepeat ? 1 : count)) return refused(`${count} cannot be picked from ${size}`);
  const drawOne = (taken: Set<number>, random: Random): number => {
    // Counts along the numbers that are still free.
    const start = first + step * randomBetween(0, places - taken.size - 1, random);
    const value = [...taken]
      .sort((a, b) => a - b)
      .reduce((sofar, gone) => (gone <= sofar ? sofar + step : sofar), start);
    if (!mayRepeat) taken.add(value);
    return value;
  };
  return {
    perform(random) {
      const taken = new Set(barred);
      const values = Array.from({ length: count }, () => drawOne(taken, random));
      if (/\b(?:sorted|ascending|in order)\b/.test(text)) values.sort((a, b) => a - b);
      return drawn(values.join(', '), values);
    },
  };
}
