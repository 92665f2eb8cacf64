import type { Incoming } from '../../src/bot/adapter.js';
import { withoutMention } from '../../src/bot/mention.js';
import { decode, render } from './text.js';
import type { Workspace } from './workspace.js';

/** The fields that `app_mention` and the many kinds of `message` event may have. */
export interface MessageEvent {
  type: string;
  ts: string;
  channel: string;
  user?: string;
  text?: string;
  subtype?: string;
  bot_id?: string;
  edited?: unknown;
  thread_ts?: string;
  parent_user_id?: string;
  channel_type?: string;
}

const MENTION = /<@(\w+)(?:\|[^<>]*)?>/g;
const FROM_A_PERSON = [undefined, 'file_share', 'thread_broadcast', 'me_message'];

export function toIncoming(
  event: MessageEvent,
  team: string,
  botUser: string,
  workspace: Workspace,
): Incoming | undefined {
  const { user, channel, thread_ts: thread, text = '' } = event;
  if (
    !user ||
    user === botUser ||
    user === 'USLACKBOT' ||
    event.bot_id ||
    event.edited ||
    !FROM_A_PERSON.includes(event.subtype)
  )
    return undefined;
  const mentionsBot = text.includes(`<@${botUser}>`) || text.includes(`<@${botUser}|`);
  const isAddressed =
    event.type === 'app_mention' || event.channel_type === 'im' || event.parent_user_id === botUser || mentionsBot;
  const question = withoutMention(text, MENTION, (id) => id === botUser);
  return {
    // A retry, and the "message" twin of a mention, have their own event ids but the same timestamp.
    id: `${team}:${channel}:${event.ts}`,
    community: team,
    channel,
    thread,
    user: `${team}:${user}`,
    wording: decode(question),
    withNames: (wording) => workspace.names.fillIn(wording),
    form: isAddressed ? 'addressed' : 'overheard',
    send: (reply) => workspace.post(channel, thread, render(reply)),
  };
}
