import type { Random } from '../common/random.js';
import type { Communities } from '../community/communities.js';
import type { Removals } from '../community/removal.js';
import type { Clock } from '../oracle/memory/short-term-memory.js';
import type { Store } from '../store/store.js';
import type { Monitor } from './monitor.js';

/** What the bots of all platforms share. */
export interface Services {
  store: Store;
  communities: Communities;
  removals: Removals;
  monitor: Monitor;
  random: Random;
  now: Clock;
}

/** Prefixes an id with its platform, since ids can collide across platforms. */
export function platformKey(platform: string, id: string): string {
  return `${platform}:${id}`;
}
