import type { Wording } from '../../../text/parts.js';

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
  | { type: 'picks'; items: Wording[]; count: number }
  | { type: 'order'; items: Wording[] }
  | { type: 'teams'; items: Wording[]; count: number }
  | { type: 'number' | 'rating'; low: number; high: number }
  | { type: 'odds' }
  | { type: 'coins'; count: number }
  | { type: 'dice'; rolls: Roll[]; times: number }
  /** One of those that cannot be done, with the reason. */
  | { type: 'limit'; reason: string };

/** docs/oracle.md lists these. */
export const DRAW_LIMITS = { items: 100, dice: 100, coins: 100, sides: 1_000_000, number: 1_000_000_000 } as const;

export const refused = (reason: string): Draw => ({ type: 'limit', reason });

const NUMBER_WORDS = new Map([
  ...'zero one two three four five six seven eight nine ten eleven twelve'
    .split(' ')
    .map((word, value) => [word, value] as const),
  ...Object.entries({ twenty: 20, fifty: 50, hundred: 100, thousand: 1000, million: 1_000_000 }),
]);

/** A whole number in digits or as a word, for use inside a regex. */
export const NUMBER = String.raw`(?:\d{1,3}(?:,\d{3})+|\d+|(?:(?:a|one) )?(?:${[...NUMBER_WORDS.keys()].join('|')})\b)`;

export function numberFrom(typed: string): number {
  const size = typed.toLowerCase().replace(/^-|^(?:a|one) |,/g, '');
  return (typed.startsWith('-') ? -1 : 1) * (NUMBER_WORDS.get(size) ?? Number(size));
}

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

/** What can stand before an order: "hey delphi, could you please …". */
const ADDRESS = 'hey|hi|yo|ok|okay|so|now|then|well|alright|delphi|oracle|bot|ai|nah|no';
const COURTESY = "please|pls|plz|just|quickly|randomly|kindly|go ahead and|let'?s|help (?:me|us)(?: to)?";
const ASKING = "(?:can|could|would|will) (?:you|u)|i(?: need| want|'d like| would like) you to";
export const PREAMBLE = `(?:(?:${ADDRESS}|${COURTESY}|${ASKING})[ ,!]+)*`;

/** Finds one of the verbs where it opens a sentence, as an order does. */
export const order = (verbs: string): RegExp => new RegExp(`(?:^|[.!?,] )${PREAMBLE}(?:${verbs})`);
