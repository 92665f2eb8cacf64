import type { App, BlockButtonAction, MessageShortcut, RespondArguments, RespondFn } from '@slack/bolt';
import type { Incoming, Listener } from '../../src/bot/adapter.js';
import { BUTTON_PREFIX } from '../../src/bot/buttons.js';
import { acknowledging, respondWith, toResponse } from './acknowledging.js';
import { type MessageEvent, questionIn, sharedText } from './messages.js';
import { opensRaffleForm, routeRaffleForm } from './raffle-form.js';
import { decode, isDirect, toMessage } from './text.js';
import type { Identity, Workspace } from './workspace.js';

const SHORTCUT = 'ask_delphi';

/** The three ways of asking that come with a response address: /delphi, the message shortcut, and a button. */
export function routeQuestions(app: App, listener: Listener, workspace: Workspace, { teamId, userId }: Identity): void {
  const asked = (
    id: string,
    team: string,
    user: string,
    channel: string,
    respond: RespondFn,
    thread?: string,
  ): Incoming => ({
    id,
    community: team,
    channel,
    thread,
    isDirect: isDirect(channel),
    user: `${team}:${user}`,
    ...workspace.about(user, team, channel),
    content: [],
    form: 'command',
    hidesAsker: true,
    send: async (posting) => respondWith(respond, toResponse(await workspace.names.inPosting(posting), thread)),
  });

  app.command('/delphi', ({ ack, respond, command }) =>
    acknowledging<RespondArguments>(ack, async (acknowledge) => {
      if (await opensRaffleForm(command, workspace)) return;
      const incoming = asked(command.trigger_id, command.team_id, command.user_id, command.channel_id, respond);
      return listener.message({
        ...incoming,
        content: decode(command.text ?? ''),
        send: async (posting) => {
          const inAcknowledgement = (): Promise<boolean> => acknowledge(toResponse(posting));
          if (posting.isPrivate && (await inAcknowledgement())) return;
          // A public acknowledgement shows the typed command above the quoted one, so it is the second choice.
          await incoming.send(posting).catch(async (error) => {
            if (!(await inAcknowledgement())) throw error;
          });
        },
      });
    }),
  );

  routeRaffleForm(app, listener, workspace, asked);

  app.shortcut<MessageShortcut>({ type: 'message_action', callback_id: SHORTCUT }, ({ ack, respond, shortcut }) => {
    const { trigger_id, user, channel, message } = shortcut;
    const incoming = asked(trigger_id, teamId, user.id, channel.id, respond, message.thread_ts);
    return acknowledging(ack, () =>
      listener.message({
        ...incoming,
        pointsAt: async () => questionIn(message.text || (sharedText(message as Partial<MessageEvent>) ?? ''), userId),
      }),
    );
  });

  app.action<BlockButtonAction>(new RegExp(`^${BUTTON_PREFIX}`), ({ ack, respond, body, action }) => {
    const incoming = asked(
      body.trigger_id,
      teamId,
      body.user.id,
      body.channel?.id ?? '',
      respond,
      body.message?.thread_ts,
    );
    return acknowledging(ack, () =>
      listener.message({
        ...incoming,
        pressed: action.action_id,
        editPressed: (posting) => respondWith(respond, { blocks: [], ...toMessage(posting), replace_original: true }),
        removePressed: () => respondWith(respond, { delete_original: true }),
      }),
    );
  });
}
