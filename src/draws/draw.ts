import { NUMBER, numberFrom } from '../english/words/numbers.js';
import type { RichText } from '../text/parts.js';

export interface Dice {
  count: number;
  sides: number;
  /** "1d20 - 1d4" takes its second group away. */
  sign: 1 | -1;
  /** Only one die counts, as with advantage. */
  keeps?: 'lowest' | 'highest' | undefined;
  drops?: 'lowest' | 'highest' | undefined;
}

/** Dice that make one total. */
export interface Roll {
  groups: Dice[];
  modifier: number;
  multiplier: number;
}

/** Something that a message asks to have drawn at random, beyond one pick. */
export type Draw =
  | { type: 'picks'; items: RichText[]; count: number }
  | { type: 'order'; items: RichText[] }
  | { type: 'teams'; items: RichText[]; count: number }
  | { type: 'number' | 'rating'; low: number; high: number }
  | { type: 'odds' }
  | { type: 'coins'; count: number }
  | { type: 'dice'; rolls: Roll[]; times: number }
  /** One of those that cannot be done, with the reason. */
  | { type: 'limit'; reason: string };

/** docs/oracle.md lists these. */
export const DRAW_LIMITS = { items: 100, dice: 100, coins: 100, sides: 1_000_000, number: 1_000_000_000 } as const;

export const refused = (reason: string): Draw => ({ type: 'limit', reason });

const REPEATED = new RegExp(`(${NUMBER}) (?:more )?times\\b|\\btwice\\b`);

/** In "flip a coin, heads I run 3 times a week", the count belongs to the stakes. */
const STAKES = /\b(?:i|we|he|she|they|if|heads|tails|loser|winner)\b.*/;

export const withoutStakes = (text: string): string =>
  text.replace(/(?<=\b(?:roll|flip|toss)\b).*/, (rest) => rest.replace(STAKES, ''));

/** "six times", "twice" */
export function timesIn(text: string): number | undefined {
  const repeated = REPEATED.exec(withoutStakes(text));
  return repeated ? numberFrom(repeated[1] ?? 'two') : undefined;
}
