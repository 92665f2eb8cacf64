import type { Policy } from '../../src/bot/bot.js';
import type { Platform } from '../platform.js';
import { PROXY_VARIABLES, readProxies } from '../proxy-settings.js';
import { httpUrl, type Reader, readPolicy, token, wholeNumber } from '../variables.js';
import type { DiscordSettings } from './settings.js';

const VARIABLES = [
  'DISCORD_TOKEN',
  'DISCORD_PREFIX',
  'DISCORD_HELPDESK',
  'DISCORD_RATE_LIMIT',
  'DISCORD_CHANNEL_RATE_LIMIT',
  'DISCORD_SHARDS',
  'DISCORD_SHARD_COUNT',
  'DISCORD_API_URL',
  ...PROXY_VARIABLES,
] as const;

type Variable = (typeof VARIABLES)[number];

const MAX_SHARDS = 10_000;
const SPLIT_SHARDS =
  'DISCORD_SHARDS splits the bot over processes, and where each has its own store, "forget me" reaches only one of them. Give them all the same REDIS_URL.';

export const discord: Platform<DiscordSettings & Policy, Variable> = {
  name: 'discord',
  variables: VARIABLES,
  misnomers: new Map([['DISCORD_BOT_TOKEN', 'DISCORD_TOKEN']]),
  turnedOnBy: 'DISCORD_TOKEN for Discord',
  readSettings,
  warningWithoutRedis: ({ shards }) => (shards && shards.ids.length < shards.count ? SPLIT_SHARDS : undefined),
  doctor: async (settings) => (await import('./doctor.js')).examineDiscord(settings),
  connect: async (settings) => ({ adapter: new (await import('./adapter.js')).DiscordAdapter(settings) }),
};

function readSettings(reader: Reader<Variable>): (DiscordSettings & Policy) | undefined {
  const parseToken = (text: string): string | undefined => token(/^(?!xox|xapp)/)(text.replace(/^Bot\s+/i, ''));
  const botToken = reader.read(
    'DISCORD_TOKEN',
    parseToken,
    "Copy the token from Bot in Discord's Developer Portal, with no spaces.",
  );
  const apiUrl = reader
    .read('DISCORD_API_URL', httpUrl, 'Give an http(s) address, such as https://discord.com/api.')
    ?.replace(/\/v\d+$/, '');
  const helpdesk = reader.read(
    'DISCORD_HELPDESK',
    (text) => /^(?:on|off)$/i.exec(text)?.[0].toLowerCase(),
    'Write "on" or "off".',
  );
  const rest = {
    wantsHelpdesk: helpdesk === 'on',
    apiUrl,
    shards: readShards(reader),
    ...readPolicy(reader, 'DISCORD'),
  };
  // A mistyped address must never fall back on the real service.
  if (reader.text('DISCORD_API_URL') && !apiUrl) return undefined;
  return botToken === undefined ? undefined : { token: botToken, proxies: readProxies(reader), ...rest };
}

function readShards(reader: Reader<Variable>): DiscordSettings['shards'] {
  const count = reader.read(
    'DISCORD_SHARD_COUNT',
    (text) => wholeNumber(text, 1, MAX_SHARDS),
    'Give the total number of shards, such as 4.',
  );
  const parseIds = (text: string): number[] | undefined => {
    const ids = text.split(',').map((id) => wholeNumber(id, 0, (count ?? MAX_SHARDS) - 1));
    return ids.every((id) => id !== undefined) ? [...new Set(ids)] : undefined;
  };
  const ids = reader.read(
    'DISCORD_SHARDS',
    parseIds,
    'List shard ids from 0 to one less than DISCORD_SHARD_COUNT, such as 0,1.',
  );
  if (ids && !reader.text('DISCORD_SHARD_COUNT'))
    reader.complain('DISCORD_SHARD_COUNT', 'is missing. DISCORD_SHARDS needs the total number of shards.');
  return count ? { count, ids: ids ?? Array.from({ length: count }, (_, id) => id) } : undefined;
}
