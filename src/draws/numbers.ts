import { order } from '../english/questions/orders.js';
import type { DrawKind } from './draw.js';
import { oneWithin, RANGE, rangeIn } from './range.js';

const NAMING_A_NUMBER = order(
  String.raw`(?:(?:pick|choose|select|give|gimme|generate|say|name|tell|think of|guess)\b.{0,20}|a |random )number\b|number\b|rng\b`,
);
const PICKING_IN_A_RANGE = order(
  `(?:pick|choose|select|random|roll)(?: one| something)?(?: between| from)? ${RANGE.source}[.!?]*$`,
);
const USUAL_RANGE = { low: 1, high: 100 };

/** "pick a number from 1 to 10" */
export const numbers: DrawKind = {
  name: 'number',
  isNeutral: true,
  cue: /number|rng|pick|choose|select|random|roll/,
  read({ text }) {
    if (!PICKING_IN_A_RANGE.test(text) && !NAMING_A_NUMBER.test(text)) return undefined;
    return oneWithin(rangeIn(text) ?? USUAL_RANGE, String);
  },
};
