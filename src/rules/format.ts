export const PACK_FORMAT = 1;
export const VERDICTS = ['yes', 'no', 'maybe'] as const;
export type Verdict = (typeof VERDICTS)[number];

/** Wherever a pack takes a list, it also takes a single value. */
export function many<Item>(value: Item | Item[] | undefined): Item[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? value : [value];
}

/** What a pack or a community lets the oracle make up: anything, only fortunes, or nothing. */
export const GUESSES = ['always', 'fortunes', 'never'] as const;
export type Guess = (typeof GUESSES)[number];
