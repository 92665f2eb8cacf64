import type { Proxies } from '../proxy-settings.js';

export interface SlackSettings {
  botToken: string;
  /** Socket Mode, or else HTTP. */
  transport: { appToken: string } | { signingSecret: string };
  apiUrl: string | undefined;
  proxies: Proxies | undefined;
  /** Prefixes need the scopes and events for every channel message. */
  readsAllMessages: boolean;
}

export const SCOPES = ['app_mentions:read', 'chat:write', 'commands', 'im:history', 'users:read'];
export const PREFIX_SCOPE = 'channels:history';
export const GROUPS_SCOPE = 'usergroups:read';
/** With the scopes for hearing every message, these make up slack-manifest-full.yaml. */
export const OPTIONAL_SCOPES = {
  'files:read': 'importing a file',
  'files:write': 'exports as files',
  'channels:read': "draws among a channel's members",
  'groups:read': 'the same in private channels',
  'im:read': 'the same in direct messages',
  'mpim:read': 'the same in group messages',
  [GROUPS_SCOPE]: 'user groups in draws, raffles and editors',
};

const PLACES_BY_SCOPE = {
  [PREFIX_SCOPE]: 'public channels',
  'groups:history': 'private channels',
  'mpim:history': 'group messages',
};

/** The kinds of conversation in which these scopes let a prefix be heard. */
export function placesHeard(scopes: readonly string[] = []): string[] {
  return Object.entries(PLACES_BY_SCOPE).flatMap(([scope, place]) => (scopes.includes(scope) ? [place] : []));
}
