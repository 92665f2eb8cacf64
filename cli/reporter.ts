import type { Logger } from 'pino';
import { PlatformError, type Status } from '../src/bot/adapter.js';
import type { DropReason, Monitor } from '../src/bot/monitor.js';
import type { RemovalEvent } from '../src/community/removal.js';
import type { EncoderMonitor, FallbackReason } from '../src/model/background-encoder.js';
import type { Metrics } from './metrics.js';

const LOG_AGAIN_MS = 60_000;
const LOGGED_DROPS: Partial<Record<DropReason, string>> = {
  queue_full: 'Dropping questions: the queue is full. Lower the rate limits.',
  stale: 'Dropping questions that waited too long. Lower the rate limits.',
  stopping: 'Dropping queued questions in order to stop in time.',
};

/** An unforeseen error's message may quote a user or a token, so only its type and origin are logged. */
export function safeDetails(error: unknown): object {
  if (!(error instanceof Error)) return { type: typeof error };
  const frames = error.stack
    ?.split(error.message)
    .at(-1)
    ?.match(/^ +at .*$/gm);
  return {
    type: error.name,
    code: (error as NodeJS.ErrnoException).code,
    at: frames?.slice(0, 3).map((frame) => frame.trim()),
  };
}

/** Turns what the bot does into logs, metrics and the state that the health routes show. */
export class Reporter implements Monitor, EncoderMonitor {
  readonly statuses: Map<string, Status>;
  redisProblem: string | undefined;
  private readonly lastLogged = new Map<string, { at: number; skipped: number }>();

  constructor(
    platforms: string[],
    private readonly log: Logger,
    private readonly metrics: Metrics | undefined,
    private readonly onAllFailed: () => void,
  ) {
    this.statuses = new Map(platforms.map((platform) => [platform, { state: 'connecting' }]));
  }

  asked(platform: string): void {
    this.metrics?.questions.inc({ platform });
  }

  replied(platform: string, seconds: number): void {
    this.metrics?.replies.inc({ platform });
    this.metrics?.latency.observe({ platform }, seconds);
    this.log.debug({ platform, seconds }, 'Answered a question.');
  }

  dropped(platform: string, reason: DropReason): void {
    this.metrics?.drops.inc({ platform, reason });
    const warning = LOGGED_DROPS[reason];
    if (warning) this.warnSparingly(warning, { platform, reason });
    else this.log.debug({ platform, reason }, 'Dropped a question.');
  }

  error(platform: string, source: 'store' | 'platform', error: unknown): void {
    const reason = source === 'store' ? 'store' : error instanceof PlatformError ? error.reason : 'unexpected';
    this.metrics?.errors.inc({ platform, reason });
    // A refused token and an absent Redis have had their one line already.
    if (reason === 'unauthorized' || (reason === 'store' && this.redisProblem)) return;
    if (error instanceof PlatformError) this.warnSparingly(error.message, { platform, reason });
    else if (reason === 'store')
      this.warnSparingly('The store failed, so nothing new is remembered. Check the free space and DELPHI_DATA_DIR.', {
        reason,
        error: safeDetails(error),
      });
    else
      this.warnSparingly('Something unexpected went wrong. The bot carries on.', {
        platform,
        reason,
        error: safeDetails(error),
      });
  }

  status(platform: string, status: Status): void {
    const before = this.statuses.get(platform)?.state;
    if (before === status.state || before === 'failed') return;
    this.statuses.set(platform, status);
    this.metrics?.ready.set({ platform }, status.state === 'ready' ? 1 : 0);
    if (status.state === 'failed') this.log.error({ platform }, status.problem);
    else
      this.log.info(
        { platform },
        status.state === 'ready' ? 'Connected and ready.' : 'The connection dropped. Reconnecting.',
      );
    if ([...this.statuses.values()].every(({ state }) => state === 'failed')) this.onAllFailed();
  }

  removal(event: RemovalEvent): void {
    const { community } = event;
    if (event.kind === 'removed') {
      const fate = event.erasesAt
        ? `Its data is erased if the bot is run after ${new Date(event.erasesAt).toISOString()} and is still out.`
        : 'Its data is kept.';
      const cause = event.isInDoubt
        ? 'The token was revoked: either the app was uninstalled, or the token was reset and the bot needs the new one.'
        : 'Removed from a community.';
      this.log.info({ community }, `${cause} ${fate} To erase it now, run "delphi erase ${community}".`);
    } else if (event.kind === 'returned') this.log.info({ community }, 'Back in a community, whose data is kept.');
    else this.log.info({ community }, 'Erased a community that had removed the bot.');
  }

  fellBack(reason: FallbackReason): void {
    this.metrics?.modelFallbacks.inc({ reason });
    if (reason !== 'unavailable')
      this.warnSparingly(
        'The sentence model could not read a message in time. If this lasts, lower the rate limits or add a replica.',
        { reason },
      );
  }

  modelHealth(problem: string | undefined): void {
    this.metrics?.modelUp.set(problem ? 0 : 1);
    if (problem) this.warnSparingly(problem, {});
    else this.log.info('The sentence model is ready.');
  }

  redisHealth(problem: string | undefined): void {
    this.redisProblem = problem;
    this.metrics?.redisUp.set(problem ? 0 : 1);
    if (problem) this.log.error(`${problem} Answering from this process's memory meanwhile.`);
    else this.log.info('Redis is working again.');
  }

  /** Each kind of warning is logged once a minute, with the number left out since the last. */
  private warnSparingly(message: string, fields: object): void {
    const kind = JSON.stringify([fields, message.replace(/\d{7,}/g, '')]);
    const last = this.lastLogged.get(kind);
    if (last && Date.now() - last.at < LOG_AGAIN_MS) {
      last.skipped++;
      return;
    }
    if (this.lastLogged.size >= 1000) this.lastLogged.clear();
    this.lastLogged.set(kind, { at: Date.now(), skipped: 0 });
    this.log.warn({ ...fields, ...(last?.skipped ? { repeated: last.skipped } : {}) }, message);
  }
}
