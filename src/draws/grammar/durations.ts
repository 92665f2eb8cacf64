import { DAY_MS } from '../../common/time.js';
import { phrase, type Scanner } from './scanner.js';

const UNITS: [name: RegExp, ms: number][] = [
  [/^(?:s|secs?|seconds?)$/, 1000],
  [/^(?:m|mins?|minutes?)$/, 60_000],
  [/^(?:h|hrs?|hours?)$/, 3_600_000],
  [/^(?:d|days?)$/, DAY_MS],
  [/^(?:w|weeks?)$/, 604_800_000],
];
const TERM = phrase(String.raw`(?:and )?(?<amount>\d{1,6}(?:\.\d+)? ?|half an? |an? |(?<=next ))(?<unit>[a-z]+)`);

/** Parses a duration: "2 hours", "24h", "1 day and 6 hours". */
export function durationAt(scanner: Scanner, start: number): { ms: number; end: number } | undefined {
  let [ms, end] = [0, start];
  for (let term = scanner.peek(TERM, end); term; term = scanner.peek(TERM, end)) {
    const { amount = '', unit = '' } = term.groups;
    const size = UNITS.find(([name]) => name.test(unit))?.[1];
    if (!size) break;
    ms += size * (amount.startsWith('half') ? 0.5 : /^\d/.test(amount) ? Number(amount) : 1);
    end = term.end;
  }
  return end > start ? { ms, end } : undefined;
}
