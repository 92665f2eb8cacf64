import type { SavedRolls } from '../dice/terms.js';
import type { Draw } from '../plan.js';
import type { Scanner } from './scanner.js';

/** A reader's claim to a message. */
export interface Claim {
  /** The token that orders the draw. The earliest order is read first, and a draw with none is read last. */
  at: number | undefined;
  /** Undefined if it is no such draw after all. Throws a `Refusal` if it is one, and cannot be read. */
  read(): Draw | undefined;
}

export type Reader = (scanner: Scanner, savedRolls?: SavedRolls) => Claim | undefined;
