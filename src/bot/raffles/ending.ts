import { whySilent } from '../../community/channels.js';
import { moveTimer, type Timer } from '../../store/timers.js';
import type { Scope } from '../context.js';
import { raffleScope } from './actions.js';
import { drawRaffle } from './drawing.js';
import { Raffles, WEEK_MS } from './records.js';

/** Draws a raffle at its end, and deletes it a week after it closed. */
export async function onRaffleTimer(timer: Timer, scope: Scope): Promise<void> {
  const { adapter, services, communityId } = scope;
  const { store, communities, now } = services;
  const raffles = new Raffles(store, timer.community);
  const raffle = await raffles.read(timer.id);
  if (raffle?.endsAt && !raffle.closed) {
    const outlet = adapter.outletFor?.({ ...raffle, community: communityId });
    // With no outlet, leave it to the process that has one, for up to a week.
    if (!outlet && now() < raffle.endsAt + WEEK_MS) return;
    const community = await communities.get(timer.community);
    const { caution } = await community.config(raffle.channel);
    const posting = await drawRaffle(raffle.id, raffleScope(scope, caution), true);
    if (posting && !whySilent(community, raffle)) await outlet?.send(posting);
    return;
  }
  const keptUntil = (raffle?.closed?.at ?? 0) + WEEK_MS;
  if (now() >= keptUntil) await raffles.delete(timer.id);
  await moveTimer(store, timer, now() < keptUntil ? keptUntil : undefined);
}
