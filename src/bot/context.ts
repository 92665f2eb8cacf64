import type { Community } from '../community/communities.js';
import type { Speaker } from '../oracle/memory/memory.js';
import { authored, type Reply } from '../reply/reply.js';
import type { Part } from '../text/parts.js';
import type { Adapter, Incoming, Posting } from './adapter.js';
import { platformKey, type Services } from './services.js';

/** Where the bot is acting. */
export interface Scope {
  adapter: Adapter;
  services: Services;
  /** The platform's own id for the community. */
  communityId: string;
}

/** A message that has passed all checks, with everything needed to answer it. */
export interface BotContext extends Scope {
  incoming: Incoming;
  community: Community;
  speaker: Speaker;
}

/** More tags than this would not fit in a post. */
const MAX_PINGS = 50;

export function contextOf(adapter: Adapter, services: Services, incoming: Incoming, community: Community): BotContext {
  const key = (id: string): string => platformKey(adapter.platform, id);
  const speaker = {
    community: key(incoming.community),
    conversation: key(`${incoming.channel}:${incoming.thread ?? ''}`),
    channel: key(incoming.channel),
    user: key(incoming.user),
  };
  return { adapter, services, communityId: incoming.community, incoming, community, speaker };
}

export function notice(message: string | Reply): Posting {
  return { reply: typeof message === 'string' ? [authored(message)] : message, isPrivate: true, buttons: [] };
}

/** Makes the posting ping these people wherever it names them. */
export function withPings(posting: Posting, people: readonly Part[], { adapter, communityId }: Scope): Posting {
  const tagOf = ({ entity }: Part): string | undefined => {
    const user = entity && adapter.userOf?.(entity, communityId);
    return user && adapter.entityOf?.(user).aliases?.[0];
  };
  const pings = people.flatMap((person) => tagOf(person) ?? []);
  if (pings.length === 0 || pings.length > MAX_PINGS) return posting;
  const reply = posting.reply.map((part) => {
    const tag = tagOf(part);
    return tag && pings.includes(tag) ? authored(tag) : part;
  });
  return { ...posting, reply, pings };
}
