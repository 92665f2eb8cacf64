import type { EmbeddedStore } from './embedded.js';
import type { Store } from './store.js';

export interface CopyCounts {
  users: number;
  communities: number;
  /** Entries that the target already held, which are newer and are left as they are. */
  kept: number;
}

/** Safe to run again after an interruption. */
export async function copyStore(source: EmbeddedStore, target: Store): Promise<CopyCounts> {
  const counts = { users: 0, communities: 0, kept: 0 };
  for (const { user, community, json } of source.allFacts()) {
    const speaker = { user, community, conversation: '' };
    const existing = await target.readFacts(speaker);
    await target.writeFacts(speaker, { ...JSON.parse(json), ...existing });
    counts[Object.keys(existing).length > 0 ? 'kept' : 'users']++;
  }
  for (const { community, json } of source.allSettings()) {
    counts[(await target.swapSettings(community, undefined, json)) ? 'communities' : 'kept']++;
  }
  return counts;
}
