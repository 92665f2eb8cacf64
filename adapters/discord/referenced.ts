import { type APIMessage, type Client, GatewayDispatchEvents, type Guild } from 'discord.js';
import { boundedMap } from '../../src/common/bounded-map.js';
import type { RichText } from '../../src/text/parts.js';
import { decode } from './text.js';

/** The message that another forwards or replies to. */
export interface Referenced {
  /** An answer to a command. Discord withholds the text of a reply to one. */
  isCommandAnswer: boolean;
  read(guild: Guild | null): RichText;
}

/** Each is taken a moment after it is put, unless the client is still starting. */
const MAX_WAITING = 1000;

/** With its message cache off, the library drops a referenced message, so it is kept from the raw event. */
export function watchReferences(client: Client): (messageId: string) => Referenced | undefined {
  const waiting = boundedMap<Referenced>(MAX_WAITING);
  client.ws.on(GatewayDispatchEvents.MessageCreate, ({ id, referenced_message, message_snapshots }: APIMessage) => {
    const source = message_snapshots?.[0]?.message ?? referenced_message;
    if (!source) return;
    const person = (userId: string): APIMessage['author'] | undefined =>
      source.mentions?.find((each) => each.id === userId);
    const user = (userId: string): string | undefined => person(userId)?.global_name ?? person(userId)?.username;
    // A bare mention under the bot's own post is no way to ask it its own words.
    const isOwn = referenced_message?.author.id === client.user?.id;
    const content = isOwn ? '' : source.content.replaceAll(`<@${client.user?.id}>`, '');
    const isCommandAnswer =
      isOwn && Boolean(referenced_message?.interaction_metadata ?? referenced_message?.webhook_id);
    waiting.set(id, { isCommandAnswer, read: (guild) => decode(content, { user, guild }) });
  });
  return (messageId) => {
    const referenced = waiting.get(messageId);
    waiting.delete(messageId);
    return referenced;
  };
}
