// Ratings and odds. They are random claims about a subject, so they count as guesses, and `gate` does not apply.

import { randomBetween } from '../common/random.js';
import type { Reader } from './grammar/reader.js';
import { phrase, type Scanner } from './grammar/scanner.js';
import { MAX_NUMBER, RANGE } from './numbers.js';
import { type Draw, type Kind, type PlanOf, Refusal, text } from './plan.js';

const CHANCES = '(?:odds|chances?|probability|likelihood)';
const ASKS_FOR_ODDS = phrase(
  String.raw`(?:what\S*|give me|tell me) (?:\S+ ){0,3}?${CHANCES}|${CHANCES} (?:of|that|i|we|on)|how likely`,
  'percent chance',
  'what percent(?:age)?(?<isFact> of)?',
);
const RATING = phrase(
  String.raw`rate(?= \S)(?! limit| of )|(?:score|grade) (?:me|my|our|this|that|the|it)`,
  String.raw`give (?:\S+ ){1,8}?(?:rating|score)`,
  '(?:how|what) (?:do|would) you (?:rate|score)',
);
const OUT_OF = phrase(String.raw`(?:out of|(?<!\d )/) (?<top>\d+)`);
const A_RANGE = phrase(RANGE);
const DEGREE_QUESTION = phrase(String.raw`(?<=^|[.!?,\d] )(?:how(?! do| can| to)|what(?! is -?\d)|what's(?! -?\d))`);
const DEFAULT_SCALE = { low: 0, high: 10 };
const STARS = { low: 1, high: 5 };
/** Excludes 0 and 100, which would read as certainty. */
const PERCENTAGES = { low: 1, high: 99 };

/** "rate my idea", "how cool am I on a scale of 1 to 5?", "what are the odds?" */
export const readGuess: Reader = (scanner) => {
  const odds = scanner.order(ASKS_FOR_ODDS);
  const scale = scaleAsked(scanner, odds !== undefined);
  const standing = odds?.groups.isFact ? 'fact' : 'fortune';
  const draw: Draw = { plan: scale ? { kind: 'rating', ...scale } : { kind: 'odds' }, label: [], standing };
  return (scale || odds) && { at: (odds ?? scanner.order(RATING))?.start, read: () => draw };
};

function scaleAsked(scanner: Scanner, asksForOdds: boolean): { low: number; high: number } | undefined {
  const found = scanner.search(A_RANGE);
  const ends = [Number(found?.groups.low), Number(found?.groups.high)];
  const range = found && { low: Math.min(...ends), high: Math.max(...ends) };
  const top = scanner.search(OUT_OF)?.groups.top;
  const has = (word: string): boolean => scanner.tokens.some((token) => token.word === word);
  const isAtAnEdge =
    found && (found.start === 0 || scanner.tokens.slice(found.end).every(({ type }) => type === 'mark'));
  const scale = top ? { low: 0, high: Number(top) } : has('scale') || isAtAnEdge ? range : undefined;
  if (scanner.order(RATING)) return scale ?? range ?? (has('stars') ? STARS : DEFAULT_SCALE);
  if (asksForOdds) return top || has('scale') ? scale : undefined;
  return scale && (top || scale.low <= 1) && (has('scale') || scanner.search(DEGREE_QUESTION)) ? scale : undefined;
}

export const rating: Kind<PlanOf<'rating'>> = {
  placeholder: () => 'draw.rating',
  describe: ({ low, high }) => text(`rate from ${low} to ${high}`),
  check({ low, high }) {
    if (Math.max(-low, high) > MAX_NUMBER) throw new Refusal(`numbers stop at ${MAX_NUMBER.toLocaleString('en')}`);
  },
  perform({ low, high }, random) {
    const value = randomBetween(low, high, random);
    return { text: text(`${value} out of ${high}`), results: [value] };
  },
};

export const odds: Kind<PlanOf<'odds'>> = {
  placeholder: () => 'draw.odds',
  describe: () => text('give me the odds'),
  perform(_, random) {
    const value = randomBetween(PERCENTAGES.low, PERCENTAGES.high, random);
    return { text: text(`${value}%`), results: [value] };
  },
};
