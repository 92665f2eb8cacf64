import { randomBetween } from '../common/random.js';
import { NUMBER, numberFrom } from '../english/words/numbers.js';
import type { Draw } from './draw.js';
import { drawn, refused } from './draw.js';

export interface Range {
  low: number;
  high: number;
}

export const MAX_NUMBER = 1_000_000_000;
export const RANGE = new RegExp(
  `(?<![\\w.])(-?${NUMBER}) ?(?:-|–|to|and|through|thru|till|until|\\.\\.) ?(-?${NUMBER})(?![\\w]|\\.\\d)`,
);

export function rangeIn(text: string): Range | undefined {
  const ends = RANGE.exec(text)?.slice(1).map(numberFrom);
  return ends && { low: Math.min(...ends), high: Math.max(...ends) };
}

/** One number from the range, both ends included. */
export function oneWithin({ low, high }: Range, show: (value: number) => string): Draw {
  if (Math.max(-low, high) > MAX_NUMBER) return refused(`numbers stop at ${MAX_NUMBER.toLocaleString('en')}`);
  return {
    perform(random) {
      const value = randomBetween(low, high, random);
      return drawn(show(value), [value]);
    },
  };
}
