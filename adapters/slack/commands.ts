import type { RespondArguments, SlackCommandMiddlewareArgs, SlashCommand } from '@slack/bolt';
import { type Listener, PlatformError } from '../../src/bot/adapter.js';
import type { AdminAnswer } from '../../src/community/admin.js';
import { parseAdminText } from '../../src/community/admin-syntax.js';
import { echoed } from '../../src/oracle/reply.js';
import { PREFIX_SCOPE, placesHeard } from './settings.js';
import { decode, decodeCommand, decodeStored, escapeText, render } from './text.js';
import type { Workspace } from './workspace.js';

/** Slack waits three seconds for an acknowledgement. */
const ACK_AFTER_MS = 2000;
const EXPORT_PAGE_LENGTH = 2500;

type Answer = (answer: RespondArguments) => Promise<void>;

/** A quick answer rides in the acknowledgement. A slow one follows it, through the command's response address. */
async function acknowledging(
  { ack, respond }: SlackCommandMiddlewareArgs,
  work: (answer: Answer) => Promise<void>,
): Promise<void> {
  let isAcknowledged = false;
  const acknowledge = async (answer?: RespondArguments): Promise<boolean> => {
    if (isAcknowledged) return false;
    isAcknowledged = true;
    return ack(answer).then(
      () => true,
      () => false,
    );
  };
  const timer = setTimeout(() => void acknowledge(), ACK_AFTER_MS);
  await work(async (answer) => {
    if (await acknowledge(answer)) return;
    await respond(answer).catch(() => {
      throw new PlatformError(
        'unreachable',
        'Slack did not take the answer to a command. If this lasts, check the network.',
      );
    });
  });
  clearTimeout(timer);
  await acknowledge();
}

function placeOf({ trigger_id, team_id, channel_id }: SlashCommand): Record<'id' | 'community' | 'channel', string> {
  return { id: trigger_id, community: team_id, channel: channel_id };
}

export function onQuestion(args: SlackCommandMiddlewareArgs, listener: Listener, workspace: Workspace): Promise<void> {
  const { team_id, user_id, text = '' } = args.command;
  return acknowledging(args, (answer) =>
    listener.message({
      ...placeOf(args.command),
      user: `${team_id}:${user_id}`,
      wording: decode(text),
      withNames: (wording) => workspace.names.fillIn(wording),
      form: 'command',
      send: (reply, isPrivate) => answer({ ...render(reply), response_type: isPrivate ? 'ephemeral' : 'in_channel' }),
    }),
  );
}

export function onAdmin(
  args: SlackCommandMiddlewareArgs,
  listener: Listener,
  workspace: Workspace,
  scopes: string[] | undefined,
): Promise<void> {
  const { team_id, user_id, text = '' } = args.command;
  return acknowledging(args, (answer) =>
    listener.admin({
      ...placeOf(args.command),
      exportLength: EXPORT_PAGE_LENGTH,
      prefixWarning:
        placesHeard(scopes).length > 0
          ? undefined
          : `I cannot see messages that do not mention me. Add the ${PREFIX_SCOPE} scope and the message.channels event to the app, and reinstall it.`,
      whoMay: 'workspace admins and owners',
      isAdmin: () => workspace.isAdmin(user_id, team_id),
      read: (value) => workspace.names.fillIn(decodeStored(value)),
      readCommand: async () => parseAdminText(decodeCommand(text)),
      respond: (adminAnswer) => answer({ ...renderAdminAnswer(adminAnswer), response_type: 'ephemeral' }),
    }),
  );
}

function renderAdminAnswer({ text, pack }: AdminAnswer): RespondArguments {
  const post = render(echoed(decodeStored(text)));
  return pack === undefined ? post : { ...post, text: `${post.text}\n\`\`\`\n${escapeText(pack)}\`\`\``, mrkdwn: true };
}
