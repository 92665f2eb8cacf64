import type { Policy } from '../src/bot/bot.js';
import type { RateLimit } from '../src/bot/rate-limits.js';
import { DEFAULT_LIMITS } from '../src/bot/rate-limits.js';
import { PREFIX_USAGE, parsePrefixes } from '../src/community/prefixes.js';

type PolicyVariable<Stem extends string> = `${Stem}_${'PREFIX' | 'RATE_LIMIT' | 'CHANNEL_RATE_LIMIT'}`;

const UNIT_MS: Readonly<Record<string, number>> = { s: 1000, m: 60_000, h: 3_600_000 };

const QUOTE = `["'\`“”‘’]`;
/** A .env file loses its quotes when it is parsed, but `docker run --env-file` and hosts' forms pass them on. */
const QUOTED = new RegExp(`^${QUOTE}((?:(?!${QUOTE}).)*)${QUOTE}$`);
const STRAY_QUOTE = new RegExp(`^${QUOTE}|${QUOTE}$`);

/** Reads variables one by one, collecting every mistake. No value is ever quoted, since it may be a misplaced token. */
export class Reader<Variable extends string> {
  readonly problems: string[] = [];

  constructor(private readonly values: Readonly<Record<string, string | undefined>>) {}

  text(name: Variable): string | undefined {
    return this.values[name]?.replace(QUOTED, '$1').trim() || undefined;
  }

  complain(name: Variable, message: string): undefined {
    // Several platforms may read one variable.
    if (!this.problems.includes(`${name} ${message}`)) this.problems.push(`${name} ${message}`);
  }

  read<Value>(name: Variable, parse: (text: string) => Value | undefined, remedy: string): Value | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const problem = STRAY_QUOTE.test(text)
      ? 'starts or ends with a stray quote. Remove it.'
      : `is not valid. ${remedy}`;
    return parse(text) ?? this.complain(name, problem);
  }
}

export function wholeNumber(text: string, least: number, most: number): number | undefined {
  return /^\d+$/.test(text.trim()) && Number(text) >= least && Number(text) <= most ? Number(text) : undefined;
}

export function url(text: string, protocols: RegExp): string | undefined {
  return URL.canParse(text) && protocols.test(new URL(text).protocol) && new URL(text).host ? text : undefined;
}

export const httpUrl = (text: string): string | undefined => url(text, /^https?:$/)?.replace(/(?<!\/)\/+$/, '');
export const token =
  (start: RegExp) =>
  (text: string): string | undefined =>
    start.test(text) && /^[!-~]+$/.test(text) && !STRAY_QUOTE.test(text) ? text : undefined;

function rateLimit(text: string): RateLimit | 'off' | undefined {
  if (text.toLowerCase() === 'off') return 'off';
  const [, count, length, unit = ''] =
    /^([1-9]\d{0,8})\s*\/\s*(?:([1-9]\d{0,4})\s*)?([smh])$/.exec(text.toLowerCase()) ?? [];
  return count ? { count: Number(count), windowMs: Number(length ?? 1) * (UNIT_MS[unit] ?? 0) } : undefined;
}

/** Reads the prefixes and rate limits, which every platform has. */
export function readPolicy<Stem extends string>(
  reader: Reader<PolicyVariable<NoInfer<Stem>>>,
  stem: Stem,
): Policy & { readsAllMessages: boolean } {
  const limit = (name: PolicyVariable<Stem>, fallback: RateLimit): RateLimit | undefined => {
    const value =
      reader.read(name, rateLimit, 'Write a count and a window in s, m or h, such as 5/10s, or "off".') ?? fallback;
    return value === 'off' ? undefined : value;
  };
  const prefixes = reader.read(`${stem}_PREFIX`, parsePrefixes, PREFIX_USAGE) ?? [];
  const limits = {
    user: limit(`${stem}_RATE_LIMIT`, DEFAULT_LIMITS.user),
    channel: limit(`${stem}_CHANNEL_RATE_LIMIT`, DEFAULT_LIMITS.channel),
  };
  return { prefixes, limits, readsAllMessages: prefixes.length > 0 };
}
