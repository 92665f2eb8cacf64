import { type Random, shuffled, weightedIndex } from '../../common/random.js';
import { plainText, type RichText } from '../../text/parts.js';
import { checkInlineRolls, withRollsMade } from '../dice/inline.js';
import { type Kind, type List, type PlanOf, Refusal, text } from '../plan.js';
import {
  describeList,
  joined,
  joinWithAnd,
  MAX_ITEMS,
  present,
  presentItems,
  summariseList,
  TOO_MANY,
} from './items.js';
import { distinct, keyOf } from './naming.js';

/** Weighted sampling without replacement. */
export function pickDistinct(list: List, count: number, random: Random): RichText[] {
  let open = present(list);
  return Array.from({ length: count }, () => {
    const { item = [] } =
      open[
        weightedIndex(
          open.map(({ weight }) => weight),
          random,
        )
      ] ?? {};
    open = open.filter((each) => keyOf(each.item) !== keyOf(item));
    return item;
  });
}

const repeats = (mayRepeat: boolean): string => (mayRepeat ? ', repeats allowed' : '');

export const pick: Kind<PlanOf<'pick'>> = {
  placeholder: ({ count }) => (count === 1 ? 'pick' : 'draw.picks'),
  describe: ({ count, list, mayRepeat, isTable }) =>
    isTable
      ? text(count > 1 ? `roll ${count} times on ` : 'roll on ', describeList(list))
      : text(`pick ${count} from `, describeList(list), repeats(mayRepeat)),
  summarise: ({ count, list, mayRepeat, isTable }) =>
    text(
      `${count} of `,
      summariseList(isTable ? { ...list, weights: undefined } : list),
      repeats(mayRepeat && !isTable),
    ),
  check({ count, list, mayRepeat, isTable }) {
    for (const item of list.items) checkInlineRolls(plainText(item), isTable);
    const size = distinct(presentItems(list)).length;
    if (count > MAX_ITEMS) throw new Refusal(TOO_MANY);
    if (count < 1 || !Number.isInteger(count) || (count > size && !mayRepeat))
      throw new Refusal(`${count} cannot be picked from ${size}`);
  },
  perform({ count, list, mayRepeat, isTable }, random) {
    const chosen = mayRepeat
      ? Array.from({ length: count }).flatMap(() => pickDistinct(list, 1, random))
      : pickDistinct(list, count, random);
    const picked = chosen.map((item) => withRollsMade(item, random, isTable));
    return { text: joinWithAnd(picked), results: picked.map(plainText) };
  },
};

const placed = ({ first, last }: PlanOf<'order'>): RichText =>
  text(...first.map((item) => text(', ', item, ' goes first')), ...last.map((item) => text(', ', item, ' goes last')));

export const order: Kind<PlanOf<'order'>> = {
  placeholder: () => 'draw.order',
  describe: (plan) => text('shuffle ', describeList(plan.list), placed(plan)),
  summarise: (plan) => text('all ', summariseList(plan.list), placed(plan)),
  perform({ list, first, last }, random) {
    const free = presentItems(list).filter((item) => !first.includes(item) && !last.includes(item));
    const items = [...first, ...shuffled(free, random), ...last];
    return {
      text: joined(
        items.map((item, place) => text(`${place + 1}. `, item)),
        '\n',
      ),
      results: items.map(plainText),
    };
  },
};
