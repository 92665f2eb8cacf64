import type { Platform } from '../adapters/platform.js';
import { Reader, url, wholeNumber } from '../adapters/variables.js';
import type { Policy } from '../src/bot/bot.js';
import { DEFAULT_GRACE_DAYS } from '../src/community/removal.js';
import { DEFAULT_TACT, parseTact, TACT_LEVELS, type Tact } from '../src/guard/caution.js';
import { DEFAULT_PACK } from '../src/pack/locate.js';
import type { Environment, OwnVariable } from './environment.js';
import type { ModelSettings } from './model/settings.js';
import { readModelSettings } from './model/settings.js';
import { PLATFORMS } from './platforms.js';

export interface PlatformInUse {
  platform: Platform;
  settings: Policy;
}

export interface Settings {
  platforms: PlatformInUse[];
  pack: string;
  tact: Tact;
  model: ModelSettings;
  dataDir: string;
  /** From a removal to the erasure. Undefined when that is off. */
  graceDays: number | undefined;
  redisUrl: string | undefined;
  port: number | undefined;
  logLevel: string;
}

const MAX_GRACE_DAYS = 365;
const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'];

function redisUrl(text: string): string | undefined {
  try {
    decodeURIComponent(text);
    return /^\/?\d*$/.test(new URL(text).pathname) ? url(text, /^rediss?:$/) : undefined;
  } catch {
    return undefined;
  }
}

function readPlatforms(reader: Reader<string>): PlatformInUse[] {
  return PLATFORMS.flatMap((platform) => {
    const settings = platform.readSettings(reader);
    return settings ? [{ platform, settings }] : [];
  });
}

function defaultPort(platforms: PlatformInUse[]): number | undefined {
  return platforms.map(({ platform, settings }) => platform.defaultPort?.(settings)).find((port) => port !== undefined);
}

function readTact(reader: Reader<OwnVariable>): Tact {
  return reader.read('DELPHI_TACT', parseTact, `Use one of: ${TACT_LEVELS.join(', ')}.`) ?? DEFAULT_TACT;
}

function readGraceDays(reader: Reader<OwnVariable>): number | undefined {
  if (reader.text('DELPHI_ERASE_AFTER_DAYS')?.toLowerCase() === 'off') return undefined;
  const remedy = `Give a number of days from 1 to ${MAX_GRACE_DAYS}, or "off".`;
  const days = reader.read('DELPHI_ERASE_AFTER_DAYS', (text) => wholeNumber(text, 1, MAX_GRACE_DAYS), remedy);
  return days ?? DEFAULT_GRACE_DAYS;
}

/** For a command that only answers questions, and is not held up by a mistake in a platform's settings. */
export function readEngineSettings(
  environment: Environment,
): Pick<Settings, 'pack' | 'tact' | 'model'> & { problems: string[] } {
  const reader = new Reader<OwnVariable>(environment.values);
  return {
    pack: reader.text('DELPHI_PACK') ?? DEFAULT_PACK,
    tact: readTact(reader),
    model: readModelSettings(reader, environment),
    problems: [...environment.problems, ...reader.problems],
  };
}

export function readSettings(environment: Environment): { settings: Settings; problems: string[] } {
  const reader = new Reader<OwnVariable>(environment.values);
  const platforms = readPlatforms(reader);
  const port = reader.read('PORT', (text) => wholeNumber(text, 0, 65_535), 'Give a port number up to 65535.');
  const level = (text: string): string | undefined => LOG_LEVELS.find((each) => each === text.toLowerCase());
  const settings: Settings = {
    platforms,
    pack: reader.text('DELPHI_PACK') ?? DEFAULT_PACK,
    tact: readTact(reader),
    model: readModelSettings(reader, environment),
    dataDir: reader.text('DELPHI_DATA_DIR') ?? 'data',
    graceDays: readGraceDays(reader),
    redisUrl: reader.read(
      'REDIS_URL',
      redisUrl,
      'Give an address such as redis://:password@localhost:6379/0, with any "%" in it written as %25.',
    ),
    port: port ?? defaultPort(platforms),
    logLevel: reader.read('LOG_LEVEL', level, `Use one of: ${LOG_LEVELS.join(', ')}.`) ?? 'info',
  };
  return { settings, problems: [...environment.problems, ...reader.problems] };
}

/** About settings that are valid, but break a promise to users. */
export function warningsAbout({ platforms, redisUrl }: Settings): string[] {
  return redisUrl ? [] : platforms.flatMap(({ platform, settings }) => platform.warningWithoutRedis?.(settings) ?? []);
}
