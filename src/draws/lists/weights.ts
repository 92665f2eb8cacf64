import type { RichText } from '../../text/parts.js';
import { phrase, type Scanner, type Span } from '../grammar/scanner.js';
import { distinct } from './naming.js';

/** An item's name, and the number beside it. */
interface WeightedItem {
  name: Span;
  amount?: number;
}

const AMOUNT = String.raw`(\d{1,6}(?:\.\d+)?)`;
const after = (source: string): RegExp => phrase(String.raw`(?:[(:=-] )?(?<amount>${source})(?: \))?`);
const UNITS = '(?:tickets?|entry|entries|votes?|chances?)';
const COUNTED = after(
  `x ${AMOUNT}|${AMOUNT} x|weight(?: :)? ${AMOUNT}|(?:has |with )?${AMOUNT} ${UNITS}|has ${AMOUNT}`,
);
const COUNTED_FIRST = phrase(`(?<amount>${AMOUNT} x)`);
const PERCENT = after(`${AMOUNT} (?:%|percent)(?: chance)?`);
const PERCENT_FIRST = phrase(`(?<amount>${AMOUNT} %(?: chance(?: of)?)?)`);
const BARE = after(AMOUNT);
const AFTER_A_SIGN = phrase(`[:=] (?<amount>${AMOUNT})`);
const TOTAL_PERCENT = 100;
/** Percentages may miss 100 by this much, as in three times 33%. */
const ROUNDING_TOLERANCE = 1;

/**
 * Parses weights: "tea 70%, coffee 30%" or "tea x3, coffee". Undefined for a list with none. `asked` is what the
 * message explicitly requests, which decides whether ambiguous numbers are weights.
 */
export function readWeights(
  scanner: Scanner,
  items: readonly Span[],
  asked: 'weights' | 'pick' | 'nothing',
): { names: Span[]; weights: number[] } | undefined {
  const split = (last?: RegExp, first?: RegExp): WeightedItem[] | undefined => {
    const read = items.map((item) => splitWeight(scanner, item, last, first));
    const names: RichText[] = read.map(({ name }) => scanner.text(name));
    // If the names repeat, the numbers are part of the items: "zoom x2 or zoom x4".
    return read.some(({ amount }) => amount !== undefined) && distinct(names).length === names.length
      ? read
      : undefined;
  };
  const weights = (read: WeightedItem[], otherwise: number): ReturnType<typeof readWeights> => ({
    names: read.map(({ name }) => name),
    weights: read.map(({ amount }) => amount ?? otherwise),
  });
  if (!items.some((item) => scanner.in(item).some(({ type }) => type === 'number'))) return undefined;
  const counted = split(COUNTED, COUNTED_FIRST) ?? (asked === 'weights' ? split(BARE) : undefined);
  if (counted) return weights(counted, 1);
  const signed = split(AFTER_A_SIGN);
  if (signed?.every(({ amount }) => amount !== undefined)) return weights(signed, 1);
  const trailing = split(PERCENT);
  const shares = trailing ?? split(undefined, PERCENT_FIRST);
  if (!shares) return undefined;
  const left = TOTAL_PERCENT - shares.reduce((sum, { amount = 0 }) => sum + amount, 0);
  const unstated = shares.filter(({ amount }) => amount === undefined).length;
  // The percentages in "2% milk or whole milk" and "raise 5% or cut 10%" are not weights.
  const isOrdered = asked !== 'nothing' && trailing !== undefined;
  const areOdds = unstated > 0 ? isOrdered && left > 0 : isOrdered || Math.abs(left) <= ROUNDING_TOLERANCE;
  return areOdds ? weights(shares, left / unstated) : undefined;
}

function splitWeight(scanner: Scanner, { start, end }: Span, last?: RegExp, first?: RegExp): WeightedItem {
  const amountIn = (words = ''): number => Number(/[\d.]+/.exec(words)?.[0]);
  for (let place = start + 1; last && place < end; place++) {
    const found = scanner.peek(last, place);
    if (found?.end === end) return { name: { start, end: place }, amount: amountIn(found.groups.amount) };
  }
  const found = first && scanner.peek(first, start);
  return found && found.end < end
    ? { name: { start: found.end, end }, amount: amountIn(found.groups.amount) }
    : { name: { start, end } };
}
