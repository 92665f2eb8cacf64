import { order } from '../english/questions/orders.js';
import { NUMBER, numberFrom } from '../english/words/numbers.js';
import type { DrawKind } from './draw.js';
import { ASKS_FOR_ODDS } from './odds.js';
import type { Range } from './range.js';
import { oneWithin, rangeIn } from './range.js';

const RATING = order(
  String.raw`rate (?!limit|of\b)|(?:score|grade) (?:me|my|our|this|that|the|it)\b|give\b.*\b(?:rating|score)\b|(?:how|what) (?:do|would) (?:you|u) (?:rate|score)\b`,
);
const OUT_OF = new RegExp(String.raw`(?:\bout of |(?<![\w/])/)(${NUMBER})`);
const A_DEGREE = /(?:^|[.!?,] |\d )(?:how|what)\b/;
const USUAL_SCALE = { low: 0, high: 10 };
const STARS = { low: 1, high: 5 };
const ASKS_FOR_A_FACT = /\bhow (?:do|can|to)\b|\bwhat(?:'s| is) -?\d/;
const SHOWS_A_SCALE = /\bscale\b|^(?:from )?\d|\d\)?[.!?]*$/;

/** "rate my idea", "how cool am I on a scale of 1 to 5?" */
export const rating: DrawKind = {
  name: 'rating',
  cue: /\d|rat(?:e|ing)|score|grade|scale|out of/,
  read({ text }) {
    const scale = scaleAsked(text);
    return scale && oneWithin(scale, (value) => `${value} out of ${scale.high}`);
  },
};

function scaleAsked(text: string): Range | undefined {
  const range = rangeIn(text);
  const [, top] = OUT_OF.exec(text) ?? [];
  const scale = top ? { low: 0, high: numberFrom(top) } : SHOWS_A_SCALE.test(text) ? range : undefined;
  if (RATING.test(text)) return scale ?? range ?? (/\bstars\b/.test(text) ? STARS : USUAL_SCALE);
  if (!scale) return undefined;
  if (ASKS_FOR_ODDS.test(text)) return top || text.includes('scale') ? scale : undefined;
  const asksForDegree = /\bon a scale\b/.test(text) || (A_DEGREE.test(text) && !ASKS_FOR_A_FACT.test(text));
  return asksForDegree && (top || scale.low <= 1) ? scale : undefined;
}
