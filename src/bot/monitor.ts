import type { Status } from './adapter.js';

export const DROP_REASONS = [
  'duplicate',
  'muted',
  'user_limit',
  'channel_limit',
  'queue_full',
  'stale',
  'post_failed',
  'stopping',
] as const;
export type DropReason = (typeof DROP_REASONS)[number];

/** Receives events for logs and metrics. Every question ends in exactly one call of `replied` or `dropped`. */
export interface Monitor {
  asked(platform: string): void;
  replied(platform: string, seconds: number): void;
  dropped(platform: string, reason: DropReason): void;
  error(platform: string, source: 'store' | 'platform', error: unknown): void;
  status(platform: string, status: Status): void;
}
