import { order } from '../english/questions/orders.js';
import type { DrawKind } from './draw.js';
import { oneWithin } from './range.js';

const CHANCES = '(?:odds|chances?|probability|likelihood)';
export const ASKS_FOR_ODDS = order(
  String.raw`(?:what|give me|tell me)\b.{0,16}\b${CHANCES}\b|${CHANCES} (?:of|that|i|we|on)\b|how likely\b|what percent|percent chance`,
);

/** Odds of 0 or 100 would be a verdict. */
const PERCENTAGES = { low: 1, high: 99 };

/** "what are the odds?" */
export const odds: DrawKind = {
  name: 'odds',
  cue: /odds|chance|likel|percent|probab/,
  read: ({ text }) => (ASKS_FOR_ODDS.test(text) ? oneWithin(PERCENTAGES, (value) => `${value}%`) : undefined),
};
