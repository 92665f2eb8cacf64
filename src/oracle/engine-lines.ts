import type { Dealer } from '../reply/decks.js';
import { fill } from '../reply/fill.js';
import { authored } from '../reply/reply.js';
import type { Config } from './config.js';
import { belowOwnLine } from './offers.js';
import type { Outcome } from './outcome.js';

/** One of the engine's own replies, in the pack's or the community's words if they have some. */
export function inOwnWords(outcome: Outcome, { rulebooks }: Config, dealer: Dealer): Outcome {
  const { rule, offers = [] } = outcome.turn;
  const rulebook = outcome.match ? undefined : rulebooks.find(({ engineLines }) => engineLines.has(rule));
  const lines = rulebook?.engineLines.get(rule);
  if (!rulebook || !lines) return outcome;
  const line = fill(dealer.draw(lines), { lists: rulebook.lists, lookUp: () => [], dealer });
  return { ...outcome, reply: [...line, ...belowOwnLine(rule, offers).map((below) => authored(`\n${below}`))] };
}

/** Whether the community or its pack has its own words for "I do not know". */
export const hasOwnLine = ({ rulebooks }: Config): boolean =>
  rulebooks.some(({ engineLines }) => engineLines.has('dont-know'));
