import { keyOf } from '../draws/lists/naming.js';
import type { RichText } from '../text/parts.js';
import type { SavedList } from './shelf.js';

/**
 * Gives the turn to whichever of those present has waited longest, so someone who was away is first on their return.
 * Undefined if that would be the same one twice running. `isRetry` gives the last turn back if its taker is not present.
 */
export function takeNextTurn(
  list: SavedList,
  present: readonly RichText[],
  isRetry: boolean,
): { next: RichText; turns: string[] } | undefined {
  const last = list.turns.at(-1);
  const isGivenBack = isRetry && !present.some((item) => keyOf(item) === last);
  const turns = isGivenBack ? list.turns.slice(0, -1) : list.turns;
  const [next] = present.toSorted((a, b) => turns.indexOf(keyOf(a)) - turns.indexOf(keyOf(b)));
  if (!next || (keyOf(next) === turns.at(-1) && list.items.length > 1)) return undefined;
  return { next, turns: [...turns.filter((key) => key !== keyOf(next)), keyOf(next)] };
}
