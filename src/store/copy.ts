import type { EmbeddedStore } from './embedded.js';
import type { RedisStore } from './redis.js';
import { TIMER_PREFIX } from './timers.js';

export interface CopyCounts {
  users: number;
  communities: number;
  /** Entries that the target already held, which are newer and are left as they are. */
  kept: number;
}

/** The source knows nothing of what the target has erased since, and would bring it back. */
export class ErasedSinceError extends Error {}

/** Safe to run again after an interruption. Unless forced, it stops once the target has erased anything. */
export async function copyStore(source: EmbeddedStore, target: RedisStore, isForced: boolean): Promise<CopyCounts> {
  // Asked before every write, since a replica may be running.
  const requireNothingErased = async (): Promise<void> => {
    if (!isForced && (await target.mayHaveErased())) throw new ErasedSinceError();
  };
  const counts = { users: 0, communities: 0, kept: 0 };
  for (const { user, community, json } of source.allFacts()) {
    const speaker = { user, community, conversation: '' };
    const existing = await target.readFacts(speaker);
    await requireNothingErased();
    await target.writeFacts(speaker, { ...JSON.parse(json), ...existing });
    counts[Object.keys(existing).length > 0 ? 'kept' : 'users']++;
  }
  for (const { community, json } of source.allSettings()) {
    await requireNothingErased();
    counts[(await target.swapSettings(community, undefined, json)) ? 'communities' : 'kept']++;
  }
  for (const { id } of await source.listCommunities()) {
    for (const { json, ...key } of await source.listRecords(id, '')) {
      await requireNothingErased();
      await target.swapRecord(key, undefined, json);
    }
  }
  for (const { json, ...key } of await source.listRecords('', TIMER_PREFIX))
    await target.swapRecord(key, undefined, json);
  // Without these, a community that has already removed the bot would never be erased.
  const known = await target.readPresences();
  await target.writePresences(new Map([...(await source.readPresences())].filter(([id]) => !known.has(id))));
  return counts;
}
