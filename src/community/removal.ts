import { DAY_MS } from '../common/time.js';
import type { Clock } from '../oracle/memory/short-term-memory.js';
import type { Presence } from '../store/presence.js';
import type { Store } from '../store/store.js';
import type { Communities } from './communities.js';

/** Slack requires deletion within 14 business days, and Discord requires it promptly. */
export const DEFAULT_GRACE_DAYS = 7;
/** The fewest days that 14 business days can span. */
const GRACE_DAYS_IN_DOUBT = 18;
/**
 * How often an adapter resends its roster. Each roster also retries failed writes and erases communities that are due.
 */
export const ROSTER_INTERVAL_MS = 3_600_000;

/**
 * A platform's report of which communities the bot is in. It covers only servers and workspaces, so direct messages
 * and the like are never treated as removed. An adapter that is disconnected or unsure reports nothing.
 */
export type Membership = { identity: string } & (
  | { kind: 'joined' | 'left'; community: string }
  // The bot's commands were used there, but the bot is not a member.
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
 * Erases a community that has removed the bot. There is no timer: erasure needs a roster from the removed identity,
 * after the grace period, that shows the bot is still absent.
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
    // Serialized, so that a removal is never applied after the re-invite that followed it.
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
    // The hourly roster also expires the misses of inactive communities.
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

  /**
   * Cancels a pending erasure. A commands-only install sends no removal event, so its data is kept, as if the bot had
   * never joined.
   */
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
    // Delete the presence last, so that an interrupted erasure is retried.
    await this.communities.erase(community);
    await this.store.deletePresence(community);
    onEvent({ kind: 'erased', community });
  }
}
