import type { Incoming } from '../../src/bot/adapter.js';
import { withoutMention } from '../../src/bot/mention.js';
import type { RichText } from '../../src/text/parts.js';
import { decode, isDirect } from './text.js';
import type { SharedFile, Workspace } from './workspace.js';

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
  files?: SharedFile[];
  /** A shared message comes as one of these. */
  attachments?: { is_share?: boolean; is_msg_unfurl?: boolean; text?: string }[];
}

const MENTION = /<@(\w+)(?:\|[^<>]*)?>/g;
const FROM_A_PERSON = [undefined, 'file_share', 'thread_broadcast', 'me_message'];

const SYSTEM_USERS = ['USLACK', 'USLACKBOT'];

export function questionIn(text: string, botUser: string): RichText {
  return decode(withoutMention(text, MENTION, (id) => id === botUser));
}

export const sharedText = ({ attachments }: Pick<MessageEvent, 'attachments'>): string | undefined =>
  attachments?.find((each) => each.is_share || each.is_msg_unfurl)?.text;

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
    SYSTEM_USERS.includes(user) ||
    event.bot_id ||
    event.edited ||
    !FROM_A_PERSON.includes(event.subtype)
  )
    return undefined;
  const mentionsBot = text.includes(`<@${botUser}>`) || text.includes(`<@${botUser}|`);
  const isAddressed = event.type === 'app_mention' || event.channel_type === 'im' || mentionsBot;
  const isUnderOwnPost = event.parent_user_id === botUser;
  const shared = sharedText(event);
  const pointsAt = async (): Promise<RichText | undefined> => {
    const other = shared ?? (thread && !isUnderOwnPost ? await workspace.openingOf(channel, thread) : undefined);
    return other === undefined ? undefined : questionIn(other, botUser);
  };
  return {
    // A retry, and the "message" twin of a mention, have their own event ids but the same timestamp.
    id: `${team}:${channel}:${event.ts}`,
    community: team,
    channel,
    thread,
    user: `${team}:${user}`,
    isDirect: isDirect(channel),
    content: questionIn(text, botUser),
    ...workspace.about(user, team, channel),
    pointsAt,
    form: isAddressed ? 'addressed' : isUnderOwnPost ? 'reply' : 'overheard',
    send: (posting) => workspace.send(channel, posting.startsThread ? event.ts : thread, posting),
  };
}
