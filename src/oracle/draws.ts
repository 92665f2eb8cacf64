// The outcomes of draws that the engine words itself.

import { presentItems } from '../draws/lists/items.js';
import { type PlanOf, text } from '../draws/plan.js';
import { authored } from '../reply/reply.js';
import { named, replacing } from '../saved/shelf.js';
import { takeNextTurn } from '../saved/turns.js';
import { plainText } from '../text/parts.js';
import { receiptUnder } from './compose.js';
import type { Context } from './context.js';
import { notice, type Outcome } from './outcome.js';

const JOIN = 'Press Join to be in the draw. Whoever asked presses Draw when everyone is in.';

export const refusing = (reason: string, { message }: Context): Outcome =>
  notice('draw-refused', text(reason), message);

export function signUp({ message }: Context): Outcome {
  const receipt = message.asked?.label.length ? receiptUnder(text('“', message.asked.label, '”')) : [];
  return { type: 'sign-up', message, turn: { rule: 'sign-up' }, reply: [authored(JOIN), ...receipt] };
}

export function nextTurn(plan: PlanOf<'turn'>, context: Context): Outcome {
  const { message, stored, owner } = context;
  const [source] = plan.list.sources;
  const list = stored.lists && source?.type === 'saved' ? named(stored.lists, source.name) : undefined;
  if (!list || !stored.lists)
    return refusing('I keep turns only for a saved list. Save one first, as in “save hosts as Ann, Bo, Cy”.', context);
  const taken = takeNextTurn(list, presentItems(plan.list), plan.isRetry === true);
  if (!taken) return refusing('No turn was taken: the only one left had the last turn.', context);
  const label = message.draw?.label ?? [];
  const outcome = notice('next-turn', text(`Next from ${list.name}: `, taken.next, '.'), message);
  const results = [plainText(taken.next)];
  return {
    ...outcome,
    reply: [...outcome.reply, ...(label.length > 0 ? receiptUnder(text('“', label, '”')) : [])],
    turn: { rule: 'next-turn', question: message.content, draw: message.asked, picked: results },
    effects: [replacing(stored.lists, list.name, { ...list, turns: taken.turns })],
    plan,
    results,
    owner,
  };
}
