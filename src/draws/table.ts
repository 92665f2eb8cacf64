import { type Adjustment, REPEATS_ONLY_ONCE, unreadChange } from './adjustment.js';
import { cards } from './cards.js';
import { coins } from './coins.js';
import { dice } from './dice/dice.js';
import type { Draw, DrawKind, DrawRequest } from './draw.js';
import { refused } from './draw.js';
import { pairs } from './lists/pairs.js';
import { picks } from './lists/picks.js';
import { shuffle } from './lists/shuffle.js';
import { teams } from './lists/teams.js';
import { numbers, severalNumbers } from './numbers.js';
import { odds } from './odds.js';
import { rating } from './rating.js';

/** Every kind of draw. The first that can read a message takes it. */
const DRAWS: readonly DrawKind[] = [
  cards,
  severalNumbers,
  numbers,
  coins,
  dice,
  rating,
  odds,
  pairs,
  teams,
  shuffle,
  picks,
];

const REFUSAL = 'draw.limit';
/** It has a value for any message, since a pack knows a single toss by its words. */
export const COIN = 'draw.coin';
const placeholderOf = ({ name }: DrawKind): string => `draw.${name}`;

export const DRAW_PLACEHOLDERS = [...DRAWS.map(placeholderOf), REFUSAL, COIN];

const ANY_CUE = new RegExp(DRAWS.map(({ cue }) => cue.source).join('|'));

/** A draw, with the placeholder that shows it. */
export interface AskedDraw extends Draw {
  placeholder: string;
}

const shownAs = (placeholder: string, draw: Draw): AskedDraw => ({
  ...draw,
  placeholder: draw.isRefused ? REFUSAL : placeholder,
});

export function readDraw(request: DrawRequest): AskedDraw | undefined {
  if (!ANY_CUE.test(request.text)) return undefined;
  for (const kind of DRAWS) {
    const draw = kind.cue.test(request.text) ? kind.read(request) : undefined;
    if (draw) return { ...shownAs(placeholderOf(kind), draw), isNeutral: draw.isNeutral ?? kind.isNeutral };
  }
  return undefined;
}

export const refusal = (reason: string): AskedDraw => shownAs(REFUSAL, { ...refused(reason), usesList: 'arrange' });

export function adjusted(draw: AskedDraw, adjustment: Adjustment): AskedDraw {
  if (adjustment.change && !draw.usesList) return shownAs(REFUSAL, refused(unreadChange(adjustment.change)));
  if (adjustment.times && !draw.again) return shownAs(REFUSAL, refused(REPEATS_ONLY_ONCE));
  return draw.again ? shownAs(draw.placeholder, { ...draw, ...draw.again(adjustment) }) : draw;
}
