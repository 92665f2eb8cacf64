import { once } from '../common/memo.js';
import { whySilent } from '../community/channels.js';
import type { Community } from '../community/communities.js';
import { afterPrefix } from '../community/prefixes.js';
import { readQuestion } from '../oracle/question.js';
import { triage, wantsAnAnswer } from '../oracle/triage.js';
import type { Adapter, Incoming } from './adapter.js';
import { administer, complete } from './administer.js';
import { answer } from './answering.js';
import { isForACrowd } from './buttons.js';
import { type BotContext, contextOf, notice } from './context.js';
import { answerAtHelpdesk, isForTheHelpdesk } from './helpdesk.js';
import type { DropReason } from './monitor.js';
import { FairQueue } from './queue.js';
import { findExcess, type RateLimits } from './rate-limits.js';
import type { Said } from './requests.js';
import { keyOn, type Services } from './services.js';
import { TimerLoop } from './timer-loop.js';

export interface Policy {
  prefixes: readonly string[];
  limits: RateLimits;
}

/** After this long in the queue, the conversation has moved on. */
const STALE_MS = 30_000;
const QUEUE_LIMITS = { perKey: 500, total: 20_000, concurrency: 100 };
const EXCEPTION_WINDOW_MS = 60_000;

/** The one path of every message on a platform: addressed? → seen before? → within limits? → oracle → send. */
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
    return keyOn(this.platform, id);
  }

  private async receive(incoming: Incoming): Promise<void> {
    const { communities, monitor, now } = this.services;
    const receivedAt = now();
    const community = await communities.get(this.key(incoming.community));
    const prefixed = afterPrefix(incoming.content ?? [], community.prefixes ?? this.policy.prefixes);
    const content = prefixed ?? incoming.content;
    const said = content && { content, read: once(() => readQuestion(content)) };
    if (prefixed === undefined && isForTheHelpdesk(incoming, community)) return this.overhear(incoming, community);
    if (prefixed === undefined && !isForTheBot(incoming, said)) return;
    monitor.asked(this.platform);
    try {
      const dropReason = await this.handle(incoming, said, community, receivedAt);
      if (dropReason) monitor.dropped(this.platform, dropReason);
      else monitor.replied(this.platform, (now() - receivedAt) / 1000);
    } catch (error) {
      monitor.dropped(this.platform, 'post_failed');
      throw error;
    }
  }

  /** A help channel has limits of its own, which count only what the bot posts there. */
  private async overhear(incoming: Incoming, community: Community): Promise<void> {
    const { store, monitor, now } = this.services;
    const receivedAt = now();
    const keys = { user: `helpdesk:${this.key(incoming.user)}`, channel: `helpdesk:${this.key(incoming.channel)}` };
    if (!(await store.claim(this.key(incoming.id)))) return;
    await this.queue.run(incoming.channel, async () => {
      const isLate = now() > this.stopsAt || now() - receivedAt > STALE_MS;
      const posting = isLate ? undefined : await answerAtHelpdesk(this.contextOf(incoming, community));
      if (!posting) return;
      monitor.asked(this.platform);
      const excess = await findExcess(store, this.policy.limits, keys, false);
      if (excess) return monitor.dropped(this.platform, `${excess.scope}_limit`);
      await incoming.send(posting).catch((error) => {
        monitor.dropped(this.platform, 'post_failed');
        throw error;
      });
      monitor.replied(this.platform, (now() - receivedAt) / 1000);
    });
  }

  private async handle(
    incoming: Incoming,
    said: Said | undefined,
    community: Community,
    receivedAt: number,
  ): Promise<DropReason | undefined> {
    const { store, now } = this.services;
    const isCommand = incoming.form === 'command';
    if (!(await store.claim(this.key(incoming.id), !isCommand))) return 'duplicate';
    const silence = whySilent(community, incoming);
    if (silence) {
      if (isCommand) await incoming.send(notice(silence));
      return 'muted';
    }
    const keys = { user: this.key(incoming.user), channel: this.key(incoming.channel) };
    const limits = isForACrowd(incoming.pressed) ? { ...this.policy.limits, channel: undefined } : this.policy.limits;
    const excess = await findExcess(store, limits, keys, isCommand);
    const refusal = excess && !(await this.mustAnswer(said, keys.user)) ? excess : undefined;
    if (refusal && !refusal.notice) {
      await incoming.dismiss?.();
      return `${refusal.scope}_limit`;
    }

    const post = async (): Promise<DropReason | undefined> => {
      if (now() > this.stopsAt) return 'stopping';
      if (now() - receivedAt > STALE_MS) return 'stale';
      if (refusal?.notice) await incoming.send(notice(refusal.notice));
      else await incoming.send(await answer(said, this.contextOf(incoming, community)));
      return refusal && `${refusal.scope}_limit`;
    };
    // A command has three seconds to be answered, and does not count against the channel's posts.
    return isCommand ? post() : (this.queue.run(incoming.channel, post) ?? 'queue_full');
  }

  /** Someone in distress, or who wants to be forgotten, is not told to slow down, though even this is bounded. */
  private async mustAnswer(said: Said | undefined, user: string): Promise<boolean> {
    const { store } = this.services;
    const isFirstIn = async (kind: string): Promise<boolean> =>
      (await store.count(`${kind}:${user}`, EXCEPTION_WINDOW_MS)) === 1;
    const urgency = said && triage(said.read());
    if (urgency === 'care') return isFirstIn('care');
    if (urgency !== 'forget-me') return false;
    if (await isFirstIn('forget')) return true;
    await store.forgetUser(user);
    return false;
  }
}

function isForTheBot({ form }: Incoming, said: Said | undefined): boolean {
  return form === 'reply' ? said === undefined || wantsAnAnswer(said.read()) : form !== 'overheard';
}
