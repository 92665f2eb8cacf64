import type { Dealer } from '../reply/decks.js';
import { fill } from '../reply/fill.js';
import { authored } from '../reply/reply.js';
import type { Config } from './config.js';
import { offerLines } from './offers.js';
import type { Outcome } from './outcome.js';

/** Replaces a built-in reply with the community's or the pack's custom line, if there is one. */
export function withCustomLine(outcome: Outcome, { rulebooks }: Config, dealer: Dealer): Outcome {
  const { rule, offers = [] } = outcome.turn;
  const rulebook = outcome.match ? undefined : rulebooks.find(({ engineLines }) => engineLines.has(rule));
  const lines = rulebook?.engineLines.get(rule);
  if (!rulebook || !lines) return outcome;
  const line = fill(dealer.draw(lines), { lists: rulebook.lists, lookUp: () => [], dealer });
  return { ...outcome, reply: [...line, ...offerLines(rule, offers).map((below) => authored(`\n${below}`))] };
}

/** Whether the community or its pack has a custom "I do not know" line. */
export const hasCustomDontKnow = ({ rulebooks }: Config): boolean =>
  rulebooks.some(({ engineLines }) => engineLines.has('dont-know'));
