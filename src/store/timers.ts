// When each timed job is next due. Timers are records of no community, so that one read finds them all.

import { changeRecord, encodeRecord, parseRecord, type RecordFormat, type RecordKey } from '../common/records.js';
import { runAsync } from '../common/steps.js';
import type { Store } from './store.js';

export interface Job {
  community: string;
  kind: 'schedule' | 'raffle' | 'secrets';
  id: string;
}

interface Due {
  at: number;
  /** How many runs in a row have failed. */
  failures?: number | undefined;
}

export type Timer = Job & Due & { json: string };

export const TIMER_PREFIX = 'timer:';
const FORMAT: RecordFormat<Due> = { version: 1, empty: () => ({ at: 0 }) };

const keyOf = ({ community, kind, id }: Job): RecordKey => ({
  community: '',
  name: `${TIMER_PREFIX}${community}/${kind}/${id}`,
});

/** The timers of the communities whose ids start so. End an id with a slash for that community alone. */
export async function readTimers(store: Store, start: string): Promise<Timer[]> {
  return (await store.listRecords('', TIMER_PREFIX + start)).map(({ name, json }) => {
    const path = name.slice(TIMER_PREFIX.length).split('/');
    const [kind, id = ''] = path.splice(-2);
    return { community: path.join('/'), kind: kind as Job['kind'], id, ...parseRecord(json, FORMAT), json };
  });
}

export async function setTimer(store: Store, job: Job, change: Partial<Due>): Promise<void> {
  await runAsync(changeRecord(store, keyOf(job), FORMAT, (due) => Object.assign(due, change)));
}

/** Moves the timer, or with no time deletes it. Of several processes that read the same timer, only one gets true. */
export const moveTimer = (store: Store, timer: Timer, at: number | undefined): Promise<boolean> =>
  store.swapRecord(keyOf(timer), timer.json, at ? encodeRecord({ at, failures: timer.failures }, FORMAT) : undefined);

/** Erases all that is kept for a community, with its timers. */
export async function eraseWithTimers(store: Store, community: string): Promise<void> {
  await store.eraseCommunity(community);
  for (const timer of await readTimers(store, `${community}/`)) await moveTimer(store, timer, undefined);
}
