import type { RichText } from '../../text/parts.js';
import { phrase, type Scanner, type Span } from '../grammar/scanner.js';
import { distinct } from './naming.js';

/** An item's name, and the number beside it. */
interface Weighed {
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
const WHOLE = 100;
/** Three thirds are typed as 33% each. */
const ROUNDING = 1;

/**
 * "tea 70%, coffee 30%" and "tea x3, coffee". Undefined for a list with no weights. `asked` is how plainly the message
 * asks for a pick, or for weights.
 */
export function readWeights(
  scanner: Scanner,
  items: readonly Span[],
  asked: 'weights' | 'pick' | 'nothing',
): { names: Span[]; weights: number[] } | undefined {
  const split = (last?: RegExp, first?: RegExp): Weighed[] | undefined => {
    const read = items.map((item) => weighed(scanner, item, last, first));
    const names: RichText[] = read.map(({ name }) => scanner.text(name));
    // In "zoom x2 or zoom x4" the numbers are what is chosen between.
    return read.some(({ amount }) => amount !== undefined) && distinct(names).length === names.length
      ? read
      : undefined;
  };
  const weights = (read: Weighed[], otherwise: number): ReturnType<typeof readWeights> => ({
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
  const left = WHOLE - shares.reduce((sum, { amount = 0 }) => sum + amount, 0);
  const unstated = shares.filter(({ amount }) => amount === undefined).length;
  // "2% milk or whole milk" and "raise 5% or cut 10%" give no odds.
  const isOrdered = asked !== 'nothing' && trailing !== undefined;
  const areOdds = unstated > 0 ? isOrdered && left > 0 : isOrdered || Math.abs(left) <= ROUNDING;
  return areOdds ? weights(shares, left / unstated) : undefined;
}

function weighed(scanner: Scanner, { start, end }: Span, last?: RegExp, first?: RegExp): Weighed {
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
