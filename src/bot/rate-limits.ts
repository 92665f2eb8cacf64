import type { PassingState } from '../store/store.js';

export interface RateLimit {
  count: number;
  windowMs: number;
}

export interface RateLimits {
  /** Undefined is no limit. */
  user: RateLimit | undefined;
  channel: RateLimit | undefined;
}

export interface Excess {
  scope: keyof RateLimits;
  /** Only the first question over a limit in each window is told so. */
  notice: string | undefined;
}

function describe({ count, windowMs }: RateLimit): string {
  return `${count} question${count === 1 ? '' : 's'} every ${windowMs / 1000} s`;
}

/** The user is counted first, so that one person's flood does not use up the channel's allowance. */
export async function findExcess(
  state: PassingState,
  limits: RateLimits,
  keys: Record<keyof RateLimits, string>,
): Promise<Excess | undefined> {
  for (const scope of ['user', 'channel'] as const) {
    const limit = limits[scope];
    if (!limit) continue;
    const over = (await state.count(`${scope}:${keys[scope]}`, limit.windowMs)) - limit.count;
    if (over <= 0) continue;
    const notice = `Slow down, please: I take ${describe(limit)} ${scope === 'user' ? 'from each person' : 'in this channel'}. Try again in a moment.`;
    return { scope, notice: over === 1 ? notice : undefined };
  }
  return undefined;
}
