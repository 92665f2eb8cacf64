import { DAY_MS } from '../common/time.js';
import type { Clock } from '../oracle/memory/short-term-memory.js';
import type { Presence } from '../store/presence.js';
import type { Store } from '../store/store.js';
import type { Communities } from './communities.js';

/** Slack allows 14 business days, and Discord asks for promptness. */
export const DEFAULT_GRACE_DAYS = 7;
/** The fewest days that 14 business days can span. */
const GRACE_DAYS_IN_DOUBT = 18;
/** How often an adapter repeats its roster. That is also what retries a failed write, and what ends a grace period. */
export const ROSTER_INTERVAL_MS = 3_600_000;

/**
 * What a platform has just said of where the bot is. It names servers and workspaces only, so that direct messages
 * and the like are never found missing. An adapter that is cut off, or unsure, reports nothing.
 */
export type Membership = { identity: string } & (
  | { kind: 'joined' | 'left'; community: string }
  // Its commands were used there, though the bot is no member.
  | { kind: 'used'; community: string }
  | {
      kind: 'roster';
      present: readonly string[];
      /** The bot may only have had its token reset, so the default grace period is the longest allowed. */
      isInDoubt?: boolean;
      /** Whether this community would be in `present` if the bot were in it. Another shard's would not. */
      covers(community: string): boolean;
    }
);

export type RemovalEvent =
  | { kind: 'removed'; community: string; erasesAt: number | undefined; isInDoubt: boolean }
  | { kind: 'returned' | 'erased'; community: string };

export interface RemovalOptions {
  /** Undefined when erasing is left to the operator. */
  graceDays: number | undefined;
  now: Clock;
  onEvent(event: RemovalEvent): void;
}

export function erasureTime({ removedAt }: Presence, graceDays: number | undefined): number | undefined {
  return removedAt === undefined || graceDays === undefined ? undefined : removedAt + graceDays * DAY_MS;
}

/**
 * Erases a community that has removed the bot. No timer does it: only a roster, from the identity that was removed,
 * which shows after the grace period that the bot is still out.
 */
export class Removals {
  private latest: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly store: Store,
    private readonly communities: Communities,
    private readonly options: RemovalOptions,
  ) {}

  /** `keyOf` gives the id that a platform's community is stored under. Rejects if the store fails. */
  report(membership: Membership, keyOf: (community: string) => string): Promise<void> {
    // In order, so that a removal cannot overtake the re-invite that followed it.
    const applied = this.latest.then(() => this.apply(membership, keyOf));
    this.latest = applied.catch(() => {});
    return applied;
  }

  private async apply(membership: Membership, keyOf: (community: string) => string): Promise<void> {
    const { identity } = membership;
    const known = await this.store.readPresences();
    if (membership.kind !== 'roster') {
      const community = keyOf(membership.community);
      if (membership.kind === 'joined') await this.markPresent([community], identity, known);
      else if (membership.kind === 'used') await this.markUsed(community, known.get(community));
      else if ((known.get(community)?.seenBy ?? identity) === identity) await this.markRemoved(community, identity);
      return;
    }
    const present = new Set(membership.present.map(keyOf));
    await this.markPresent([...present], identity, known);
    // The hourly roster is also when misses expire in a community that has gone quiet.
    for (const community of present) await this.communities.misses(community).sweep();
    const prefix = keyOf('');
    for (const [community, presence] of known) {
      if (presence.seenBy !== identity || present.has(community)) continue;
      if (!community.startsWith(prefix) || !membership.covers(community.slice(prefix.length))) continue;
      if (presence.removedAt === undefined) await this.markRemoved(community, identity, membership.isInDoubt);
      else await this.eraseIfDue(community, presence, membership.isInDoubt);
    }
  }

  private async markPresent(communities: string[], identity: string, known: Map<string, Presence>): Promise<void> {
    const wasRemoved = (community: string): boolean => known.get(community)?.removedAt !== undefined;
    const changed = communities.filter((each) => known.get(each)?.seenBy !== identity || wasRemoved(each));
    if (changed.length === 0) return;
    await this.store.writePresences(new Map(changed.map((community) => [community, { seenBy: identity }])));
    for (const community of changed.filter(wasRemoved)) this.options.onEvent({ kind: 'returned', community });
  }

  /** No event will tell when such an install ends, so it is kept, as one that never had the bot is. */
  private async markUsed(community: string, presence: Presence | undefined): Promise<void> {
    if (presence?.removedAt === undefined) return;
    await this.store.deletePresence(community);
    this.options.onEvent({ kind: 'returned', community });
  }

  private graceDays(isInDoubt: boolean): number | undefined {
    const { graceDays } = this.options;
    return isInDoubt && graceDays === DEFAULT_GRACE_DAYS ? GRACE_DAYS_IN_DOUBT : graceDays;
  }

  private async markRemoved(community: string, identity: string, isInDoubt = false): Promise<void> {
    const { now, onEvent } = this.options;
    const presence = { seenBy: identity, removedAt: now() };
    await this.store.writePresences(new Map([[community, presence]]));
    onEvent({ kind: 'removed', community, erasesAt: erasureTime(presence, this.graceDays(isInDoubt)), isInDoubt });
  }

  private async eraseIfDue(community: string, presence: Presence, isInDoubt = false): Promise<void> {
    const { now, onEvent } = this.options;
    if (now() < (erasureTime(presence, this.graceDays(isInDoubt)) ?? Infinity)) return;
    // The presence goes last, so that an interrupted erasure is taken up again.
    await this.communities.erase(community);
    await this.store.deletePresence(community);
    onEvent({ kind: 'erased', community });
  }
}
