import { NUMBER, numberFrom } from '../english/words/numbers.js';

const REPEATED = new RegExp(`(${NUMBER}) (?:more )?times\\b|\\btwice\\b`);

/** In "flip a coin, heads I run 3 times a week", the count belongs to the stakes. */
const STAKES = /\b(?:i|we|he|she|they|if|heads|tails|loser|winner)\b.*/i;

export const withoutStakes = (text: string): string =>
  text.replace(/(?<=\b(?:roll|flip|toss)\b).*/i, (rest) => rest.replace(STAKES, ''));

/** "six times", "twice" */
export function timesIn(text: string): number | undefined {
  const repeated = REPEATED.exec(withoutStakes(text));
  return repeated ? numberFrom(repeated[1] ?? 'two') : undefined;
}
