import type { Caution, Tact } from '../guard/caution.js';
import type { Guess } from '../match/rule.js';
import type { Rulebook } from '../match/rulebook.js';

/** The rules and settings that a turn runs under. */
export interface Config {
  /** Highest priority first. */
  rulebooks: readonly Rulebook[];
  caution: Caution;
  guess: Guess;
}

/** The config for a pack alone, with no community additions. */
export function configOf(rulebook: Rulebook, tact: Tact): Config {
  return { rulebooks: [rulebook], caution: { tact, avoid: [] }, guess: rulebook.guess };
}
