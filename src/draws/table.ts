import { cards } from './cards.js';
import { coins } from './coins.js';
import { dice } from './dice/dice.js';
import type { Adjustment, Draw, DrawKind, DrawRequest } from './draw.js';
import { picks } from './lists/picks.js';
import { shuffle } from './lists/shuffle.js';
import { teams } from './lists/teams.js';
import { numbers } from './numbers.js';
import { odds } from './odds.js';
import { rating } from './rating.js';

/** Every kind of draw. The first that can read a message takes it. */
const DRAWS: readonly DrawKind[] = [cards, numbers, coins, dice, rating, odds, teams, shuffle, picks];

const REFUSAL = 'draw.limit';
const placeholderOf = ({ name }: DrawKind): string => `draw.${name}`;

export const DRAW_PLACEHOLDERS = [...DRAWS.map(placeholderOf), REFUSAL];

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

export function adjusted(draw: AskedDraw, adjustment: Adjustment): AskedDraw {
  return draw.again ? { ...shownAs(draw.placeholder, draw.again(adjustment)), isNeutral: draw.isNeutral } : draw;
}
