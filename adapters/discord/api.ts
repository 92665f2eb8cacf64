import { DefaultRestOptions, type RateLimitData, REST, type RESTOptions } from 'discord.js';
import { PlatformError } from '../../src/bot/adapter.js';
import type { DiscordSettings } from './settings.js';

const CHECK_TIMEOUT_MS = 10_000;

/** The dispatcher may belong to a newer undici than discord.js's, which cannot read its forms. It is given bytes instead. */
const makeRequest: RESTOptions['makeRequest'] = async (url, init) => {
  if (!(init.body instanceof FormData)) return DefaultRestOptions.makeRequest(url, init);
  const form = new Response(init.body);
  const headers = {
    ...(init.headers as Record<string, string>),
    'Content-Type': form.headers.get('content-type') ?? '',
  };
  return DefaultRestOptions.makeRequest(url, { ...init, headers, body: new Uint8Array(await form.arrayBuffer()) });
};

/** A longer wait for a rate limit is logged. If it is to start a thread, the answer goes as a reply instead. */
const LONG_WAIT_MS = 5000;

export function restOptions(
  { apiUrl }: DiscordSettings,
  onLongWait?: (error: PlatformError) => void,
): Partial<RESTOptions> {
  const rejectOnRateLimit = ({ route, retryAfter }: RateLimitData): boolean => {
    if (retryAfter < LONG_WAIT_MS) return false;
    onLongWait?.(
      new PlatformError('rate_limited', `Discord asks for a wait of ${Math.round(retryAfter / 1000)} s on ${route}.`),
    );
    return route.endsWith('/threads');
  };
  return { makeRequest, rejectOnRateLimit, ...(apiUrl ? { api: apiUrl } : {}) };
}

/** A client for a few reads, which tries each once and leaves no timer behind. */
export function restForChecks(settings: DiscordSettings): REST {
  const options = { retries: 0, timeout: CHECK_TIMEOUT_MS, hashSweepInterval: 0, handlerSweepInterval: 0 };
  return new REST({ ...restOptions(settings), ...options }).setToken(settings.token);
}
