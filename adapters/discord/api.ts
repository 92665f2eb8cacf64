import { DefaultRestOptions, REST, type RESTOptions } from 'discord.js';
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

export function restOptions({ apiUrl }: DiscordSettings): Partial<RESTOptions> {
  return { makeRequest, ...(apiUrl ? { api: apiUrl } : {}) };
}

/** A client for a few reads, which tries each once and leaves no timer behind. */
export function restForChecks(settings: DiscordSettings): REST {
  const options = { retries: 0, timeout: CHECK_TIMEOUT_MS, hashSweepInterval: 0, handlerSweepInterval: 0 };
  return new REST({ ...restOptions(settings), ...options }).setToken(settings.token);
}
