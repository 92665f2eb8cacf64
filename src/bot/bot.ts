import type { Community } from '../community/communities.js';
import { afterPrefix } from '../community/prefixes.js';
import { textNeedsCare } from '../oracle/consult.js';
import { authored, echoed, type Reply } from '../oracle/reply.js';
import { runAsync } from '../oracle/steps.js';
import { takeTurn } from '../oracle/turn.js';
import { onOneLine, plainText, type Wording } from '../text/parts.js';
import type { Adapter, Incoming } from './adapter.js';
import { administer } from './administer.js';
import { Lanes } from './lanes.js';
import type { DropReason } from './monitor.js';
import { findExcess, type RateLimits } from './rate-limits.js';
import { keyOn, type Services } from './services.js';

export interface Policy {
  prefixes: readonly string[];
  limits: RateLimits;
}

/** After this long in the queue, the conversation has moved on. */
const STALE_MS = 30_000;
const LANE_LIMITS = { perLane: 500, total: 20_000, concurrency: 100 };
const CARE_WINDOW_MS = 60_000;
const TEXT_WITHHELD = 'I could not see the text of that message. Mention me by name (not my role), or use /delphi.';

/** The one path of every message on a platform: addressed? → seen before? → within limits? → oracle → send. */
export class Bot {
  private readonly lanes = new Lanes(LANE_LIMITS);
  private readonly inFlight = new Set<Promise<void>>();
  private readonly platform: string;
  private stopsAt = Infinity;

  constructor(
    private readonly adapter: Adapter,
    private readonly policy: Policy,
    private readonly services: Services,
  ) {
    this.platform = adapter.platform;
  }

  start(): void {
    const { monitor } = this.services;
    this.adapter.start({
      message: (incoming) => this.track(this.receive(incoming)),
      admin: (call) => this.track(administer(this.platform, call, this.services)),
      status: (status) => monitor.status(this.platform, status),
      error: (error) => monitor.error(this.platform, 'platform', error),
    });
  }

  /** Finishes the answers under way. Questions still queued after `graceMs` are dropped. */
  async stop(graceMs: number): Promise<void> {
    this.stopsAt = this.services.now() + graceMs;
    await this.adapter.stop(async () => {
      while (this.inFlight.size > 0) await Promise.allSettled(this.inFlight);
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

  private key(id: string): string {
    return keyOn(this.platform, id);
  }

  private async receive(incoming: Incoming): Promise<void> {
    const { communities, monitor, now } = this.services;
    const receivedAt = now();
    const community = await communities.get(this.key(incoming.community));
    const prefixed = afterPrefix(incoming.wording ?? [], community.prefixes ?? this.policy.prefixes);
    if (incoming.form === 'overheard' && prefixed === undefined) return;
    monitor.asked(this.platform);
    try {
      const dropReason = await this.handle(incoming, prefixed ?? incoming.wording, community, receivedAt);
      if (dropReason) monitor.dropped(this.platform, dropReason);
      else monitor.replied(this.platform, (now() - receivedAt) / 1000);
    } catch (error) {
      monitor.dropped(this.platform, 'post_failed');
      throw error;
    }
  }

  private async handle(
    incoming: Incoming,
    question: Wording | undefined,
    community: Community,
    receivedAt: number,
  ): Promise<DropReason | undefined> {
    const { store, now } = this.services;
    const isCommand = incoming.form === 'command';
    if (!(await store.claim(this.key(incoming.id)))) return 'duplicate';
    if (community.muted.some((muted) => muted === incoming.channel || muted === incoming.thread)) {
      if (isCommand) await incoming.send([authored('I am muted in this channel.')], true);
      return 'muted';
    }
    const keys = { user: this.key(incoming.user), channel: this.key(incoming.channel) };
    const excess = await findExcess(store, this.policy.limits, keys, isCommand);
    const refusal = excess && !(await this.mustAnswer(question, keys.user)) ? excess : undefined;
    if (refusal && !refusal.notice) {
      await incoming.dismiss?.();
      return `${refusal.scope}_limit`;
    }

    const post = async (): Promise<DropReason | undefined> => {
      if (now() > this.stopsAt) return 'stopping';
      if (now() - receivedAt > STALE_MS) return 'stale';
      if (refusal?.notice) await incoming.send([authored(refusal.notice)], true);
      else await incoming.send(...(await this.answer(incoming, question, community)));
      return refusal && `${refusal.scope}_limit`;
    };
    // A command has three seconds to be answered, and does not count against the channel's posts.
    return isCommand ? post() : (this.lanes.run(incoming.channel, post) ?? 'queue_full');
  }

  /** Someone in distress is not told to slow down, though even this is bounded. */
  private async mustAnswer(question: Wording | undefined, user: string): Promise<boolean> {
    return (
      textNeedsCare(plainText(question ?? [])) &&
      (await this.services.store.count(`care:${user}`, CARE_WINDOW_MS)) === 1
    );
  }

  private async answer(
    incoming: Incoming,
    question: Wording | undefined,
    community: Community,
  ): Promise<[reply: Reply, isPrivate: boolean]> {
    if (question === undefined) return [[authored(TEXT_WITHHELD)], true];
    const { store, random, monitor } = this.services;
    const speaker = {
      community: this.key(incoming.community),
      conversation: this.key(`${incoming.channel}:${incoming.thread ?? ''}`),
      user: this.key(incoming.user),
    };
    const onMemoryError = (error: unknown): void => monitor.error(this.platform, 'store', error);
    const text = /^[\s?!.]*$/.test(plainText(question))
      ? 'help'
      : incoming.withNames
        ? await incoming.withNames(question)
        : question;
    const { message, reply, turn, concern } = await runAsync(
      takeTurn(community.voice(), text, speaker, { memory: store, random, onMemoryError }),
    );
    const isPrivate = concern !== undefined || ['help', 'too-long'].includes(turn.rule);
    if (incoming.form !== 'command' || isPrivate) return [reply, isPrivate];
    // Others in the channel did not see the command being typed.
    return [[authored('“'), ...echoed(onOneLine(message.wording)), authored('”\n'), ...reply], false];
  }
}
