// Parses and formats return dates. Members have no time zone, so days are in UTC.

import { DAY_MS } from '../common/time.js';
import { phrase, Scanner } from '../draws/grammar/scanner.js';
import type { RichText } from '../text/parts.js';

export const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];
const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const MIN_PREFIX_LENGTH = 3;
const MAX_DAYS = 366;
const DAY = String.raw`(?:the )?(?<day>\d{1,2})(?:st|nd|rd|th)?`;
const YEAR = String.raw`(?:,? (?<year>\d{4}))?`;
const DATES = [
  new RegExp(`^${DAY} (?:of )?(?<month>[a-z]+)${YEAR}$`),
  new RegExp(`^(?<month>[a-z]+) ${DAY}${YEAR}$`),
  /^(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)$/,
];
const PERIOD = phrase(String.raw`(?<count>\d+|an?) (?:days?|(?<weeks>weeks?))$`);

/** The index of the name that starts with `typed`, such as "jan" or "tues". -1 if none does, or if it is too short. */
export const indexByPrefix = (names: readonly string[], typed: string): number =>
  typed.length < MIN_PREFIX_LENGTH ? -1 : names.findIndex((name) => name.startsWith(typed));

/** "8 January", "2027-01-08", "Monday", "tomorrow" or "2 weeks". Undefined unless it is within the coming year. */
export function readReturnDate(words: RichText, now: number): number | undefined {
  const today = now - (now % DAY_MS);
  const time = timeOf(words, today);
  return time !== undefined && time > today && time <= today + MAX_DAYS * DAY_MS ? time : undefined;
}

function timeOf(words: RichText, today: number): number | undefined {
  const typed = words.map(({ text }) => text.toLowerCase()).join('');
  const period = new Scanner(words).peek(PERIOD, 0)?.groups;
  if (period) return today + (Number(period.count) || 1) * (period.weeks ? WEEKDAYS.length : 1) * DAY_MS;
  if (typed === 'tomorrow') return today + DAY_MS;
  const weekday = indexByPrefix(WEEKDAYS, typed === 'this week' ? 'monday' : typed);
  if (weekday >= 0) return today + ((weekday - new Date(today).getUTCDay() + 7) % 7 || 7) * DAY_MS;
  const { day, month: named = '', year } = DATES.map((pattern) => pattern.exec(typed)).find(Boolean)?.groups ?? {};
  const month = Number(named) ? Number(named) - 1 : indexByPrefix(MONTHS, named);
  const thisYear = new Date(today).getUTCFullYear();
  return (year ? [Number(year)] : [thisYear, thisYear + 1])
    .map((each) => Date.UTC(each, month, Number(day)))
    .find((time) => time > today && new Date(time).getUTCMonth() === month);
}

export const showDay = (time: number): string =>
  new Date(time).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
