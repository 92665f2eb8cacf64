import { sliceRichText, textToScan } from '../../english/words/entities.js';
import type { RichText } from '../../text/parts.js';
import { distinct } from './naming.js';

export interface Weighed {
  items: RichText[];
  weights: number[];
}

const AMOUNT = String.raw`(\d{1,6}(?:\.\d+)?)`;
const COUNTED = new RegExp(
  String.raw`[ :(–-]+(?:[x×] ?${AMOUNT}|${AMOUNT}[x×]|weight:? ${AMOUNT}|(?:has )?${AMOUNT} (?:tickets?|entry|entries|votes?|chances?)|has ${AMOUNT})\)?$`,
);
const COUNTED_FIRST = new RegExp(`^${AMOUNT}[x×] `);
const PERCENT = new RegExp(String.raw`[ :(=]+${AMOUNT} ?%\)?(?: chance)?$`);
const PERCENT_FIRST = new RegExp(`^${AMOUNT}% (?:chance of )?`);
const BARE = new RegExp(String.raw`[ :(=]+${AMOUNT}\)?$`);
const AFTER_A_SIGN = new RegExp(`(?<=\\D) ?[:=] ?${AMOUNT}$`);
const RATIO = /\b\d+(?:[/:]\d+)+\b/;
const WHOLE = 100;
/** Three thirds are typed as 33% each. */
const ROUNDING = 1;

/** "tea 70%, coffee 30%" and "tea x3, coffee". Undefined for a list with no weights. */
export function readWeights(items: readonly RichText[], lead: string): Weighed | undefined {
  const ratio = RATIO.exec(lead)?.[0].split(/\D/).map(Number);
  if (ratio?.length === items.length) return { items: [...items], weights: ratio };
  if (!items.some((item) => /\d/.test(textToScan(item)))) return undefined;
  const counted = split(items, [COUNTED, COUNTED_FIRST, ...(/weight/i.test(lead) ? [BARE] : [])]);
  if (counted) return { items: counted.items, weights: counted.amounts.map((amount) => amount ?? 1) };
  const signed = split(items, [AFTER_A_SIGN]);
  if (signed?.amounts.every((amount) => amount !== undefined)) return { items: signed.items, weights: signed.amounts };
  const shares = split(items, [PERCENT]) ?? split(items, [PERCENT_FIRST]);
  if (!shares) return undefined;
  const left = WHOLE - shares.amounts.reduce((sum: number, amount) => sum + (amount ?? 0), 0);
  const unstated = shares.amounts.filter((amount) => amount === undefined).length;
  // "2% milk or whole milk" and "raise 5% or cut 10%" give no odds.
  const isOrdered = /pick|choose|select|weight/i.test(lead) && split(items, [PERCENT]) !== undefined;
  const areOdds = unstated > 0 ? isOrdered && left > 0 : isOrdered || Math.abs(left) <= ROUNDING;
  return areOdds
    ? { items: shares.items, weights: shares.amounts.map((amount) => amount ?? left / unstated) }
    : undefined;
}

function split(
  items: readonly RichText[],
  patterns: readonly RegExp[],
): { items: RichText[]; amounts: (number | undefined)[] } | undefined {
  const read = items.map((item) => {
    const text = textToScan(item);
    const found = patterns.map((pattern) => pattern.exec(text)).find((each) => each && each[0] !== text);
    if (!found) return { item, amount: undefined };
    const name =
      found.index > 0 ? sliceRichText(item, 0, found.index) : sliceRichText(item, found[0].length, text.length);
    return { item: name, amount: Number(found.slice(1).find(Boolean)) };
  });
  const names = read.map(({ item }) => item);
  // In "zoom x2 or zoom x4" the numbers are what is chosen between.
  const isWeighed = read.some(({ amount }) => amount !== undefined) && distinct(names).length === names.length;
  return isWeighed ? { items: names, amounts: read.map(({ amount }) => amount) } : undefined;
}
