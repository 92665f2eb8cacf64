import type { DiscordSettings } from '../adapters/discord/settings.js';
import type { SlackSettings } from '../adapters/slack/settings.js';
import type { Policy } from '../src/bot/bot.js';
import type { RateLimit } from '../src/bot/rate-limits.js';
import { PREFIX_REMEDY, parsePrefixes } from '../src/community/prefixes.js';
import { DEFAULT_TACT, parseTact, TACT_LEVELS, type Tact } from '../src/guard/caution.js';
import { DEFAULT_PACK } from '../src/rules/load.js';
import type { Environment, Variable } from './environment.js';

export interface Settings {
  discord: (DiscordSettings & Policy) | undefined;
  slack: (SlackSettings & Policy) | undefined;
  pack: string;
  tact: Tact;
  dataDir: string;
  redisUrl: string | undefined;
  port: number | undefined;
  logLevel: string;
}

const USER_LIMIT = '5/10s';
/** Both platforms take about one post a second in a channel. */
const CHANNEL_LIMIT = '30/30s';
const SLACK_HTTP_PORT = 3000;
const MAX_SHARDS = 10_000;
const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'];
const UNIT_MS: Readonly<Record<string, number>> = { s: 1000, m: 60_000, h: 3_600_000 };

/** Reads variables one by one, collecting every mistake. No value is ever quoted, since it may be a misplaced token. */
class Reader {
  readonly problems: string[];

  constructor(private readonly environment: Environment) {
    this.problems = [...environment.problems];
  }

  text(name: Variable): string | undefined {
    return this.environment.values[name];
  }

  complain(name: Variable, message: string): undefined {
    this.problems.push(`${name} ${message}`);
  }

  read<Value>(name: Variable, parse: (text: string) => Value | undefined, remedy: string): Value | undefined {
    const text = this.text(name);
    return text === undefined ? undefined : (parse(text) ?? this.complain(name, `is not valid. ${remedy}`));
  }
}

function wholeNumber(text: string, least: number, most: number): number | undefined {
  return /^\d+$/.test(text.trim()) && Number(text) >= least && Number(text) <= most ? Number(text) : undefined;
}

function url(text: string, protocols: RegExp): string | undefined {
  return URL.canParse(text) && protocols.test(new URL(text).protocol) && new URL(text).host ? text : undefined;
}

function redisUrl(text: string): string | undefined {
  try {
    decodeURIComponent(text);
    return /^\/?\d*$/.test(new URL(text).pathname) ? url(text, /^rediss?:$/) : undefined;
  } catch {
    return undefined;
  }
}

const httpUrl = (text: string): string | undefined => url(text, /^https?:$/)?.replace(/\/+$/, '');
const token =
  (start: RegExp) =>
  (text: string): string | undefined =>
    start.test(text) && /^[!-~]+$/.test(text) ? text : undefined;

function rateLimit(text: string): RateLimit | 'off' | undefined {
  if (text.toLowerCase() === 'off') return 'off';
  const [, count, length, unit = ''] =
    /^([1-9]\d{0,8})\s*\/\s*([1-9]\d{0,4})?\s*([smh])$/.exec(text.toLowerCase()) ?? [];
  return count ? { count: Number(count), windowMs: Number(length ?? 1) * (UNIT_MS[unit] ?? 0) } : undefined;
}

function readPolicy(reader: Reader, platform: 'DISCORD' | 'SLACK'): Policy & { readsAllMessages: boolean } {
  const limit = (name: Variable, fallback: string): RateLimit | undefined => {
    const value =
      reader.read(name, rateLimit, 'Write a count and a window in s, m or h, such as 5/10s, or "off".') ??
      rateLimit(fallback);
    return value === 'off' ? undefined : value;
  };
  const prefixes = reader.read(`${platform}_PREFIX`, parsePrefixes, PREFIX_REMEDY) ?? [];
  const limits = {
    user: limit(`${platform}_RATE_LIMIT`, USER_LIMIT),
    channel: limit(`${platform}_CHANNEL_RATE_LIMIT`, CHANNEL_LIMIT),
  };
  return { prefixes, limits, readsAllMessages: prefixes.length > 0 };
}

function readShards(reader: Reader): DiscordSettings['shards'] {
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

function readDiscord(reader: Reader): Settings['discord'] {
  const parseToken = (text: string): string | undefined => token(/^(?!xox|xapp)/)(text.replace(/^Bot\s+/i, ''));
  const botToken = reader.read(
    'DISCORD_TOKEN',
    parseToken,
    "Copy the token from Bot in Discord's Developer Portal, with no spaces.",
  );
  const apiUrl = reader
    .read('DISCORD_API_URL', httpUrl, 'Give an http(s) address, such as https://discord.com/api.')
    ?.replace(/\/v\d+$/, '');
  const rest = { apiUrl, shards: readShards(reader), ...readPolicy(reader, 'DISCORD') };
  return botToken === undefined ? undefined : { token: botToken, ...rest };
}

function readSlack(reader: Reader): Settings['slack'] {
  const apiUrl = reader
    .read('SLACK_API_URL', httpUrl, 'Give an http(s) address, such as https://slack.com/api.')
    ?.concat('/');
  const policy = readPolicy(reader, 'SLACK');
  if (reader.text('SLACK_BOT_TOKEN')?.startsWith('xapp-') && reader.text('SLACK_APP_TOKEN')?.startsWith('xoxb-')) {
    return reader.complain(
      'SLACK_BOT_TOKEN',
      'and SLACK_APP_TOKEN are swapped. The bot token starts with xoxb- and the app token with xapp-.',
    );
  }
  const botToken = reader.read(
    'SLACK_BOT_TOKEN',
    token(/^xoxb-/),
    'Copy the Bot User OAuth Token, which starts with xoxb-, from OAuth & Permissions.',
  );
  const appToken = reader.read(
    'SLACK_APP_TOKEN',
    token(/^xapp-/),
    'Copy an app-level token, which starts with xapp-, from Basic Information.',
  );
  const signingSecret = reader.read(
    'SLACK_SIGNING_SECRET',
    token(/^(?!xox|xapp)/),
    'Copy the Signing Secret from Basic Information.',
  );
  const hasTransport = Boolean(reader.text('SLACK_APP_TOKEN') ?? reader.text('SLACK_SIGNING_SECRET'));
  if (hasTransport && !reader.text('SLACK_BOT_TOKEN'))
    reader.complain('SLACK_BOT_TOKEN', 'is missing. Copy the Bot User OAuth Token from OAuth & Permissions.');
  if (!hasTransport && reader.text('SLACK_BOT_TOKEN'))
    reader.complain('SLACK_APP_TOKEN', 'is missing. Set it for Socket Mode, or set SLACK_SIGNING_SECRET for HTTP.');
  const transport = appToken ? { appToken } : signingSecret ? { signingSecret } : undefined;
  return botToken && transport ? { botToken, transport, apiUrl, ...policy } : undefined;
}

function readTact(reader: Reader): Tact {
  return reader.read('DELPHI_TACT', parseTact, `Use one of: ${TACT_LEVELS.join(', ')}.`) ?? DEFAULT_TACT;
}

/** For a command that only answers questions, and is not held up by a mistake in a platform's settings. */
export function readEngineSettings(environment: Environment): { tact: Tact; problems: string[] } {
  const reader = new Reader(environment);
  return { tact: readTact(reader), problems: reader.problems };
}

export function readSettings(environment: Environment): { settings: Settings; problems: string[] } {
  const reader = new Reader(environment);
  const discord = readDiscord(reader);
  const slack = readSlack(reader);
  const port = reader.read('PORT', (text) => wholeNumber(text, 0, 65_535), 'Give a port number up to 65535.');
  const level = (text: string): string | undefined => LOG_LEVELS.find((each) => each === text.toLowerCase());
  const settings: Settings = {
    // A mistyped address must never fall back on the real service.
    discord: reader.text('DISCORD_API_URL') && !discord?.apiUrl ? undefined : discord,
    slack: reader.text('SLACK_API_URL') && !slack?.apiUrl ? undefined : slack,
    pack: reader.text('DELPHI_PACK') ?? DEFAULT_PACK,
    tact: readTact(reader),
    dataDir: reader.text('DELPHI_DATA_DIR') ?? 'data',
    redisUrl: reader.read(
      'REDIS_URL',
      redisUrl,
      'Give an address such as redis://:password@localhost:6379/0, with any "%" in it written as %25.',
    ),
    port: port ?? (slack && 'signingSecret' in slack.transport ? SLACK_HTTP_PORT : undefined),
    logLevel: reader.read('LOG_LEVEL', level, `Use one of: ${LOG_LEVELS.join(', ')}.`) ?? 'info',
  };
  return { settings, problems: reader.problems };
}
