import type { SavedRolls } from '../dice/terms.js';
import type { Draw } from '../plan.js';
import type { Scanner } from './scanner.js';

/** A reader's possible match for a message. */
export interface Candidate {
  /** The index of the token that requests the draw. Candidates are tried in this order, and those with none last. */
  at: number | undefined;
  /** Undefined if the message is not this kind of draw. Throws a `Refusal` if it is, but cannot be parsed. */
  read(): Draw | undefined;
}

export type Reader = (scanner: Scanner, savedRolls?: SavedRolls) => Candidate | undefined;
