import { once } from '../common/memo.js';
import { whySilent } from '../community/channels.js';
import type { Community } from '../community/communities.js';
import { afterPrefix } from '../community/prefixes.js';
import { readQuestion } from '../oracle/question.js';
import { triage, wantsAnAnswer } from '../oracle/triage.js';
import type { Adapter, Incoming } from './adapter.js';
import { administer, complete } from './administer.js';
import { answer } from './answering.js';
import { isExemptFromChannelLimit } from './buttons.js';
import { type BotContext, contextOf, notice } from './context.js';
import { answerAtHelpdesk, isForTheHelpdesk } from './helpdesk.js';
import type { DropReason } from './monitor.js';
import { FairQueue } from './queue.js';
import { checkRateLimits, type RateLimits } from './rate-limits.js';
import type { MessageInput } from './requests.js';
import { platformKey, type Services } from './services.js';
import { TimerLoop } from './timer-loop.js';

export interface Policy {
  prefixes: readonly string[];
  limits: RateLimits;
}

/** A message that has waited longer than this is dropped. */
const STALE_MS = 30_000;
const QUEUE_LIMITS = { perKey: 500, total: 20_000, concurrency: 100 };
const BYPASS_WINDOW_MS = 60_000;

/** Handles one platform's messages: check addressing, deduplicate, rate limit, run the oracle, send. */
export class Bot {
  private readonly queue = new FairQueue(QUEUE_LIMITS);
  private readonly inFlight = new Set<Promise<void>>();
  private readonly platform: string;
  private readonly timers: TimerLoop;

  private stopsAt = Infinity;

  constructor(
    private readonly adapter: Adapter,
    private readonly policy: Policy,
    private readonly services: Services,
  ) {
    this.platform = adapter.platform;
    this.timers = new TimerLoop(adapter, services, (work) => this.track(work));
  }

  start(): void {
    const { monitor } = this.services;
    this.adapter.start({
      message: (incoming) => this.track(this.receive(incoming)),
      admin: (call) => this.track(administer(this.adapter, call, this.services)),
      complete: (completion) => this.track(complete(this.platform, completion, this.services)),
      membership: (report) =>
        this.track(
          this.services.removals
            .report(report, (community) => this.key(community))
            .catch((error) => monitor.error(this.platform, 'store', error)),
        ),
      status: (status) => {
        if (status.state === 'ready' && this.stopsAt === Infinity) this.timers.start();
        else this.timers.stop();
        monitor.status(this.platform, status);
      },
      error: (error) => monitor.error(this.platform, 'platform', error),
    });
  }

  /** Finishes the answers under way. Questions still queued after `graceMs` are dropped. */
  async stop(graceMs: number): Promise<void> {
    this.stopsAt = this.services.now() + graceMs;
    this.timers.stop();
    await this.adapter.stop(async () => {
      while (this.inFlight.size > 0) await Promise.allSettled(this.inFlight);
      await this.services.communities.usage.flush();
    });
  }

  private async track(work: Promise<void>): Promise<void> {
    this.inFlight.add(work);
    try {
      await work;
    } catch (error) {
      this.services.monitor.error(this.platform, 'platform', error);
    } finally {
      this.inFlight.delete(work);
    }
  }

  private contextOf(incoming: Incoming, community: Community): BotContext {
    return contextOf(this.adapter, this.services, incoming, community);
  }

  private key(id: string): string {
    return platformKey(this.platform, id);
  }

  private async receive(incoming: Incoming): Promise<void> {
    const { communities, monitor, now } = this.services;
    const receivedAt = now();
    const community = await communities.get(this.key(incoming.community));
    const prefixed = afterPrefix(incoming.content ?? [], community.prefixes ?? this.policy.prefixes);
    const content = prefixed ?? incoming.content;
    const input = content && { content, read: once(() => readQuestion(content)) };
    if (prefixed === undefined && isForTheHelpdesk(incoming, community))
      return this.handleHelpdeskPost(incoming, community);
    if (prefixed === undefined && !isForTheBot(incoming, input)) return;
    monitor.asked(this.platform);
    try {
      const dropReason = await this.handle(incoming, input, community, receivedAt);
      if (dropReason) monitor.dropped(this.platform, dropReason);
      else monitor.replied(this.platform, (now() - receivedAt) / 1000);
    } catch (error) {
      monitor.dropped(this.platform, 'post_failed');
      throw error;
    }
  }

  /** Help channels have separate rate limit counters, which count only the posts that the bot would answer. */
  private async handleHelpdeskPost(incoming: Incoming, community: Community): Promise<void> {
    const { store, monitor, now } = this.services;
    const receivedAt = now();
    const keys = { user: `helpdesk:${this.key(incoming.user)}`, channel: `helpdesk:${this.key(incoming.channel)}` };
    if (!(await store.claim(this.key(incoming.id)))) return;
    await this.queue.run(incoming.channel, async () => {
      const isLate = now() > this.stopsAt || now() - receivedAt > STALE_MS;
      const posting = isLate ? undefined : await answerAtHelpdesk(this.contextOf(incoming, community));
      if (!posting) return;
      monitor.asked(this.platform);
      const exceeded = await checkRateLimits(store, this.policy.limits, keys, false);
      if (exceeded) return monitor.dropped(this.platform, `${exceeded.scope}_limit`);
      await incoming.send(posting).catch((error) => {
        monitor.dropped(this.platform, 'post_failed');
        throw error;
      });
      monitor.replied(this.platform, (now() - receivedAt) / 1000);
    });
  }

  private async handle(
    incoming: Incoming,
    input: MessageInput | undefined,
    community: Community,
    receivedAt: number,
  ): Promise<DropReason | undefined> {
    const { store, now } = this.services;
    const isCommand = incoming.form === 'command';
    if (!(await store.claim(this.key(incoming.id), !isCommand))) return 'duplicate';
    const silenceReason = whySilent(community, incoming);
    if (silenceReason) {
      if (isCommand) await incoming.send(notice(silenceReason));
      return 'muted';
    }
    const keys = { user: this.key(incoming.user), channel: this.key(incoming.channel) };
    const limits = isExemptFromChannelLimit(incoming.pressed)
      ? { ...this.policy.limits, channel: undefined }
      : this.policy.limits;
    const exceeded = await checkRateLimits(store, limits, keys, isCommand);
    const refusal = exceeded && !(await this.bypassesRateLimit(input, keys.user)) ? exceeded : undefined;
    if (refusal && !refusal.notice) {
      await incoming.dismiss?.();
      return `${refusal.scope}_limit`;
    }

    const post = async (): Promise<DropReason | undefined> => {
      if (now() > this.stopsAt) return 'stopping';
      if (now() - receivedAt > STALE_MS) return 'stale';
      if (refusal?.notice) await incoming.send(notice(refusal.notice));
      else await incoming.send(await answer(input, this.contextOf(incoming, community)));
      return refusal && `${refusal.scope}_limit`;
    };
    // Commands skip the queue: they must be answered within three seconds, and don't use the channel's posting quota.
    return isCommand ? post() : (this.queue.run(incoming.channel, post) ?? 'queue_full');
  }

  /**
   * Self-harm and "forget me" messages each bypass the rate limit once per window. A further "forget me" still erases
   * the user's data.
   */
  private async bypassesRateLimit(input: MessageInput | undefined, user: string): Promise<boolean> {
    const { store } = this.services;
    const isFirstIn = async (kind: string): Promise<boolean> =>
      (await store.count(`${kind}:${user}`, BYPASS_WINDOW_MS)) === 1;
    const urgency = input && triage(input.read());
    if (urgency === 'care') return isFirstIn('care');
    if (urgency !== 'forget-me') return false;
    if (await isFirstIn('forget')) return true;
    await store.forgetUser(user);
    return false;
  }
}

function isForTheBot({ form }: Incoming, input: MessageInput | undefined): boolean {
  return form === 'reply' ? input === undefined || wantsAnAnswer(input.read()) : form !== 'overheard';
}
