import { type BaseInteraction, type Message, MessageType, PermissionFlagsBits } from 'discord.js';
import type { Incoming } from '../../src/bot/adapter.js';
import { withoutMention } from '../../src/bot/mention.js';
import type { RichText } from '../../src/text/parts.js';
import { membersOf } from './members.js';
import { post } from './posting.js';
import type { Referenced } from './referenced.js';
import { decode, roleIdOf } from './text.js';

const MENTION = /<@[!&]?(\d+)>/g;

/** Runs a request, and turns its failure into a `PlatformError`. */
export type Guard = (request: () => Promise<unknown>, where?: string) => Promise<void>;

export function placeOf({
  id,
  guildId,
  channelId,
  channel,
}: Message | (BaseInteraction & { channelId: string })): Pick<Incoming, 'id' | 'community' | 'channel' | 'thread'> {
  const parent = channel?.isThread() ? channel.parentId : null;
  return { id, community: guildId ?? 'direct', channel: parent ?? channelId, thread: parent ? channelId : undefined };
}

/** mentions.has() would also count @everyone and every role that the bot holds. */
function ownIds({ client, mentions }: Message): string[] {
  const ownRole = mentions.roles.find((role) => role.tags?.botId === client.user.id);
  return ownRole ? [client.user.id, ownRole.id] : [client.user.id];
}

function richTextOf(message: Message): RichText {
  const { guild, mentions, content } = message;
  const user = (id: string): string | undefined =>
    guild?.members.cache.get(id)?.nickname ?? mentions.users.get(id)?.displayName;
  return decode(
    withoutMention(content, MENTION, (id) => ownIds(message).includes(id)),
    { user, guild },
  );
}

/** The words of a message that was chosen from the menu. A forward, a poll and a forum's post keep theirs elsewhere. */
export function questionIn(message: Message): RichText {
  const other = message.messageSnapshots.first()?.content || message.poll?.question.text || titleOf(message);
  return message.content || !other
    ? richTextOf(message)
    : decode(other, { user: () => undefined, guild: message.guild });
}

const titleOf = ({ id, channelId, channel }: Message): string | undefined =>
  channel?.isThread() && id === channelId ? channel.name : undefined;

function formOf(message: Message): Incoming['form'] {
  const { client, mentions, content } = message;
  const own = ownIds(message);
  const isReply = mentions.repliedUser?.id === client.user.id;
  // A reply with its ping on mentions the bot too, but has no tag in its text.
  const isNamed = isReply ? own.some((id) => content.includes(`${id}>`)) : mentions.users.has(client.user.id);
  if (!message.guildId || isNamed || own.length > 1) return 'addressed';
  return isReply ? 'reply' : 'overheard';
}

export function toIncoming(message: Message, referenced: Referenced | undefined, guard: Guard): Incoming | undefined {
  const { author, client, mentions, content } = message;
  const isOrdinary = message.type === MessageType.Default || message.type === MessageType.Reply;
  if (author.bot || author.system || message.webhookId || !isOrdinary) return undefined;
  const form = formOf(message);
  // A reply to a command's answer never has its text. That answer has buttons instead.
  const title = titleOf(message);
  if (!content && ((form === 'overheard' && !title) || (form === 'reply' && referenced?.isCommandAnswer)))
    return undefined;
  const isWithheld =
    !content &&
    !title &&
    message.guildId !== null &&
    !mentions.users.has(client.user.id) &&
    message.stickers.size === 0;
  return {
    ...placeOf(message),
    user: author.id,
    content: isWithheld ? undefined : richTextOf(message),
    form,
    name: async () => message.member?.displayName ?? author.displayName,
    members: (source) => membersOf(source, message, author.id),
    isDirect: !message.guildId,
    hasRole: async (role) => message.member?.roles.cache.has(roleIdOf(role)) === true,
    isAdmin: async () => message.member?.permissions.has(PermissionFlagsBits.ManageGuild) === true,
    isReply: message.type === MessageType.Reply,
    opensThread: title !== undefined,
    pointsAt: async () => (title ? [{ text: title }] : referenced?.read(message.guild)),
    send: (posting) => guard(() => post(message, posting), ` in channel ${message.channelId}`),
  };
}
