// `{draw.roll}`: a roll laid out for a busy channel.

import { summarise } from '../draws/kinds.js';
import { type Draw, type RollResult, text } from '../draws/plan.js';
import { authored, echoed, type ReplyPart } from './reply.js';

/** A pack's lists with these names hold what is said after a natural 20 or 1. */
export const NATURAL_LISTS = ['natural-20', 'natural-1'];

const INITIATIVE = /\binit(?:iative)?\b/i;
const DOT = ' · ';

/** Initiative is shown highest first, and any other rolls in the order asked for. */
export const inShownOrder = (rolls: readonly RollResult[], typed: string): readonly RollResult[] =>
  INITIATIVE.test(typed) ? rolls.toSorted((a, b) => b.total - a.total) : rolls;

const totalOf = ({ total, unit }: RollResult): ReplyPart => authored(`**${total}${unit}**`);

function marksOf({ natural, isSuccess }: RollResult): ReplyPart {
  const verdict = isSuccess === undefined ? '' : `${DOT}${isSuccess ? 'success' : 'failure'}`;
  return authored(verdict + (natural ? `${DOT}natural ${natural}` : ''));
}

export function showRoll({ plan, label }: Draw, rolls: readonly RollResult[], roller = 'You'): ReplyPart[] {
  const opening = [...echoed(roller), authored(' rolled')];
  const purpose = label.length > 0 ? echoed(text(DOT, '“', label, '”')) : [];
  const notation = [authored('\n↳ '), ...echoed(summarise(plan))];
  const [only] = rolls;
  if (only && rolls.length === 1 && !only.name) {
    const working = echoed(only.working ? ` → ${only.working}` : []);
    return [...opening, authored(' '), totalOf(only), ...purpose, marksOf(only), ...notation, ...working];
  }
  const lines = rolls.flatMap((each) => [
    authored('\n'),
    ...echoed(each.name ? text(each.name, ': ') : []),
    totalOf(each),
    marksOf(each),
    ...echoed(each.working ? DOT + each.working : []),
  ]);
  return [...opening, ...purpose, ...lines, ...notation];
}
