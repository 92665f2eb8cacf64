import type { Proxies } from '../proxy-settings.js';

export interface DiscordSettings {
  token: string;
  /** Without the API version. */
  apiUrl: string | undefined;
  proxies: Proxies | undefined;
  /** Prefixes need the privileged Message Content intent. */
  readsAllMessages: boolean;
  /** Help channels need it too, but the bot goes on without them if it is not granted. */
  wantsHelpdesk: boolean;
  shards: { ids: number[]; count: number } | undefined;
}
