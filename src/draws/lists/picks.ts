import type { Random } from '../../common/random.js';
import { weightedIndex } from '../../common/random.js';
import { NUMBER, numberFrom } from '../../english/words/numbers.js';
import type { RichText } from '../../text/parts.js';
import { plainText } from '../../text/parts.js';
import type { Draw, DrawKind } from '../draw.js';
import { refused } from '../draw.js';
import type { Candidates } from './candidates.js';
import { inASentence, refuseIfTooMany } from './items.js';
import { distinct } from './naming.js';

const SEVERAL = new RegExp(
  `(?:\\b(?:pick|choose|select|draw|need|give me|which)(?: me| us| any| the top| the best)?|^) ?(?:(${NUMBER})(?![\\d/v%]|:\\d)|a (?:couple|pair))`,
  'i',
);

/** "pick 2 of a, b, c". One pick is no draw, but the `{pick}` of any choice. */
export const picks: DrawKind = {
  name: 'picks',
  cue: /pick|choose|select|draw|need|give me|which|^\w+ .*(?:of|from) /,
  read(request) {
    const list = request.list();
    const several = SEVERAL.exec(list?.lead ?? '');
    const count = several ? numberFrom(several[1] ?? 'two') : 1;
    if (list && count > 1 && /repeats (?:ok|okay|allowed|fine)|duplicates (?:ok|allowed|fine)/i.test(list.lead))
      return { ...refused('my picks are all different. Pick one, and say “again” for each more'), usesList: 'choose' };
    return list && count !== 1
      ? { ...(refuseIfTooMany(count) ?? picking(list, count)), usesList: 'choose' }
      : undefined;
  },
};

function picking(list: Candidates, count: number): Draw {
  const size = distinct(list.items).length;
  if (count < 1 || count > size) return refused(`${count} cannot be picked from ${size}`);
  return {
    perform(random) {
      const picked = pickDistinct(list, count, random);
      return { text: inASentence(picked), results: picked.map(plainText) };
    },
  };
}

export function pickDistinct({ items, weights }: Candidates, count: number, random: Random): RichText[] {
  const open = distinct(items);
  const chances = open.map((item) => weights?.[items.indexOf(item)] ?? 1);
  return Array.from({ length: count }).flatMap(() => {
    const place = weightedIndex(chances, random);
    chances.splice(place, 1);
    return open.splice(place, 1);
  });
}
