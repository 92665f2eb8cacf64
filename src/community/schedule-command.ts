// /delphi-admin schedule

import type { Steps } from '../common/steps.js';
import { runAsync } from '../common/steps.js';
import { consultSteps } from '../oracle/consult.js';
import { MAX_QUESTION_LENGTH } from '../oracle/question.js';
import { clip } from '../reply/reply.js';
import { listsOf, type SavedList, type Shelf } from '../saved/shelf.js';
import { moveTimer, readTimers, setTimer } from '../store/timers.js';
import { plainText, type RichText } from '../text/parts.js';
import { showTime } from '../text/times.js';
import { whySilent } from './channels.js';
import type { AdminAnswer, AdminContext } from './context.js';
import { nextRun, readWhen, SCHEDULE_USAGE, showWhen } from './schedule-times.js';
import { QUOTAS, Refusal, type Schedule, type Settings } from './settings.js';
import { withDetails } from './teaching.js';

const SHOWN_LENGTH = 60;

const headingOf = (schedule: Schedule): string =>
  `#${schedule.number} ${showWhen(schedule)} in <#${schedule.thread ?? schedule.channel}> => ${clip(plainText(schedule.message), SHOWN_LENGTH)}`;

const stateOf = (schedule: Schedule, now: number): string =>
  schedule.offBecause
    ? `Switched off, after failing: ${schedule.offBecause} Schedule it again to switch it on.`
    : `Next run: ${showTime(nextRun(schedule, now), schedule.zone)}.`;

/** For `list`: how many there are, and any that were switched off. */
export function describeSchedules({ schedules = [] }: Settings, now: number): string[] {
  const off = schedules
    .filter(({ offBecause }) => offBecause)
    .map((each) => `${headingOf(each)}. ${stateOf(each, now)}`);
  return schedules.length > 0 ? [`Schedules: ${schedules.length}. "schedule" shows them.`, ...off] : [];
}

/** Adds a schedule, replacing an identical one. Throws a `Refusal` if the quota is reached. */
export function addSchedule(settings: Settings, added: Omit<Schedule, 'number'>): Schedule {
  const keyOf = (each: Omit<Schedule, 'number'>): string =>
    [each.channel, each.thread, showWhen(each), plainText(each.message)].join();
  const { schedules = [] } = settings;
  const same = schedules.find((each) => keyOf(each) === keyOf(added));
  if (!same && schedules.length >= QUOTAS.schedules)
    throw new Refusal(`A community can have ${QUOTAS.schedules} schedules. Remove one first.`);
  const schedule = { ...added, number: same?.number ?? Math.max(0, ...schedules.map(({ number }) => number)) + 1 };
  settings.schedules = same ? schedules.map((each) => (each === same ? schedule : each)) : [...schedules, schedule];
  return schedule;
}

/** Creates missing timers for enabled schedules, and deletes the timers of removed or disabled ones. */
export async function syncTimers({ communities, community, now }: AdminContext): Promise<void> {
  const { store } = communities;
  const timers = await readTimers(store, `${community}/schedule/`);
  const schedules = (await communities.read(community)).schedules?.filter(({ offBecause }) => !offBecause) ?? [];
  for (const timer of timers)
    if (!schedules.some(({ number }) => `${number}` === timer.id)) await moveTimer(store, timer, undefined);
  for (const schedule of schedules.filter(({ number }) => !timers.some(({ id }) => id === `${number}`)))
    await setTimer(store, { community, kind: 'schedule', id: `${schedule.number}` }, { at: nextRun(schedule, now) });
}

export async function runSchedule(context: AdminContext, when = '', message = ''): Promise<AdminAnswer | string> {
  const { communities, community, now } = context;
  const [, removed] = /^remove #?(\d+)$/i.exec(`${when} ${message}`.trim()) ?? [];
  const answer = removed
    ? await remove(context, Number(removed))
    : when || message
      ? await add(context, when, message)
      : undefined;
  await syncTimers(context);
  if (answer) return answer;
  const { schedules = [] } = await communities.read(community);
  if (schedules.length === 0) return `There are no schedules here. ${SCHEDULE_USAGE}`;
  const lines = schedules.map((each) => `${headingOf(each)}\n${stateOf(each, now)}`);
  return withDetails('"schedule remove NUMBER" removes one of these.', lines.join('\n'));
}

function remove({ communities, community }: AdminContext, number: number): Promise<string> {
  return communities.change(community, (settings) => {
    const schedule = settings.schedules?.find((each) => each.number === number);
    if (!schedule) throw new Refusal(`There is no schedule #${number}. "schedule" lists them.`);
    const left = settings.schedules?.filter((each) => each !== schedule) ?? [];
    settings.schedules = left.length > 0 ? left : undefined;
    return `Removed ${headingOf(schedule)}`;
  });
}

async function add(context: AdminContext, typedWhen: string, typed: string): Promise<string> {
  const { communities, community, parentChannel, now } = context;
  if (!typedWhen || !typed) throw new Refusal(`Something is missing. ${SCHEDULE_USAGE}`);
  if (context.isDirect) throw new Refusal('This is a direct message. Run it in the channel that the posts are for.');
  if (!context.canSchedule) throw new Refusal('I cannot post here by myself. I must be a member of this community.');
  const place = { channel: parentChannel ?? context.channel, thread: parentChannel && context.channel };
  const [when, message] = [readWhen(typedWhen), await context.read(typed)];
  const problem = await dryRun(message, place.channel, context);
  return communities.change(community, (settings) => {
    const schedule = addSchedule(settings, { ...place, ...when, message });
    const warnings = [problem, whySilent(settings, place)].flatMap((each) => (each ? `Warning: ${each}` : []));
    return [`Scheduled ${headingOf(schedule)}`, stateOf(schedule, now), ...warnings].join('\n');
  });
}

/** Throws a `Refusal` for a message that could never be posted. Returns a warning for one that would currently fail. */
async function dryRun(
  message: RichText,
  channel: string,
  { communities, community, random }: AdminContext,
): Promise<string | undefined> {
  if (plainText(message).length > MAX_QUESTION_LENGTH)
    throw new Refusal(`A message can have ${MAX_QUESTION_LENGTH} characters.`);
  const { config, model } = await communities.get(community);
  const [platform] = community.split(':');
  const lists = (): Steps<Shelf<SavedList>> => listsOf(communities.store, community, `${platform}:${channel}`);
  const outcome = await runAsync(consultSteps(await config(channel), message, random, { model, lists }));
  const { asked, draw } = outcome.message;
  if (outcome.concern || asked?.isPrivate)
    throw new Refusal('I would not answer that in public, so it cannot be scheduled.');
  const needsMembers = asked && 'list' in asked.plan && asked.plan.list.sources.some(({ type }) => type !== 'saved');
  if (draw?.plan.kind === 'refused' && !needsMembers) return `For now it would fail: ${plainText(draw.plan.reason)}.`;
  return outcome.type === 'unknown' || outcome.type === 'offer' ? 'For now I have no answer to that.' : undefined;
}
