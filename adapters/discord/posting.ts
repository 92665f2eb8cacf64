import {
  type APIActionRowComponent,
  type APIButtonComponent,
  ButtonStyle,
  ComponentType,
  type Guild,
  type Message,
  MessageFlags,
  PermissionFlagsBits,
  type PermissionsBitField,
  Routes,
} from 'discord.js';
import { PlatformError, type Posting } from '../../src/bot/adapter.js';
import { clip, linksAPicture } from '../../src/reply/reply.js';
import { CANNOT_POST } from './errors.js';
import { render } from './text.js';

const REPLY_REFUSED = [160002, 160009];

const TO_START_THREADS = PermissionFlagsBits.CreatePublicThreads | PermissionFlagsBits.SendMessagesInThreads;
const BUTTONS_PER_ROW = 5;
const THREAD_NAME_LENGTH = 80;

interface Body {
  content: string;
  flags: number;
  components?: APIActionRowComponent<APIButtonComponent>[];
}

export function rowsOf(buttons: Posting['buttons']): APIActionRowComponent<APIButtonComponent>[] {
  const components = buttons.map(
    ({ id, label }): APIButtonComponent => ({
      type: ComponentType.Button,
      style: ButtonStyle.Secondary,
      custom_id: id,
      label,
    }),
  );
  return Array.from({ length: Math.ceil(components.length / BUTTONS_PER_ROW) }, (_, row) => ({
    type: ComponentType.ActionRow,
    components: components.slice(row * BUTTONS_PER_ROW, (row + 1) * BUTTONS_PER_ROW),
  }));
}

export function toBody({ reply, buttons }: Posting): Body {
  return {
    content: render(reply),
    flags: linksAPicture(reply) ? 0 : MessageFlags.SuppressEmbeds,
    ...(buttons.length > 0 && { components: rowsOf(buttons) }),
  };
}

export function mentionsAllowedIn({ pings = [] }: Posting): { parse: []; roles?: string[]; users?: string[] } {
  const roles = pings.flatMap((tag) => /^<@&(\d+)>$/.exec(tag)?.[1] ?? []);
  const users = pings.flatMap((tag) => /^<@(\d+)>$/.exec(tag)?.[1] ?? []);
  return { parse: [], ...(roles.length > 0 && { roles }), ...(users.length > 0 && { users }) };
}

/** The bot's permissions there, if they are known. Checked first because Discord bans an address that collects too many refusals. */
function requireMayPost(guild: Guild | null, channelId: string): Readonly<PermissionsBitField> | undefined {
  const [me, channel] = [guild?.members.me, guild?.channels.cache.get(channelId)];
  const permissions = me ? channel?.permissionsFor(me) : undefined;
  const toSend = channel?.isThread() ? PermissionFlagsBits.SendMessagesInThreads : PermissionFlagsBits.SendMessages;
  if (permissions && !permissions.has(toSend | PermissionFlagsBits.ViewChannel))
    throw new PlatformError('refused', `The bot may not post in channel ${channelId}. ${CANNOT_POST}`);
  if (me?.isCommunicationDisabled() && !permissions?.has(PermissionFlagsBits.Administrator))
    throw new PlatformError('refused', `The bot is timed out in server ${guild?.id}. A moderator there can lift that.`);
  return permissions ?? undefined;
}

export async function postUnprompted(guild: Guild, channelId: string, nonce: string, posting: Posting): Promise<void> {
  requireMayPost(guild, channelId);
  const body = { ...toBody(posting), nonce, enforce_nonce: true, allowed_mentions: mentionsAllowedIn(posting) };
  await guild.client.rest.post(Routes.channelMessages(channelId), { body });
}

export async function post(message: Message, posting: Posting): Promise<void> {
  const { client, channelId, id } = message;
  const permissions = requireMayPost(message.guild, channelId);
  // With the question's id as nonce, neither a resent request nor a second replica can post twice.
  const body = {
    ...toBody(posting),
    nonce: id,
    enforce_nonce: true,
    allowed_mentions: { ...mentionsAllowedIn(posting), replied_user: false },
  };
  const thread =
    posting.startsThread && !message.channel?.isThread() && permissions?.has(TO_START_THREADS)
      ? await startThread(message)
      : undefined;
  const route = Routes.channelMessages(thread ?? channelId);
  if (!thread && permissions?.has(PermissionFlagsBits.ReadMessageHistory) !== false) {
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

/** Undefined if it cannot be started, and then the answer goes as a reply. */
async function startThread({ client, channelId, id, cleanContent }: Message): Promise<string | undefined> {
  const body = { name: clip(cleanContent.replace(/\s+/g, ' '), THREAD_NAME_LENGTH) };
  const thread = await client.rest.post(Routes.threads(channelId, id), { body }).catch(() => undefined);
  return (thread as { id: string } | undefined)?.id;
}
