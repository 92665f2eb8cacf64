import {
  type ChatInputCommandInteraction,
  type Message,
  MessageFlags,
  MessageType,
  PermissionFlagsBits,
  Routes,
} from 'discord.js';
import { type Incoming, PlatformError } from '../../src/bot/adapter.js';
import { withoutMention } from '../../src/bot/mention.js';
import type { Reply } from '../../src/oracle/reply.js';
import { CANNOT_POST } from './errors.js';
import { decode, render } from './text.js';

const NO_PINGS = { parse: [], replied_user: false };
const MENTION = /<@[!&]?(\d+)>/g;
const REPLY_REFUSED = [160002, 160009];

/** Runs a request, and turns its failure into a `PlatformError`. */
export type Guard = (request: () => Promise<unknown>, where?: string) => Promise<void>;

export function placeOf({
  id,
  guildId,
  channelId,
  channel,
}: Message | ChatInputCommandInteraction): Pick<Incoming, 'id' | 'community' | 'channel' | 'thread'> {
  const parent = channel?.isThread() ? channel.parentId : null;
  return { id, community: guildId ?? 'direct', channel: parent ?? channelId, thread: parent ? channelId : undefined };
}

export function toIncoming(message: Message, guard: Guard): Incoming | undefined {
  const { author, client, guild, mentions, content } = message;
  const isOrdinary = message.type === MessageType.Default || message.type === MessageType.Reply;
  if (author.bot || author.system || message.webhookId || !isOrdinary) return undefined;

  // mentions.has() would also count @everyone and every role that the bot holds.
  const ownRole = mentions.roles.find((role) => role.tags?.botId === client.user.id);
  const isAddressed =
    !message.guildId ||
    mentions.users.has(client.user.id) ||
    ownRole !== undefined ||
    mentions.repliedUser?.id === client.user.id;
  if (!isAddressed && !content) return undefined;
  const isOwn = (id: string): boolean => id === client.user.id || id === ownRole?.id;
  const user = (id: string): string | undefined =>
    guild?.members.cache.get(id)?.nickname ?? mentions.users.get(id)?.displayName;
  const isWithheld = !content && message.guildId !== null && !mentions.users.has(client.user.id);
  return {
    ...placeOf(message),
    user: author.id,
    wording: isWithheld ? undefined : decode(withoutMention(content, MENTION, isOwn), { user, guild }),
    form: isAddressed ? 'addressed' : 'overheard',
    send: (reply) => guard(() => post(message, reply), ` in channel ${message.channelId}`),
  };
}

async function post(message: Message, reply: Reply): Promise<void> {
  const { client, channelId, id } = message;
  // Checked first because Discord bans an address that collects too many refusals.
  const me = message.guild?.members.me;
  const permissions = me && message.inGuild() ? message.channel?.permissionsFor(me) : null;
  const toSend = message.channel?.isThread()
    ? PermissionFlagsBits.SendMessagesInThreads
    : PermissionFlagsBits.SendMessages;
  if (permissions && !permissions.has(toSend | PermissionFlagsBits.ViewChannel)) {
    throw new PlatformError('refused', `The bot may not post in channel ${channelId}. ${CANNOT_POST}`);
  }
  // With the question's id as nonce, neither a resent request nor a second replica can post twice.
  const body = {
    content: render(reply),
    nonce: id,
    enforce_nonce: true,
    allowed_mentions: NO_PINGS,
    flags: MessageFlags.SuppressEmbeds,
  };
  const route = Routes.channelMessages(channelId);
  if (permissions?.has(PermissionFlagsBits.ReadMessageHistory) !== false) {
    try {
      await client.rest.post(route, {
        body: { ...body, message_reference: { message_id: id, fail_if_not_exists: false } },
      });
      return;
    } catch (error) {
      if (!REPLY_REFUSED.includes((error as { code: number }).code)) throw error;
    }
  }
  await client.rest.post(route, { body });
}
