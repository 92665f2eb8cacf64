import {
  type APIApplication,
  Client,
  Events,
  GatewayIntentBits,
  type Interaction,
  type Message,
  Options,
  Partials,
  Routes,
} from 'discord.js';
import { type Adapter, type Incoming, type Listener, type Outlet, PlatformError } from '../../src/bot/adapter.js';
import { Backoff, pause } from '../../src/bot/backoff.js';
import { useProxies } from '../proxy.js';
import { restOptions } from './api.js';
import { commandsFor } from './definitions.js';
import { explain, FINAL_CLOSES, wasAlreadyAnswered } from './errors.js';
import { supervisedGateway } from './gateway.js';
import { routeInteraction } from './interactions.js';
import { membersOf } from './members.js';
import { reportMembership } from './membership.js';
import { type Guard, toIncoming } from './messages.js';
import { postUnprompted } from './posting.js';
import { type Referenced, watchReferences } from './referenced.js';
import type { DiscordSettings } from './settings.js';
import { proxyGatewaySockets } from './socket-proxy.js';
import { readStanding } from './standing.js';
import { entityOf, userOf } from './text.js';

const { Guilds, GuildMessages, GuildVoiceStates, DirectMessages, MessageContent } = GatewayIntentBits;
const SWEEP_SECONDS = 600;
const CACHED_PEOPLE = 100;
const LOGINS_RECHECK_MS = 300_000;

export class DiscordAdapter implements Adapter {
  readonly platform = 'discord';
  private readonly stopping = new AbortController();
  private client: Client | undefined;
  private guard: Guard | undefined;
  private readsAllMessages = false;
  readonly entityOf = entityOf;
  readonly userOf = userOf;

  constructor(private readonly settings: DiscordSettings) {}

  start(listener: Listener): void {
    const { proxies } = this.settings;
    useProxies(proxies);
    if (proxies) proxyGatewaySockets(proxies);
    void this.logIn(listener);
  }

  async stop(finishWork: () => Promise<void>): Promise<void> {
    this.stopping.abort();
    // Destroying the client also erases its token, so the answers go first.
    await finishWork();
    await this.client?.destroy();
  }

  /** Only the shard that has a server finds it in its cache. */
  outletFor({
    id,
    community,
    channel,
    thread,
  }: Pick<Incoming, 'id' | 'community' | 'channel' | 'thread'>): Outlet | undefined {
    const [guild, guard, channelId] = [this.client?.guilds.cache.get(community), this.guard, thread ?? channel];
    if (!guild?.members.me || !guard) return undefined;
    return {
      send: (posting) => guard(() => postUnprompted(guild, channelId, id, posting), ` in channel ${channelId}`),
      members: (source) => membersOf(source, { guild, channel: guild.channels.cache.get(channelId) ?? null }, ''),
      hasRole: async () => false,
    };
  }

  private fail(listener: Listener, problem: string): void {
    if (this.stopping.signal.aborted) return;
    this.stopping.abort();
    listener.status({ state: 'failed', problem });
    this.client?.destroy().catch(() => {});
  }

  /** A client whose login failed cannot be used again, so each attempt has its own. */
  private async logIn(listener: Listener): Promise<void> {
    const backoff = new Backoff(this.stopping.signal);
    while (await backoff.wait()) {
      const abandoned = new AbortController();
      try {
        if (!(await this.mayLogIn(listener))) continue;
        this.client = this.createClient(listener, AbortSignal.any([this.stopping.signal, abandoned.signal]));
        await this.client.login(this.settings.token);
        return;
      } catch (error) {
        if (this.stopping.signal.aborted) return;
        const failure = explain(error);
        if (failure.reason === 'unauthorized') return this.fail(listener, failure.message);
        listener.error(failure);
        abandoned.abort();
        this.client?.destroy().catch(() => {});
      }
    }
  }

  /** A refused login counts too, and a restart policy would repeat it until Discord reset the token. */
  private async mayLogIn(listener: Listener): Promise<boolean> {
    const { gateway, problems, helpdeskProblem } = await readStanding(this.settings);
    if (helpdeskProblem) listener.error(new PlatformError('refused', helpdeskProblem));
    this.readsAllMessages = this.settings.readsAllMessages || (this.settings.wantsHelpdesk && !helpdeskProblem);
    const refusal = problems.intents ?? problems.shards;
    if (refusal) this.fail(listener, refusal);
    else if (problems.logins) {
      listener.error(new PlatformError('rate_limited', problems.logins));
      await pause(Math.min(gateway.session_start_limit.reset_after, LOGINS_RECHECK_MS), this.stopping.signal);
    }
    return !problems.logins && !this.stopping.signal.aborted;
  }

  private createClient(listener: Listener, signal: AbortSignal): Client {
    const { shards } = this.settings;
    let isGatewayUp = false;
    const report = (): void => {
      if (!signal.aborted) listener.status({ state: isGatewayUp && client.isReady() ? 'ready' : 'connecting' });
    };
    const isOwn = ({ id }: { id: string }): boolean => id === client.user?.id;
    const people = { maxSize: CACHED_PEOPLE, keepOverLimit: isOwn };
    const client: Client = new Client({
      intents: [
        Guilds,
        GuildMessages,
        GuildVoiceStates,
        DirectMessages,
        ...(this.readsAllMessages ? [MessageContent] : []),
      ],
      // Without it, direct messages vanish.
      partials: [Partials.Channel],
      allowedMentions: { parse: [], repliedUser: false },
      // The library keeps a state for everyone who has ever left a voice channel.
      sweepers: { voiceStates: { interval: SWEEP_SECONDS, filter: () => (state) => !state.channelId } },
      makeCache: Options.cacheWithLimits({
        MessageManager: 0,
        GuildEmojiManager: 0,
        GuildStickerManager: 0,
        UserManager: people,
        GuildMemberManager: people,
      }),
      rest: restOptions(this.settings, listener.error),
      ...(shards ? { shards: shards.ids, shardCount: shards.count } : { shards: 'auto' }),
      ws: supervisedGateway(signal, (isUp) => {
        isGatewayUp = isUp;
        report();
      }),
    });
    const guard: Guard = async (request, where) => {
      try {
        await request();
      } catch (error) {
        if (wasAlreadyAnswered(error)) return;
        const failure = explain(error, where);
        // After one 401 the library has no token left, and every later post would fail.
        if (failure.reason === 'unauthorized') this.fail(listener, failure.message);
        throw failure;
      }
    };
    this.guard = guard;
    const referencedBy = watchReferences(client);
    client.on(Events.MessageCreate, (message) => this.onMessage(message, referencedBy(message.id), listener, guard));
    reportMembership(client, listener, signal, () => isGatewayUp);
    client.on(Events.InteractionCreate, (interaction) => this.onInteraction(interaction, listener, guard));
    client.on(Events.ShardDisconnect, ({ code }) =>
      this.fail(
        listener,
        FINAL_CLOSES[code] ?? `Discord closed the connection for good (${code}). Run "delphi doctor".`,
      ),
    );
    client.on(Events.Error, (error) => listener.error(error));
    client.once(Events.ClientReady, (ready) => {
      report();
      if (!shards || shards.ids.includes(0)) void this.registerCommands(ready, listener, guard);
    });
    return client;
  }

  private onMessage(message: Message, referenced: Referenced | undefined, listener: Listener, guard: Guard): void {
    const incoming = this.stopping.signal.aborted ? undefined : toIncoming(message, referenced, guard);
    // The library would keep every direct-message channel for good.
    if (!message.guildId) message.client.channels.cache.delete(message.channelId);
    if (incoming) void listener.message(incoming);
  }

  private onInteraction(interaction: Interaction, listener: Listener, guard: Guard): void {
    if (this.stopping.signal.aborted) return;
    void routeInteraction(interaction, listener, guard, this.readsAllMessages);
    if (!interaction.guildId && interaction.channelId) interaction.client.channels.cache.delete(interaction.channelId);
  }

  /** POST updates one command by name, where PUT would delete the application's others. */
  private async registerCommands({ rest, application }: Client<true>, listener: Listener, guard: Guard): Promise<void> {
    const backoff = new Backoff(this.stopping.signal);
    while (await backoff.wait()) {
      try {
        const details = await rest.get(Routes.currentApplication()).catch((error) => Promise.reject(explain(error)));
        for (const body of commandsFor(details as APIApplication))
          await guard(
            () => rest.post(Routes.applicationCommands(application.id), { body }),
            ` to register /${body.name}`,
          );
        return;
      } catch (error) {
        listener.error(error);
        if (explain(error).reason !== 'unreachable') return;
      }
    }
  }
}
