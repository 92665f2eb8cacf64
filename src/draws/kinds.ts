// Operations on a parsed plan: filling, checking, describing and performing it.

import type { Random } from '../common/random.js';
import type { RichText } from '../text/parts.js';
import { cards } from './cards.js';
import { coins } from './coins.js';
import { notationOf } from './dice/expression.js';
import { dice } from './dice/kind.js';
import { odds, rating } from './guesses.js';
import { filled, type Known } from './lists/filling.js';
import { describeList, summariseList } from './lists/items.js';
import { exchange, oneOfEach, pairs } from './lists/pairs.js';
import { order, pick } from './lists/picks.js';
import { teams } from './lists/teams.js';
import { numbers } from './numbers.js';
import { type Draw, type Drawn, type Kind, orRefused, type Plan, type PlanOf, text } from './plan.js';

/** Available for any message, because packs match a single toss by its words and without a plan. */
export const COIN = 'draw.coin';
/** A roll as a whole reply: who rolled, the total, the label and the dice. Valid wherever `draw.dice` is. */
export const ROLL = 'draw.roll';
export const DRAW_PLACEHOLDERS = 'dice roll number numbers coins coin cards rating odds picks order teams pairs limit'
  .split(' ')
  .map((name) => `draw.${name}`);

const KINDS: { [Name in Plan['kind']]: Kind<PlanOf<Name>> } = {
  dice,
  numbers,
  coins,
  cards,
  rating,
  odds,
  pick,
  order,
  teams,
  pairs,
  exchange,
  'one-of-each': oneOfEach,
  // A turn is not random. The engine takes it from the saved list and builds the reply.
  turn: {
    placeholder: () => '',
    describe: ({ list, count = 1 }) => text(count === 1 ? 'next from ' : `next ${count} from `, describeList(list)),
    summarise: ({ list }) => summariseList(list),
    perform: () => ({ text: [], results: [] }),
  },
  refused: {
    placeholder: () => 'draw.limit',
    describe: () => [],
    perform: ({ reason }) => ({ text: reason, results: [] }),
  },
};

const kindOf = (plan: Plan): Kind<Plan> => KINDS[plan.kind] as Kind<Plan>;

export const placeholderOf = (plan: Plan): string => kindOf(plan).placeholder(plan);
export const shows = (placeholder: string, plan: Plan): boolean =>
  placeholder === placeholderOf(plan) || (placeholder === ROLL && plan.kind === 'dice');
export const describe = (plan: Plan): RichText => kindOf(plan).describe(plan);
export const summarise = (plan: Plan): RichText => (kindOf(plan).summarise ?? describe)(plan);
export const perform = (plan: Plan, random: Random): Drawn => kindOf(plan).perform(plan, random);

/** Fills and checks the draw, and returns it or its refusal. Undefined if it is tentative and its list is not saved. */
export function prepareDraw(draw: Draw, known: Known = {}): Draw | undefined {
  if (draw.standing === 'tentative' && !known.saved) return undefined;
  const standing = draw.standing === 'tentative' ? 'order' : draw.standing;
  return orRefused(() => {
    const plan = 'list' in draw.plan ? filled(draw.plan, known) : draw.plan;
    kindOf(plan).check?.(plan);
    return { ...draw, plan, standing };
  }, standing);
}

/** Whether the draw has a label, weights, exclusions or sources, which the result alone would not show. */
export function needsAReceipt({ plan, label }: Draw): boolean {
  const list = 'list' in plan ? plan.list : undefined;
  return label.length > 0 || Boolean(list && (list.weights || list.without.length > 0 || list.sources.length > 0));
}

/** What was understood, and the words that were not applied: `1d20+5 · “stealth”`. */
export function receiptOf({ plan, label }: Draw): RichText {
  return text(summarise(plan), label.length > 0 ? text(' · “', label, '”') : '');
}

/** Whether the plan contains user text, which the guard must check. */
export function hasUserText(plan: Plan): boolean {
  if (plan.kind === 'dice')
    return plan.rolls.some(({ name, expression }) => name || notationOf(expression).includes('['));
  return plan.kind === 'cards' ? plan.players.length > 0 : plan.kind !== 'numbers' && plan.kind !== 'coins';
}
