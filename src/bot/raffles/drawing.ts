// Draws a raffle, and replaces a winner. Each is one compare-and-swap, so only one replica's change applies.

import { randomIndex } from '../../common/random.js';
import { perform, prepareDraw, receiptOf } from '../../draws/kinds.js';
import { joinWithAnd } from '../../draws/lists/items.js';
import { indexByName, keyOf } from '../../draws/lists/naming.js';
import { ASKER } from '../../draws/lists/remarks.js';
import { type Draw, type ListPlan, text } from '../../draws/plan.js';
import { receiptUnder } from '../../oracle/compose.js';
import { echoed } from '../../reply/reply.js';
import { counted } from '../../text/counted.js';
import { type Part, plainText, type RichText } from '../../text/parts.js';
import type { Posting } from '../adapter.js';
import { replaceButton } from '../buttons.js';
import { notice, type Scope, withPings } from '../context.js';
import { drawGiftExchange } from '../secrets.js';
import { titleOf } from './posts.js';
import type { Entrant, Raffle, Raffles } from './records.js';

export interface RaffleScope extends Scope {
  raffles: Raffles;
  show(entrant: Entrant): Part;
}

/** With more winners than this there are no Replace buttons, and a winner is replaced by message. */
const MAX_REPLACE_BUTTONS = 10;

const announcement = (words: RichText): Posting => ({ reply: echoed(words), isPrivate: false, buttons: [] });

/** The entrants, except those whom the host excluded. */
async function eligible({ id, draw, host }: Raffle, { raffles, show }: RaffleScope): Promise<Map<RichText, Entrant>> {
  const entrants = (await raffles.entries(id)).filter(({ isOut }) => !isOut);
  const people = new Map<RichText, Entrant>(entrants.map((each) => [[show(each)], each]));
  const { without } = (draw.plan as ListPlan).list;
  const named = indexByName([...people.keys()]);
  const leavesOutTheHost = without.some((name) => plainText(name) === plainText(ASKER));
  for (const person of without.flatMap(named)) people.delete(person);
  for (const [person, { ticket }] of people) if (leavesOutTheHost && ticket === host) people.delete(person);
  return people;
}

/** Prepares the raffle's draw for these members. If there are fewer members than prizes, all win. */
function drawAmong({ draw }: Raffle, members: RichText[]): Draw | undefined {
  const asked = draw.plan as ListPlan;
  const plan = { ...asked, list: { ...asked.list, without: [] } };
  if (plan.kind === 'pick' && !plan.mayRepeat)
    plan.count = Math.min(plan.count, members.length + plan.list.items.length);
  return prepareDraw({ ...draw, plan }, { members });
}

/**
 * Draws the raffle and returns the announcement. If it cannot be drawn, a private posting says why and it stays open,
 * unless `isDue`, which closes it and announces the reason. Undefined if it had closed already.
 */
export async function drawRaffle(id: string, scope: RaffleScope, isDue: boolean): Promise<Posting | undefined> {
  const { now, random } = scope.services;
  const announce = await scope.raffles.change(
    id,
    async (raffle): Promise<(() => Posting | Promise<Posting>) | undefined> => {
      if (raffle.closed) return undefined;
      const people = await eligible(raffle, scope);
      const draw = people.size > 0 ? drawAmong(raffle, [...people.keys()]) : undefined;
      const plan = draw?.plan ?? { kind: 'refused', reason: text('nobody has joined') };
      if (plan.kind === 'refused' && !isDue) return () => notice(echoed(text('Nothing was drawn: ', plan.reason, '.')));
      raffle.closed = { at: now() };
      if (!draw || plan.kind === 'refused')
        return () =>
          announcement(text('Nothing was drawn in ', titleOf(raffle), ': ', perform(plan, random).text, '.'));
      if (plan.kind === 'exchange') return () => drawExchangeOrReopen(id, draw, scope, isDue);
      const drawn = perform(plan, random);
      if (plan.kind !== 'pick')
        return () => ({
          ...announcement([]),
          reply: [...echoed(text('Drawn:\n', drawn.text)), ...receiptUnder(receiptOf(draw))],
        });
      const chosen = new Set(drawn.text.flatMap((part) => (part.entity ? keyOf([part]) : [])));
      const winners = [...people].flatMap(([person, entrant]) => (chosen.has(keyOf(person)) ? entrant : []));
      raffle.winners = winners.map(({ ticket }) => ticket);
      const verb = plan.count > 1 ? ' win ' : ' wins ';
      return () =>
        withWinners(
          text(drawn.text, verb, titleOf(raffle), `, out of ${counted(people.size, 'entrant')}.`),
          id,
          winners,
          scope,
        );
    },
  );
  return announce?.();
}

async function drawExchangeOrReopen(id: string, draw: Draw, scope: RaffleScope, isDue: boolean): Promise<Posting> {
  const posting = await drawGiftExchange(id, draw, scope);
  // A private posting is a refusal, so nothing was drawn.
  if (posting.isPrivate && !isDue)
    await scope.raffles.change(id, (raffle) => Object.assign(raffle, { closed: undefined }));
  return posting;
}

function withWinners(words: RichText, id: string, winners: readonly Entrant[], scope: RaffleScope): Posting {
  const buttons = winners.map((each) => replaceButton(scope.show(each).text, id, each.ticket));
  const posting = { ...announcement(words), buttons: buttons.length <= MAX_REPLACE_BUTTONS ? buttons : [] };
  return withPings(posting, winners.map(scope.show), scope);
}

/** `which` is the winner's ticket, or their name. It may be empty if there is only one. */
export function replaceWinner(id: string, which: string | RichText, scope: RaffleScope): Promise<Posting | undefined> {
  return scope.raffles.change(id, async (raffle) => {
    const people = await eligible(raffle, scope);
    const winners = [...people].filter(([, { ticket }]) => raffle.winners.includes(ticket)).map(([person]) => person);
    const named =
      typeof which === 'string'
        ? [which]
        : which.length > 0
          ? indexByName(winners)(which).map((person) => people.get(person)?.ticket)
          : raffle.winners;
    const [ticket = '', another] = named;
    if (another || !raffle.winners.includes(ticket)) {
      const hint = winners[0]
        ? text('Say “replace NAME in the raffle”, for one of ', joinWithAnd(winners), '.')
        : 'It has no winner.';
      return notice(echoed(text('Nobody was replaced. ', hint)));
    }
    const hasWon = new Set([...raffle.winners, ...raffle.replaced]);
    const left = [...people.values()].filter((each) => !hasWon.has(each.ticket));
    const next = left[randomIndex(left.length, scope.services.random)];
    if (!next) return notice('Nobody was replaced, because everyone who joined has won already.');
    raffle.winners = raffle.winners.map((each) => (each === ticket ? next.ticket : each));
    raffle.replaced.push(ticket);
    const old = winners.find((person) => people.get(person)?.ticket === ticket) ?? 'an earlier winner';
    return withWinners(
      text([scope.show(next)], ' wins ', titleOf(raffle), ', in place of ', old, '.'),
      id,
      [next],
      scope,
    );
  });
}
