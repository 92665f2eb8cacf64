import { shuffled } from '../../common/random.js';
import { NUMBER, numberFrom } from '../../english/words/numbers.js';
import type { RichText } from '../../text/parts.js';
import { plainText } from '../../text/parts.js';
import type { Draw, DrawKind } from '../draw.js';
import { refused } from '../draw.js';
import { inASentence, refuseIfTooLong } from './items.js';

const SEVERAL = new RegExp(`\\b(?:pick|choose|select|draw)(?: me| us| any| the top| the best)? (${NUMBER})`, 'i');

/** "pick 2 of a, b, c". One pick is no draw, but the `{pick}` of any choice. */
export const picks: DrawKind = {
  name: 'picks',
  cue: /pick|choose|select|draw/,
  read(request) {
    const list = request.list();
    const count = numberFrom(SEVERAL.exec(list?.lead ?? '')?.[1] ?? '1');
    const draw = list && (refuseIfTooLong(list) ?? (count === 1 ? undefined : picking(list.items, count)));
    return draw && { ...draw, usesList: 'choose' };
  },
};

function picking(options: readonly RichText[], count: number, ruledOut: readonly number[] = []): Draw {
  const distinct = [
    ...new Map(options.map((item) => [item[0]?.entity?.aliases?.[0] ?? plainText(item), item])).values(),
  ];
  if (count < 1 || count > distinct.length) return refused(`${count} cannot be picked from ${distinct.length}`);
  const open = distinct.filter((item) => !ruledOut.includes(options.indexOf(item)));
  return {
    perform(random) {
      const picked = shuffled(open.length >= count ? open : distinct, random).slice(0, count);
      return { text: inASentence(picked), results: picked.map(plainText) };
    },
    again: (adjustment) => picking(options, count, adjustment.ruledOut),
  };
}
