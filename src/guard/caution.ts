/** From the loosest to the strictest. */
export const TACT_LEVELS = ['off', 'standard', 'strict'] as const;
export type Tact = (typeof TACT_LEVELS)[number];

/** The guard's settings. */
export interface Caution {
  tact: Tact;
  /** Words and short phrases that must not be echoed. */
  avoid: readonly string[];
}

export const DEFAULT_TACT: Tact = 'standard';

export function parseTact(text: string): Tact | undefined {
  return TACT_LEVELS.find((level) => level === text.toLowerCase());
}

export function isAtLeast(level: Tact, least: Tact): boolean {
  return TACT_LEVELS.indexOf(level) >= TACT_LEVELS.indexOf(least);
}

export function stricter(level: Tact, other: Tact = level): Tact {
  return isAtLeast(level, other) ? level : other;
}

export const ONLY_CARE: Caution = { tact: 'off', avoid: [] };
