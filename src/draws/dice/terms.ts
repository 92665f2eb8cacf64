/** Dice in notation, without what modifies them. */
export const DIE = String.raw`(?<![a-wyz\d])\d*d(?:\d+|%|f(?![a-z]{2}))`;
export const A_DIE = new RegExp(DIE, 'i');

/** Dice with the modifiers that are joined to them. */
const TERM = new RegExp(String.raw`${DIE}(?:[a-wyz!<>=][a-wyz!<>=\d]*)?`, 'gi');

export interface Term {
  text: string;
  start: number;
  end: number;
}

export function termsIn(text: string): Term[] {
  return [...text.matchAll(TERM)].map(({ 0: term, index }) => ({ text: term, start: index, end: index + term.length }));
}
