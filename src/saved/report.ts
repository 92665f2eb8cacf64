import { joinWithAnd } from '../draws/lists/items.js';
import { indexByName } from '../draws/lists/naming.js';
import { type Piece, Refusal, text } from '../draws/plan.js';
import { type Part, plainText, type RichText } from '../text/parts.js';
import type { Lists } from './lists.js';
import type { SavedRequest } from './requests.js';
import type { SavedRoll, Shelf, Write } from './shelf.js';

/** The state that a request on a saved roll or list reads. */
export interface Saved {
  rolls: Shelf<SavedRoll>;
  lists: Lists;
  /** The user that "me" refers to. */
  asker: Part | undefined;
  now: number;
}

/** A request's reply and write, or its refusal. The text includes user input, so all of it is treated as an echo. */
export interface Report {
  text: RichText;
  isRefusal?: boolean;
  write?: Write;
  /** The items that the reply shows as having the turn. */
  holders?: RichText[];
}

/** Returns undefined if the message is about something else: "show me the money". May throw a `Refusal`. */
export type Edit = (request: SavedRequest, saved: Saved) => Report | undefined;

export const textReport = (...pieces: Piece[]): Report => ({ text: text(...pieces) });

export const isTheAsker = (typed: RichText): boolean => /^(?:me|myself|my|i)$/i.test(plainText(typed));

export function requireAsker({ asker }: Saved): RichText {
  if (!asker) throw new Refusal('I do not know who “me” is here. Type the name');
  return [asker];
}

/** The items that a name, a mention or "me" stands for. */
export function itemsNamed(items: readonly RichText[], typed: RichText, saved: Saved): RichText[] {
  const matching = indexByName(items);
  const literal = matching(typed);
  return literal.length === 0 && isTheAsker(typed) ? matching(requireAsker(saved)) : literal;
}

export function requireItem(items: readonly RichText[], typed: RichText, saved: Saved): RichText {
  const [item, another] = itemsNamed(items, typed, saved);
  if (!item || another) throw new Refusal('I cannot tell which of ', joinWithAnd(items), ' is “', typed, '”');
  return item;
}
