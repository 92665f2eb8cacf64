import type { ExpiringState } from '../store/store.js';

export interface RateLimit {
  count: number;
  windowMs: number;
}

export interface RateLimits {
  /** Undefined means no limit. */
  user: RateLimit | undefined;
  channel: RateLimit | undefined;
}

export const DEFAULT_LIMITS = {
  user: { count: 5, windowMs: 10_000 },
  // Discord and Slack allow about one post per second per channel.
  channel: { count: 30, windowMs: 30_000 },
};

export interface ExceededLimit {
  scope: keyof RateLimits;
  notice: string | undefined;
}

function describe({ count, windowMs }: RateLimit): string {
  return `${count} question${count === 1 ? '' : 's'} every ${windowMs / 1000} s`;
}

/** A longer wait is given in minutes. */
const MAX_SECONDS_SHOWN = 120;

function describeWait(ms: number): string {
  const seconds = Math.max(1, Math.ceil(ms / 1000));
  if (seconds > MAX_SECONDS_SHOWN) return `${Math.ceil(seconds / 60)} minutes`;
  return `${seconds} second${seconds === 1 ? '' : 's'}`;
}

/** The user is counted first, so that one person's flood does not use up the channel's allowance. */
export async function checkRateLimits(
  state: ExpiringState,
  limits: RateLimits,
  keys: Record<keyof RateLimits, string>,
  isPrivate: boolean,
): Promise<ExceededLimit | undefined> {
  for (const scope of ['user', 'channel'] as const) {
    const limit = limits[scope];
    if (!limit) continue;
    const over = (await state.count(`${scope}:${keys[scope]}`, limit.windowMs)) - limit.count;
    if (over <= 0) continue;
    // One notice per window, to avoid adding to the flood. A private channel-limit notice is sent once per user.
    const isFirst =
      scope === 'channel' && isPrivate ? (await state.count(`told:${keys.user}`, limit.windowMs)) === 1 : over === 1;
    if (!isFirst) return { scope, notice: undefined };
    const wait = describeWait(await state.timeLeft(`${scope}:${keys[scope]}`));
    const where = scope === 'user' ? 'from each person' : 'in this channel';
    return { scope, notice: `Slow down, please: I take ${describe(limit)} ${where}. Try again in ${wait}.` };
  }
  return undefined;
}
