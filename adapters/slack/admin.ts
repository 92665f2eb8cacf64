import type { App, RespondArguments, types, ViewResponseAction, ViewSubmitAction } from '@slack/bolt';
import type { AdminCall, Listener } from '../../src/bot/adapter.js';
import type { AdminAnswer } from '../../src/community/admin.js';
import { parseAdminText, TEACH_FORM } from '../../src/community/admin-syntax.js';
import { echoed } from '../../src/reply/reply.js';
import { plainText } from '../../src/text/parts.js';
import { acknowledging, respondWith } from './acknowledging.js';
import { PREFIX_SCOPE } from './settings.js';
import { decodeCommand, decodeStored, escapeText, render } from './text.js';
import type { Workspace } from './workspace.js';

const EXPORT_PAGE_LENGTH = 2500;
const FORM_ID = 'delphi_teach';
const STILL_SAVING = 'Still saving. "/delphi-admin list" will show whether it was learned.';

const plain = (text: string): types.PlainTextElement => ({ type: 'plain_text', text });

/** /delphi-admin, and the form that its "teach" opens. `scopes` gives the bot's latest known ones. */
export function routeAdmin(
  app: App,
  listener: Listener,
  workspace: Workspace,
  scopes: () => string[] | undefined,
): void {
  const called = (
    id: string,
    team: string,
    user: string,
    channel: string,
  ): Omit<AdminCall, 'readCommand' | 'respond'> => ({
    id,
    community: team,
    channel,
    exportLength: EXPORT_PAGE_LENGTH,
    prefixWarning: scopes()?.includes(PREFIX_SCOPE)
      ? undefined
      : `I cannot see messages that do not mention me. Add the ${PREFIX_SCOPE} scope and the message.channels event to the app, and reinstall it.`,
    whoMay: 'workspace admins and owners',
    isAdmin: () => workspace.isAdmin(user, team),
    read: (value) => workspace.names.fillIn(decodeStored(value)),
  });

  app.command('/delphi-admin', ({ ack, respond, command }) =>
    acknowledging<RespondArguments>(ack, (acknowledge) =>
      listener.admin({
        ...called(command.trigger_id, command.team_id, command.user_id, command.channel_id),
        readCommand: async () => parseAdminText(decodeCommand(command.text ?? '')),
        openForm: () => workspace.openView(command.trigger_id, form()),
        respond: async (answer) => {
          const response = renderAnswer(answer);
          if (!(await acknowledge(response))) await respondWith(respond, response);
        },
      }),
    ),
  );

  app.view<ViewSubmitAction>(FORM_ID, ({ ack, body, view }) => {
    const values = TEACH_FORM.fields.map(({ name }) => view.state.values[name]?.[name]?.value ?? '');
    const submit = (acknowledge: (action: ViewResponseAction) => Promise<boolean>): Promise<void> =>
      listener.admin({
        ...called(body.trigger_id, view.team_id, body.user.id, ''),
        readCommand: async () => ({ action: 'teach', values }),
        respond: async (answer) => void (await acknowledge(afterSubmitting(answer))),
      });
    return acknowledging<ViewResponseAction>(ack, submit, afterSubmitting({ text: STILL_SAVING }));
  });
}

function form(): types.ModalView {
  return {
    type: 'modal',
    callback_id: FORM_ID,
    title: plain(TEACH_FORM.title),
    submit: plain('Teach'),
    blocks: TEACH_FORM.fields.map(({ name, label, hint, maxLength }) => ({
      type: 'input',
      block_id: name,
      label: plain(label),
      hint: plain(hint),
      element: { type: 'plain_text_input', action_id: name, multiline: true, max_length: maxLength },
    })),
  };
}

/** A refusal leaves the form open, so that nothing typed is lost. */
function afterSubmitting({ text, isRefusal }: AdminAnswer): ViewResponseAction {
  const shown = plainText(decodeStored(text));
  if (isRefusal) return { response_action: 'errors', errors: { [TEACH_FORM.fields[0].name]: shown } };
  const blocks = [{ type: 'section', text: plain(escapeText(shown)) }];
  return { response_action: 'update', view: { type: 'modal', title: plain(TEACH_FORM.title), blocks } };
}

function renderAnswer({ text, pack }: AdminAnswer): RespondArguments {
  const post = { ...render(echoed(decodeStored(text))), response_type: 'ephemeral' } as const;
  return pack === undefined ? post : { ...post, text: `${post.text}\n\`\`\`\n${escapeText(pack)}\`\`\``, mrkdwn: true };
}
