import { REST, type RESTOptions } from 'discord.js';
import type { DiscordSettings } from './settings.js';

const CHECK_TIMEOUT_MS = 10_000;

export function restOptions({ apiUrl }: DiscordSettings): Partial<RESTOptions> {
  return apiUrl ? { api: apiUrl } : {};
}

/** A client for a few reads, which tries each once and leaves no timer behind. */
export function restForChecks(settings: DiscordSettings): REST {
  const options = { retries: 0, timeout: CHECK_TIMEOUT_MS, hashSweepInterval: 0, handlerSweepInterval: 0 };
  return new REST({ ...restOptions(settings), ...options }).setToken(settings.token);
}
