// When a schedule runs: "Monday 9:00 Europe/Paris".

import { Cron } from 'croner';
import { indexByPrefix, WEEKDAYS } from '../saved/dates.js';
import { Refusal, type Schedule } from './settings.js';

export type When = Pick<Schedule, 'days' | 'hour' | 'minute' | 'zone'>;

export const SCHEDULE_USAGE =
  'Use: schedule WHEN => MESSAGE. WHEN is "daily", "weekdays" or day names, a time and a zone, as in "Monday 9:00 Europe/Paris => next from hosts".';
const DAY_GROUPS = new Map([
  ['daily', [0, 1, 2, 3, 4, 5, 6]],
  ['weekdays', [1, 2, 3, 4, 5]],
  ['weekends', [0, 6]],
]);
const FILLERS = new Set(['every', 'each', 'on', 'at', 'and', 'in']);
const TIME = /^(\d\d?)(?::(\d\d))?(am|pm)?$/;
/** Abbreviations are rejected: Intl resolves "BST" to Dhaka and "EST" to Panama. */
const AREA_AND_CITY = /^(?:utc|(?!etc\/)[a-z]+\/[a-z_/-]+)$/i;

export function isZone(name: string): boolean {
  try {
    return AREA_AND_CITY.test(name) && Boolean(new Intl.DateTimeFormat('en', { timeZone: name }));
  } catch {
    return false;
  }
}

function daysNamed(word: string): number[] | undefined {
  const day = indexByPrefix(WEEKDAYS, word.replace(/(?<=day)s$/, ''));
  return (
    DAY_GROUPS.get(word === 'day' ? 'daily' : word === 'weekday' ? 'weekdays' : word) ?? (day < 0 ? undefined : [day])
  );
}

/** Throws a `Refusal` that names what it could not read. */
export function readWhen(typed: string): When {
  const words = typed
    .replace(/(?<=\d) (?=[ap]m\b)/gi, '')
    .split(/[\s,]+/)
    .filter((word) => word && !FILLERS.has(word.toLowerCase()));
  const zone = words.pop() ?? '';
  if (!isZone(zone))
    throw new Refusal(
      `${TIME.test(zone.toLowerCase()) ? 'The time zone is missing' : `"${zone}" is no time zone that I know`}. End with one such as Europe/Paris, America/New_York or UTC.`,
    );
  const [, hours, minutes, half] = TIME.exec(words.pop()?.toLowerCase() ?? '') ?? [];
  const [hour, minute] = [half ? (Number(hours) % 12) + (half === 'pm' ? 12 : 0) : Number(hours), Number(minutes ?? 0)];
  if (!(minutes || half) || Number(hours) > (half ? 12 : 23) || minute > 59)
    throw new Refusal(`Give one time before the zone, as 9:00 or 5pm. ${SCHEDULE_USAGE}`);
  const unread = words.find((word) => !daysNamed(word.toLowerCase()));
  if (unread || words.length === 0)
    throw new Refusal(`${unread ? `"${unread}" is no day.` : 'Give the days.'} ${SCHEDULE_USAGE}`);
  return {
    days: [...new Set(words.flatMap((word) => daysNamed(word.toLowerCase()) ?? []))].sort(),
    hour,
    minute,
    zone,
  };
}

export function showWhen({ days, hour, minute, zone }: When): string {
  const group = [...DAY_GROUPS].find(([, each]) => each.join() === days.join())?.[0];
  const names = days.map((day) => WEEKDAYS[day]?.replace(/^./, (letter) => letter.toUpperCase()));
  return `${group ?? names.join(', ')} ${hour}:${String(minute).padStart(2, '0')} ${zone}`;
}

/** Across a DST change, a skipped time runs at the change, and a repeated time runs only the first time. */
export function nextRun({ days, hour, minute, zone }: When, after: number): number {
  const next = new Cron(`${minute} ${hour} * * ${days.join()}`, { timezone: zone }).nextRun(new Date(after));
  return next?.getTime() ?? Infinity;
}
