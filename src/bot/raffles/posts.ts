// How a raffle is shown.

import { describe } from '../../draws/kinds.js';
import { joinWithAnd } from '../../draws/lists/items.js';
import { text } from '../../draws/plan.js';
import { joinedIn } from '../../draws/raffles.js';
import type { Caution } from '../../guard/caution.js';
import { withSafeName } from '../../guard/guard.js';
import { authored, echoed } from '../../reply/reply.js';
import { counted } from '../../text/counted.js';
import type { Part, RichText } from '../../text/parts.js';
import { timePart } from '../../text/times.js';
import type { Adapter, Posting } from '../adapter.js';
import { raffleButtons } from '../buttons.js';
import { platformKey } from '../services.js';
import type { Entrant, Raffle } from './records.js';

export const prizeOf = ({ draw }: Raffle): RichText => joinedIn(draw.plan)?.prize ?? [];

/** "the raffle for a key" */
export const titleOf = (raffle: Raffle): RichText =>
  prizeOf(raffle).length > 0 ? text('the raffle for ', prizeOf(raffle)) : text('the raffle');

export function personOf({ user, name }: Entrant, adapter: Adapter, caution: Caution): Part {
  const id = user.slice(platformKey(adapter.platform, '').length);
  return withSafeName({ text: name, entity: adapter.entityOf?.(id) ?? { kind: 'person', aliases: [id] } }, caution);
}

/** Describes a closed raffle's result. `show` formats an entrant for display. */
export function stateOf(raffle: Raffle, entries: readonly Entrant[], show: (entrant: Entrant) => Part): RichText {
  const winners = entries.filter(({ ticket }) => raffle.winners.includes(ticket)).map((each) => [show(each)]);
  if (raffle.closed?.isCancelled) return text('It was cancelled.');
  return winners.length > 0 ? text('It was won by ', joinWithAnd(winners), '.') : text('It has closed.');
}

export function postOf(raffle: Raffle, entries: readonly Entrant[], show: (entrant: Entrant) => Part): Posting {
  const { draw, endsAt, closed, id } = raffle;
  const { role } = joinedIn(draw.plan) ?? {};
  const host = entries.find(({ ticket }) => ticket === raffle.host);
  const isPlain = draw.plan.kind === 'pick' && draw.plan.list.without.length + draw.plan.list.items.length === 0;
  const terms = text(
    isPlain && 'count' in draw.plan ? counted(draw.plan.count ?? 1, 'winner') : describe(draw.plan),
    draw.label.length > 0 ? text(' · “', draw.label, '”') : '',
    role ? text(' · for ', [role]) : '',
    host ? text(' · hosted by ', [show(host)]) : '',
  );
  const count = counted(entries.filter(({ isOut }) => !isOut).length, 'entrant');
  const end = endsAt
    ? text('It ends on ', [timePart(endsAt)], '.')
    : text('The host presses Draw when everyone is in.');
  const title =
    prizeOf(raffle).length > 0 ? [authored('**Raffle:** '), ...echoed(prizeOf(raffle))] : [authored('**Raffle**')];
  return {
    reply: [...title, ...echoed(text('\n', terms, `\n${count}. `, closed ? stateOf(raffle, entries, show) : end))],
    isPrivate: false,
    buttons: closed ? [] : raffleButtons(id),
  };
}
