export interface SlackSettings {
  botToken: string;
  /** Socket Mode, or else HTTP. */
  transport: { appToken: string } | { signingSecret: string };
  apiUrl: string | undefined;
  /** Prefixes need the scopes and events for every channel message. */
  readsAllMessages: boolean;
}

export const SCOPES = ['app_mentions:read', 'chat:write', 'commands', 'im:history', 'users:read'];
export const PREFIX_SCOPE = 'channels:history';
