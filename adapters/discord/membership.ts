import {
  ApplicationIntegrationType,
  type Client,
  Events,
  GatewayDispatchEvents,
  type GatewayReadyDispatchData,
  ShardClientUtil,
} from 'discord.js';
import { LRUCache } from 'lru-cache';
import type { Listener } from '../../src/bot/adapter.js';
import { ROSTER_INTERVAL_MS } from '../../src/community/removal.js';

const { Ready, GuildCreate, GuildDelete } = GatewayDispatchEvents;
const MAX_REMEMBERED = 10_000;
const REPORT_USE_EVERY_MS = 60_000;
const SERVER_ID = /^\d+$/;

/**
 * Reports which servers the bot is in. It goes by the gateway's own events, because the library's cache keeps a server
 * that was left between two sessions. A server that is having an outage is still listed in READY.
 */
export function reportMembership(client: Client, listener: Listener, signal: AbortSignal, isUp: () => boolean): void {
  const serversByShard = new Map<number, Set<string>>();
  let identity = '';

  const shardOf = (server: string): number => ShardClientUtil.shardIdForGuildId(server, client.options.shardCount ?? 1);
  const reportRoster = (shards: number[]): void =>
    void listener.membership({
      kind: 'roster',
      identity,
      present: shards.flatMap((shard) => [...(serversByShard.get(shard) ?? [])]),
      covers: (community) => SERVER_ID.test(community) && shards.includes(shardOf(community)),
    });

  client.ws.on(Ready, ({ user, guilds }: GatewayReadyDispatchData, shard) => {
    identity = user.id;
    serversByShard.set(shard, new Set(guilds.map(({ id }) => id)));
    reportRoster([shard]);
  });
  client.ws.on(GuildCreate, ({ id }: { id: string }, shard) => {
    const servers = serversByShard.get(shard);
    if (!servers || servers.has(id)) return;
    servers.add(id);
    void listener.membership({ kind: 'joined', identity, community: id });
  });
  client.ws.on(GuildDelete, ({ id, unavailable }: { id: string; unavailable?: boolean }, shard) => {
    if (!unavailable && serversByShard.get(shard)?.delete(id))
      void listener.membership({ kind: 'left', identity, community: id });
  });

  // A server can have the commands with no bot in it, and only their use shows that.
  const lately = new LRUCache<string, true>({ max: MAX_REMEMBERED, ttl: REPORT_USE_EVERY_MS });
  client.on(Events.InteractionCreate, ({ guildId, guild, authorizingIntegrationOwners: owners }) => {
    if (!guildId || guild || owners[ApplicationIntegrationType.GuildInstall] !== guildId || lately.has(guildId)) return;
    lately.set(guildId, true);
    void listener.membership({ kind: 'used', identity, community: guildId });
  });

  // While the gateway is down, a re-invite may be waiting to be heard.
  const timer = setInterval(() => isUp() && reportRoster([...serversByShard.keys()]), ROSTER_INTERVAL_MS).unref();
  signal.addEventListener('abort', () => clearInterval(timer));
}
