// Draw outcomes whose replies do not come from a pack's rule.

import { joinWithAnd, presentItems } from '../draws/lists/items.js';
import { keyOf } from '../draws/lists/naming.js';
import { type PlanOf, text } from '../draws/plan.js';
import { isLive, listNamed, titleOf, writeLists } from '../saved/lists.js';
import { MAX_LISTS } from '../saved/shelf.js';
import { holdersOf, takeNextTurn } from '../saved/turns.js';
import { plainText } from '../text/parts.js';
import { receiptUnder } from './compose.js';
import type { Context } from './context.js';
import { notice, type Outcome } from './outcome.js';

const NO_LIST = 'I keep turns for one saved list or one role. Save a list first, as in “save hosts as Ann, Bo, Cy”.';
const TOO_MANY_LISTS = `No turn was taken: this channel has ${MAX_LISTS} lists, which is the most. Delete one first.`;

export const refusing = (reason: string, { message }: Context): Outcome => ({
  ...notice('draw-refused', text(reason), message),
  isRefusal: true,
});

/** An outcome with no reply: the bot carries it out and writes one. */
export const delegateToBot = (type: 'sign-up' | 'raffle' | 'exchange', { message, stored }: Context): Outcome => ({
  type,
  message,
  turn: { rule: type },
  reply: [],
  ...(stored.raffleCommand && { raffleCommand: stored.raffleCommand }),
});

export function nextTurn(plan: PlanOf<'turn'>, context: Context): Outcome {
  const { message, stored, owner, resources } = context;
  const { lists } = stored;
  const [source, another] = plan.list.sources;
  const name = source?.type === 'role' ? keyOf([source.role]) : source?.type === 'saved' ? source.name : '';
  const list = lists && !another ? listNamed(lists, name) : undefined;
  if (!list || !lists) return refusing(NO_LIST, context);
  if (lists.entries.filter(isLive).length > MAX_LISTS) return refusing(TOO_MANY_LISTS, context);
  const present = new Set(presentItems(plan.list).map(keyOf));
  // Compare by the plan's item at the same index: a saved item may include a weight, which changes its key.
  const takers = list.items.filter((_, place) => present.has(keyOf(plan.list.items[place] ?? [])));
  const after = (plan.count ?? 1) > 0 && takeNextTurn(list, takers, plan, resources.now);
  if (!after) return refusing('No turn was taken: there are too few left who can take it.', context);
  const holders = holdersOf(after);
  const label = message.draw?.label ?? [];
  const shown = joinWithAnd(holders);
  const stop = /[.?!]$/.test(plainText(shown)) ? '' : '.';
  const outcome = notice('next-turn', text('Next from ', titleOf(list), ': ', shown, stop), message);
  const results = holders.map(plainText);
  return {
    ...outcome,
    reply: [...outcome.reply, ...(label.length > 0 ? receiptUnder(text('“', label, '”')) : [])],
    turn: { rule: 'next-turn', question: message.content, draw: message.asked, picked: results },
    effects: [writeLists(lists, [after], resources.now)],
    isPrivate: message.draw?.isPrivate,
    plan,
    results,
    holders,
    owner,
  };
}
