// One run of a schedule: its message is answered as if a member had sent it.

import { digest } from '../common/digest.js';
import { whySilent } from '../community/channels.js';
import { nextRun } from '../community/schedule-times.js';
import type { Schedule } from '../community/settings.js';
import { asking } from '../oracle/request.js';
import { clip } from '../reply/reply.js';
import { moveTimer, setTimer, type Timer } from '../store/timers.js';
import { plainText } from '../text/parts.js';
import { type Incoming, PlatformError } from './adapter.js';
import { consult, postingOf } from './answering.js';
import { contextOf, type Scope, withPings } from './context.js';
import { platformKey } from './services.js';

const MAX_LATE_MS = 3_600_000;
const MAX_FAILURES = 3;
const REASON_LENGTH = 200;

export async function onScheduleTimer(timer: Timer, scope: Scope): Promise<void> {
  const { adapter, services, communityId: community } = scope;
  const { store, communities, now } = services;
  // Checked first, so that the processes of other shards do not read the settings at every poll.
  if (!adapter.outletFor?.({ id: '', community, channel: '' })) return;
  const settings = await communities.read(timer.community);
  const schedule = settings.schedules?.find(({ number, offBecause }) => `${number}` === timer.id && !offBecause);
  if (!schedule) return void (await moveTimer(store, timer, undefined));
  const dueAt = timer.at > now() - MAX_LATE_MS ? timer.at : nextRun(schedule, now() - MAX_LATE_MS);
  const { channel, thread } = schedule;
  const place = { id: digest(`${timer.community} ${timer.id} ${dueAt}`), community, channel, thread };
  const outlet = adapter.outletFor(place);
  // Claim the run with a compare-and-swap on the timer, before posting, so that a crash cannot cause a second post.
  if (!outlet || !(await moveTimer(store, timer, nextRun(schedule, now())))) return;
  if (dueAt > now() || whySilent(settings, place)) return;
  const incoming: Incoming = {
    ...place,
    ...outlet,
    user: `schedule-${community}-${timer.id}`,
    content: schedule.message,
    form: 'addressed',
    name: async () => undefined,
  };
  const problem = await post(schedule, incoming, scope).catch((error) => {
    services.monitor.error(adapter.platform, 'platform', error);
    return error instanceof PlatformError ? error.message : 'The post could not be sent.';
  });
  const failures = problem ? (timer.failures ?? 0) + 1 : undefined;
  if (failures !== timer.failures) await setTimer(store, timer, { failures });
  if (!problem || (failures ?? 0) < MAX_FAILURES) return;
  await communities.change(timer.community, ({ schedules = [] }) => {
    for (const each of schedules) if (each.number === schedule.number) each.offBecause = clip(problem, REASON_LENGTH);
  });
}

/** Posts the answer. Returns its text if it was a refusal or a failure, and otherwise undefined. */
async function post({ message, channel }: Schedule, incoming: Incoming, scope: Scope): Promise<string | undefined> {
  const { adapter, services } = scope;
  const context = contextOf(
    adapter,
    services,
    incoming,
    await services.communities.get(platformKey(adapter.platform, incoming.community)),
  );
  const [request, config] = [asking(message), await context.community.config(channel)];
  const outcome = await consult(request, config, context);
  // `isFromOtherUser` keeps it from counting as a miss or notifying a role.
  const posting = await postingOf(outcome, { ...request, isFromOtherUser: true }, config, context);
  const isRefusal = outcome.isRefusal || ['failure', 'declined', 'unknown'].includes(outcome.type);
  await incoming.send(withPings(posting, outcome.holders?.flat() ?? [], scope));
  return isRefusal ? plainText(posting.reply) : undefined;
}
