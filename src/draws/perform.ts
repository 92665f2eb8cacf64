import { type Random, randomBetween, shuffled } from '../common/random.js';
import { merged, type RichText, richTextOf } from '../text/parts.js';
import type { Draw, Roll } from './draw.js';

/** Odds of 0 or 100 would be a verdict. */
const ODDS = { low: 1, high: 99 };

/** Makes the draw, and gives the value of each of its placeholders. */
export function perform(draw: Draw, random: Random): Record<string, RichText> {
  switch (draw.type) {
    case 'picks':
      return { 'draw.picks': inASentence(shuffled(draw.items, random).slice(0, draw.count)) };
    case 'order':
      return { 'draw.order': lines(shuffled(draw.items, random), (place) => `${place}. `) };
    case 'teams':
      return {
        'draw.teams': lines(
          dealt(shuffled(draw.items, random), draw.count).map(inASentence),
          (place) => `Team ${place}: `,
        ),
      };
    case 'number':
      return { 'draw.number': richTextOf(String(randomBetween(draw.low, draw.high, random))) };
    case 'rating':
      return { 'draw.rating': richTextOf(`${randomBetween(draw.low, draw.high, random)} out of ${draw.high}`) };
    case 'odds':
      return { 'draw.odds': richTextOf(`${randomBetween(ODDS.low, ODDS.high, random)}%`) };
    case 'coins':
      return { 'draw.coins': richTextOf(toss(draw.count, random)) };
    case 'dice':
      return {
        'draw.dice': richTextOf(
          Array.from({ length: draw.times }, () => draw.rolls.map((each) => roll(each, random)))
            .flat()
            .join(', then '),
        ),
      };
    case 'limit':
      return { 'draw.limit': richTextOf(draw.reason) };
  }
}

function inASentence(items: readonly RichText[]): RichText {
  const comma = items.some((item) => item.some(({ text }) => text.includes(','))) ? '; ' : ', ';
  const before = (index: number): string => (index === 0 ? '' : index === items.length - 1 ? ' and ' : comma);
  return merged(items.flatMap((item, index) => [{ text: before(index) }, ...item]));
}

function lines(items: readonly RichText[], label: (place: number) => string): RichText {
  return merged(items.flatMap((item, index) => [{ text: (index > 0 ? '\n' : '') + label(index + 1) }, ...item]));
}

function dealt<Item>(items: readonly Item[], hands: number): Item[][] {
  return Array.from({ length: hands }, (_, hand) => items.filter((_, index) => index % hands === hand));
}

/** "2 heads and 1 tail (H, T, H)" */
function toss(count: number, random: Random): string {
  const sides = Array.from({ length: count }, () => (randomBetween(0, 1, random) === 0 ? 'H' : 'T'));
  const heads = sides.filter((side) => side === 'H').length;
  const counted = (number: number, side: string): string => `${number} ${side}${number === 1 ? '' : 's'}`;
  return `${counted(heads, 'head')} and ${counted(count - heads, 'tail')} (${sides.join(', ')})`;
}

/** "11 (rolled 5, 3; +3)", or just "17" for one plain die. */
function roll({ groups, modifier, multiplier }: Roll, random: Random): string {
  let total = modifier;
  const shown = groups.map(({ count, sides, sign, keeps, drops }) => {
    const faces = Array.from({ length: count }, () => randomBetween(1, sides, random));
    const atEnd = (end: 'lowest' | 'highest'): number => (end === 'lowest' ? Math.min(...faces) : Math.max(...faces));
    total += sign * (keeps ? atEnd(keeps) : faces.reduce((sum, face) => sum + face) - (drops ? atEnd(drops) : 0));
    const note = keeps ? `, keeping the ${atEnd(keeps)}` : drops ? `, dropping the ${atEnd(drops)}` : '';
    return `${sign < 0 ? 'minus ' : ''}${faces.join(', ')}${note}`;
  });
  if (modifier !== 0) shown.push(`${modifier > 0 ? 'plus' : 'minus'} ${Math.abs(modifier)}`);
  if (multiplier !== 1) shown.push(`all times ${multiplier}`);
  total *= multiplier;
  return shown.join() === String(total) ? String(total) : `${total} (rolled ${shown.join('; ')})`;
}
