import { levenshtein } from '../../common/on-demand.js';

/** A shorter word is one slip away from too many others. */
const LETTERS_FOR = { aSwap: 4, oneSlip: 5, twoSlips: 9 };

const lettersOf = (word: string): string => [...word].sort().join('');

/** Whether `typed` could be a slip of the fingers for `meant`. The first letter is seldom the wrong one. */
export function isTypoOf(typed: string, meant: string): boolean {
  const slips = typed.length >= LETTERS_FOR.twoSlips ? 2 : typed.length >= LETTERS_FOR.oneSlip ? 1 : 0;
  if (typed[0] !== meant[0] || Math.abs(typed.length - meant.length) > slips) return false;
  const edits = levenshtein().distance(typed, meant);
  // Two letters swapped count as two edits, but are one slip.
  return edits <= slips || (edits === 2 && typed.length >= LETTERS_FOR.aSwap && lettersOf(typed) === lettersOf(meant));
}
