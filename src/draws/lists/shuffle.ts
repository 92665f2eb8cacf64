import { shuffled } from '../../common/random.js';
import type { RichText } from '../../text/parts.js';
import { plainText } from '../../text/parts.js';
import type { DrawKind, Drawn } from '../draw.js';
import { onLines, refuseIfTooLong } from './items.js';

const ORDERING = /\b(?:rank|shuffle|randomi[sz]e|order|sort|prioriti[sz]e)\b(?<!(?:i|we|to) order)/i;

/** "shuffle a, b, c" */
export const shuffle: DrawKind = {
  name: 'order',
  cue: /rank|shuffle|randomi|order|sort|prioriti/,
  read(request) {
    const list = request.list();
    if (!list || !ORDERING.test(list.lead)) return undefined;
    const draw = refuseIfTooLong(list) ?? { perform: (random) => numbered(shuffled(list.items, random)) };
    return { ...draw, usesList: 'arrange' };
  },
};

function numbered(items: readonly RichText[]): Drawn {
  return { text: onLines(items, (place) => `${place}. `), results: items.map(plainText) };
}
