import { DISPLAY_NAMES, type Said } from './loopback.js';

export const BOT_ID = '900000000000000001';
export const BOT_ROLE_ID = '900000000000000002';
export const SHARED_ROLE_ID = '900000000000000003';
export const PERMISSIONS = {
  view: 1n << 10n,
  send: 1n << 11n,
  history: 1n << 16n,
  sendInThreads: 1n << 38n,
  startThreads: 1n << 35n,
  manageGuild: 1n << 5n,
};
export const CHANNELS_PER_GUILD = 50;
export const BOT_USER = { id: BOT_ID, username: 'DELPHI', discriminator: '0', avatar: null, bot: true };

const TIME = '2026-01-01T00:00:00.000Z';

/** Guild n is on shard n modulo the shard count. */
export const guildId = (community = 0): string => String((BigInt(200_000_000_000 + community) << 22n) + 1n);
export const channelId = (channel = 0, community = 0): string =>
  String(300_000_000_000_000_000n + BigInt(community * 1000 + channel));
const threadId = (community = 0): string => channelId(999, community);
export const userId = (user = 0): string => String(400_000_000_000_000_000n + BigInt(user));

const person = (user = 0): object => ({
  id: userId(user),
  username: `user${user}`,
  global_name: DISPLAY_NAMES[user],
  discriminator: '0',
  avatar: null,
});
const member = (roles: string[] = []): object => ({ roles, joined_at: TIME, flags: 0 });

export const listedMember = (user: number, { isBot = false, hasRole = false }): object => ({
  ...member(hasRole ? [SHARED_ROLE_ID] : []),
  user: { ...person(user), bot: isBot },
});

export function placeOf({ isDirect, inThread, channel, community, user = 0 }: Partial<Said>): {
  channel_id: string;
  channel_type: number;
  guild_id?: string;
} {
  if (isDirect) return { channel_id: String(500_000_000_000_000_000n + BigInt(user)), channel_type: 1 };
  return {
    channel_id: inThread ? threadId(community) : channelId(channel, community),
    channel_type: inThread ? 11 : 0,
    guild_id: guildId(community),
  };
}

export function guild(community: number, denied: ReadonlyMap<string, bigint>): object {
  const id = guildId(community);
  const { view, send, history, sendInThreads } = PERMISSIONS;
  const role = (roleId: string, name: string, permissions: bigint): object => ({
    id: roleId,
    name,
    permissions: String(permissions),
    position: 0,
    flags: 0,
  });
  const channel = (index: number): object => {
    const own = channelId(index, community);
    return {
      id: own,
      type: 0,
      name: `channel-${index}`,
      permission_overwrites: [{ id, type: 0, allow: '0', deny: String(denied.get(own) ?? 0n) }],
    };
  };
  return {
    id,
    name: `Server ${community}`,
    owner_id: userId(999_999),
    roles: [
      role(id, '@everyone', view),
      role(SHARED_ROLE_ID, 'regulars', 0n),
      {
        ...role(BOT_ROLE_ID, 'DELPHI', view | send | history | sendInThreads | PERMISSIONS.startThreads),
        managed: true,
        tags: { bot_id: BOT_ID },
      },
    ],
    channels: Array.from({ length: CHANNELS_PER_GUILD }, (_, index) => channel(index)),
    threads: [
      {
        id: threadId(community),
        type: 11,
        name: 'thread',
        parent_id: channelId(0, community),
        thread_metadata: { archived: false, locked: false, auto_archive_duration: 60, archive_timestamp: TIME },
      },
    ],
    members: [{ ...member([BOT_ROLE_ID, SHARED_ROLE_ID]), user: BOT_USER }],
    member_count: 2,
    emojis: [],
    stickers: [],
  };
}

export function message(id: string, said: Said, mayReadContent: boolean): object {
  const content = said.text.replaceAll('@bot', `<@${BOT_ID}>`);
  const mentioned = [...content.matchAll(/<@!?(\d+)>/g)].map(([, each = '']) => each);
  const mentionsBot = mentioned.includes(BOT_ID) || said.repliesToBot === true;
  const author = said.from === 'self' ? BOT_USER : { ...person(said.user), bot: said.from === 'bot' };
  const place = placeOf(said);
  const base = { ...place, timestamp: TIME, attachments: [], embeds: [], mentions: [], mention_roles: [], type: 0 };
  return {
    ...base,
    id,
    author,
    member: said.isDirect ? undefined : member(said.from === 'self' ? [BOT_ROLE_ID, SHARED_ROLE_ID] : []),
    webhook_id: said.from === 'webhook' ? '7' : undefined,
    type: said.from === 'system' ? 18 : said.repliesToBot ? 19 : 0,
    content: mayReadContent || mentionsBot || said.isDirect ? content : '',
    mentions: [
      ...(mentionsBot ? [BOT_USER] : []),
      ...mentioned.filter((each) => each !== BOT_ID).map((each) => person(Number(BigInt(each) - BigInt(userId())))),
    ],
    mention_roles: [...content.matchAll(/<@&(\d+)>/g)].map(([, each]) => each),
    mention_everyone: /@everyone|@here/.test(content),
    ...(said.repliesToBot && {
      message_reference: { message_id: '8', channel_id: place.channel_id },
      referenced_message: { ...base, id: '8', author: BOT_USER, content: 'Yes.' },
    }),
    ...(said.repliesToCommand && {
      type: 19,
      content: '',
      mentions: [BOT_USER],
      message_reference: { message_id: '8', channel_id: place.channel_id },
      referenced_message: { ...base, id: '8', type: 20, author: BOT_USER, content: 'Yes.', webhook_id: BOT_ID },
    }),
    ...(said.repliesTo && {
      type: 19,
      message_reference: { message_id: '8', channel_id: place.channel_id },
      referenced_message: { ...base, id: '8', author: person(77), content: mayReadContent ? said.repliesTo : '' },
    }),
    ...(said.forwards && {
      message_reference: { type: 1, message_id: '8', channel_id: channelId() },
      message_snapshots: [{ message: { ...base, content: said.forwards } }],
    }),
  };
}

export function interaction(id: string, said: Partial<Said>, data: object): object {
  const group = { channel_id: '550000000000000000', channel_type: 3, guild_id: undefined };
  const { channel_id, channel_type, guild_id } = said.asGuest === 'group' ? group : placeOf(said);
  const permissions = String(said.isAdmin ? PERMISSIONS.manageGuild : 0n);
  return {
    id,
    token: `token-${id}`,
    application_id: BOT_ID,
    type: 2,
    version: 1,
    guild_id,
    channel_id,
    channel: { id: channel_id, type: channel_type },
    ...(!guild_id
      ? { user: person(said.user) }
      : { member: { ...member(said.hasRole ? [SHARED_ROLE_ID] : []), user: person(said.user), permissions } }),
    app_permissions: '0',
    entitlements: [],
    context: said.asGuest === 'group' ? 2 : said.isDirect ? 1 : 0,
    authorizing_integration_owners: said.asGuest ? { 1: userId(said.user) } : { 0: guild_id ?? '0' },
    data: { id: '9', type: 1, ...data },
  };
}
