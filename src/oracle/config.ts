import type { Caution, Tact } from '../guard/caution.js';
import type { Guess } from '../match/rule.js';
import type { Rulebook } from '../match/rulebook.js';

/** How the oracle speaks in one place. */
export interface Config {
  /** Earlier ones outrank later ones. */
  rulebooks: readonly Rulebook[];
  caution: Caution;
  guess: Guess;
}

/** A pack by itself, with no community's additions. */
export function configOf(rulebook: Rulebook, tact: Tact): Config {
  return { rulebooks: [rulebook], caution: { tact, avoid: [] }, guess: rulebook.guess };
}
