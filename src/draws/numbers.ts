import { order } from '../english/questions/orders.js';
import { NUMBER, numberFrom } from '../english/words/numbers.js';
import { readDice } from './dice.js';
import { DRAW_LIMITS, type Draw, refused, timesIn, withoutStakes } from './draw.js';

const MAY_ASK =
  /\d|roll|di[ec]|sav[ei]|number|rat(?:e|ing)|score|grade|scale|out of|odds|chance|likel|percent|probab|flip|toss|between/;
const RANGE = new RegExp(`(?<![\\w.])(-?${NUMBER}) ?(?:-|–|to|and|through|\\.\\.) ?(-?${NUMBER})(?![\\w]|\\.\\d)`);

const NAMING_A_NUMBER = order(
  String.raw`(?:(?:pick|choose|select|give|gimme|generate|say|name|tell|think of|guess)\b.{0,20}|a |random )number\b|number\b|rng\b`,
);
const PICKING_IN_A_RANGE = order(
  `(?:pick|choose|select|random|roll)(?: one| something)?(?: between| from)? ${RANGE.source}[.!?]*$`,
);
const USUAL_RANGE = { low: 1, high: 100 };

const TOSSING = order(String.raw`(?:flip|toss)\b.{0,12}\bcoins?\b|coin ?(?:flip|toss)`);
const HOW_MANY_COINS = new RegExp(String.raw`(${NUMBER}) coins\b`);

const RATING = order(
  String.raw`rate (?!limit|of\b)|(?:score|grade) (?:me|my|our|this|that|the|it)\b|give\b.*\b(?:rating|score)\b|(?:how|what) (?:do|would) (?:you|u) (?:rate|score)\b`,
);
const OUT_OF = new RegExp(String.raw`(?:\bout of |(?<![\w/])/)(${NUMBER})`);
const A_DEGREE = /(?:^|[.!?,] |\d )(?:how|what)\b/;
const USUAL_SCALE = { low: 0, high: 10 };
const STARS = { low: 1, high: 5 };
const CHANCES = '(?:odds|chances?|probability|likelihood)';
const ODDS = order(
  String.raw`(?:what|give me|tell me)\b.{0,16}\b${CHANCES}\b|${CHANCES} (?:of|that|i|we|on)\b|how likely\b|what percent|percent chance`,
);

/** Dice, coins, a number, a rating or odds, if the message orders one. A question about one ("Will I roll a 20?") does not. */
export function readNumbers(typed: string): Draw | undefined {
  const text = typed.toLowerCase();
  if (!MAY_ASK.test(text)) return undefined;
  const range = rangeIn(text);
  if (PICKING_IN_A_RANGE.test(text) || NAMING_A_NUMBER.test(text)) return within('number', range ?? USUAL_RANGE);
  const thrown = readCoins(text) ?? readDice(text);
  if (thrown) return thrown;
  const [, top] = OUT_OF.exec(text) ?? [];
  const namesScale = range !== undefined && /\bscale\b|^(?:from )?\d|\d\)?[.!?]*$/.test(text);
  const scale = top ? { low: 0, high: numberFrom(top) } : namesScale ? range : undefined;
  if (RATING.test(text)) return within('rating', scale ?? range ?? (/\bstars\b/.test(text) ? STARS : USUAL_SCALE));
  if (ODDS.test(text)) return scale && (top || text.includes('scale')) ? within('rating', scale) : { type: 'odds' };
  const asksForDegree =
    /\bon a scale\b/.test(text) || (A_DEGREE.test(text) && !/\bhow (?:do|can|to)\b|\bwhat(?:'s| is) -?\d/.test(text));
  return scale && asksForDegree && (top || scale.low <= 1) ? within('rating', scale) : undefined;
}

/** One toss is left to the pack, which has a line for each side. */
function readCoins(text: string): Draw | undefined {
  if (!TOSSING.test(text)) return undefined;
  const count = numberFrom(HOW_MANY_COINS.exec(withoutStakes(text))?.[1] ?? '1') * (timesIn(text) ?? 1);
  if (count > DRAW_LIMITS.coins) return refused(`a toss can have ${DRAW_LIMITS.coins} coins at most`);
  return count > 1 ? { type: 'coins', count } : undefined;
}

function rangeIn(text: string): { low: number; high: number } | undefined {
  const ends = RANGE.exec(text)?.slice(1).map(numberFrom);
  return ends && { low: Math.min(...ends), high: Math.max(...ends) };
}

function within(type: 'number' | 'rating', { low, high }: { low: number; high: number }): Draw {
  if (Math.max(-low, high) <= DRAW_LIMITS.number) return { type, low, high };
  return refused(`numbers stop at ${DRAW_LIMITS.number.toLocaleString('en')}`);
}
