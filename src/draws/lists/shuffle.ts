import type { Random } from '../../common/random.js';
import { shuffled } from '../../common/random.js';
import type { RichText } from '../../text/parts.js';
import { plainText } from '../../text/parts.js';
import type { DrawKind, Drawn } from '../draw.js';
import { onLines, refuseIfTooMany } from './items.js';

const ORDERING =
  /\b(?:rank|shuffle|scramble|mix up|line up|randomi[sz]e|order|sort|prioriti[sz]e|first,? second)\b(?<!(?:i|we|to) order|(?:pick|choose) (?:an?|one|my|our) (?:\w+ )?order(?= from))/i;

/** "shuffle a, b, c" */
export const shuffle: DrawKind = {
  name: 'order',
  cue: /rank|mix|line|shuffle|scramble|second|randomi|order|sort|prioriti/,
  read(request) {
    const list = request.list();
    if (!list || !ORDERING.test(list.lead)) return undefined;
    const { items, first, last } = list;
    const free = items.filter((item) => !first.includes(item) && !last.includes(item));
    const perform = (random: Random): Drawn => numbered([...first, ...shuffled(free, random), ...last]);
    const draw = refuseIfTooMany(items.length) ?? { perform };
    return { ...draw, usesList: 'arrange' };
  },
};

function numbered(items: readonly RichText[]): Drawn {
  return { text: onLines(items, (place) => `${place}. `), results: items.map(plainText) };
}
