import type { Random } from '../common/random.js';
import { randomBetween } from '../common/random.js';
import { order } from '../english/questions/orders.js';
import { NUMBER, numberFrom } from '../english/words/numbers.js';
import { counted } from '../text/counted.js';
import type { Draw, DrawKind, Drawn } from './draw.js';
import { drawn, refused } from './draw.js';
import { timesIn, withoutStakes } from './times.js';

const MAX_COINS = 100;
const TOSSING = order(String.raw`(?:flip|toss)\b.{0,12}\bcoins?\b|(?:best (?:\w+ out )?of \w+ )?coin ?(?:flip|toss)`);
const BEST_OF = new RegExp(`\\bbest (?:\\w+ out )?of (${NUMBER})`);
const HOW_MANY_COINS = new RegExp(String.raw`(${NUMBER}) coins\b`);

/** "flip 3 coins" */
export const coins: DrawKind = {
  name: 'coins',
  isNeutral: true,
  cue: /coin/,
  read({ text }) {
    if (!TOSSING.test(text)) return undefined;
    if (/\beach\b/.test(text))
      return refused('I toss coins for nobody in particular. Say “flip 3 coins”, and read them in order');
    return tossing(
      numberFrom(HOW_MANY_COINS.exec(withoutStakes(text))?.[1] ?? '1'),
      timesIn(text) ?? numberFrom(BEST_OF.exec(text)?.[1] ?? '1'),
    );
  },
};

function tossing(coinCount: number, times: number): Draw {
  const count = coinCount * times;
  if (count > MAX_COINS) return refused(`a toss can have ${MAX_COINS} coins at most`);
  return {
    // One toss is left to the pack, whose lines use `{draw.coin}`.
    isLeftToPack: count <= 1,
    perform: (random) => toss(count, random),
    again: (adjustment) => tossing(coinCount, adjustment.times ?? times),
  };
}

export const tossCoin = (random: Random): string => (randomBetween(0, 1, random) === 0 ? 'heads' : 'tails');

/** "2 heads and 1 tail (H, T, H)" */
function toss(count: number, random: Random): Drawn {
  const sides = Array.from({ length: count }, () => tossCoin(random));
  const heads = sides.filter((side) => side === 'heads').length;
  const initials = sides.map((side) => side.charAt(0).toUpperCase()).join(', ');
  return drawn(`${counted(heads, 'head')} and ${counted(count - heads, 'tail')} (${initials})`, sides);
}
