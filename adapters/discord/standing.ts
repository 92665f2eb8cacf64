import { type APIApplication, ApplicationFlags, type RESTGetAPIGatewayBotResult, Routes } from 'discord.js';
import { restForChecks } from './api.js';
import { INTENT_REMEDY } from './errors.js';
import type { DiscordSettings } from './settings.js';

const MAY_READ_CONTENT = ApplicationFlags.GatewayMessageContent | ApplicationFlags.GatewayMessageContentLimited;
const MAX_SERVERS_PER_SHARD = 2500;

/** What Discord would make of a login, learnt without spending one. */
export interface Standing {
  application: APIApplication;
  gateway: RESTGetAPIGatewayBotResult;
  /** Set when help channels are wanted, and Discord would not allow them. */
  helpdeskProblem: string | undefined;
  /** Each is set, to a cause and a remedy, when it would stop a login. */
  problems: Record<'intents' | 'shards' | 'logins', string | undefined>;
}

export async function readStanding(settings: DiscordSettings): Promise<Standing> {
  const rest = restForChecks(settings);
  const application = (await rest.get(Routes.currentApplication())) as APIApplication;
  const gateway = (await rest.get(Routes.gatewayBot())) as RESTGetAPIGatewayBotResult;
  const problems = {
    intents: intentProblem(settings, application),
    shards: shardProblem(settings, application, gateway),
    logins: loginProblem(settings, gateway),
  };
  const isDenied = settings.wantsHelpdesk && !(application.flags & MAY_READ_CONTENT);
  const helpdeskProblem = isDenied
    ? "Help channels are silent until Message Content Intent is switched on, under Bot in Discord's Developer Portal."
    : undefined;
  return { application, gateway, helpdeskProblem, problems };
}

function intentProblem({ readsAllMessages }: DiscordSettings, { flags }: APIApplication): string | undefined {
  if (!readsAllMessages || flags & MAY_READ_CONTENT) return undefined;
  return `DISCORD_PREFIX needs the Message Content intent. ${INTENT_REMEDY}`;
}

function shardProblem(
  { shards }: DiscordSettings,
  { approximate_guild_count: servers = 0 }: APIApplication,
  gateway: RESTGetAPIGatewayBotResult,
): string | undefined {
  if (!shards || servers <= shards.count * MAX_SERVERS_PER_SHARD) return undefined;
  return `Discord needs more shards for ${servers} servers. Raise DISCORD_SHARD_COUNT to ${gateway.shards}, or unset it.`;
}

function loginProblem({ shards }: DiscordSettings, gateway: RESTGetAPIGatewayBotResult): string | undefined {
  const { remaining, total, reset_after } = gateway.session_start_limit;
  if (remaining >= (shards?.ids.length ?? gateway.shards)) return undefined;
  const minutes = Math.ceil(reset_after / 60_000);
  return `Discord's ${total} daily logins are used up, with ${remaining} left and one needed for each shard. More come in ${minutes} min. Stop whatever keeps restarting the bot, or another copy of it.`;
}
