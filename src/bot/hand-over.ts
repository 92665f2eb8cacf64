import { DAY_MS } from '../common/time.js';
import type { Community } from '../community/communities.js';
import type { Speaker } from '../oracle/memory/memory.js';
import type { Store } from '../store/store.js';
import type { Incoming } from './adapter.js';

const ROLE_TAG = /<(@&\d+|!subteam\^\w+)(?:\|[^<>]*)?>/g;
const THREAD_WINDOW_MS = 7 * DAY_MS;
/** Outside a thread, one person's hand-overs within this time count as one conversation. */
const USER_WINDOW_MS = 600_000;

/** The roles in the community's "I do not know" line. Empty if they were already notified about this conversation. */
export async function rolesToNotify(
  { dontKnow = '' }: Community,
  { thread, isDirect }: Pick<Incoming, 'thread' | 'isDirect'>,
  { conversation, user }: Speaker,
  store: Store,
): Promise<string[]> {
  const roles = Array.from(dontKnow.matchAll(ROLE_TAG), ([, tag]) => `<${tag}>`);
  if (roles.length === 0 || isDirect) return [];
  const [key, windowMs] = thread ? [conversation, THREAD_WINDOW_MS] : [`${conversation}:${user}`, USER_WINDOW_MS];
  return (await store.count(`hand-over:${key}`, windowMs)) === 1 ? roles : [];
}
