import type {
  App,
  BlockButtonAction,
  RespondArguments,
  types,
  ViewResponseAction,
  ViewSubmitAction,
} from '@slack/bolt';
import type { AdminCall, Incoming, Listener } from '../../src/bot/adapter.js';
import type { AdminAnswer } from '../../src/community/admin.js';
import { ADMIN_BUTTON_PREFIX, type Form, parseAdminText, TEACH_FORM } from '../../src/community/admin-syntax.js';
import { clip, echoed } from '../../src/reply/reply.js';
import { plainText } from '../../src/text/parts.js';
import { acknowledging, respondWith } from './acknowledging.js';
import type { MessageEvent } from './messages.js';
import { GROUPS_SCOPE, PREFIX_SCOPE } from './settings.js';
import { decodeCommand, decodeStored, escapeText, isDirect, type Post, plain, toMessage } from './text.js';
import type { Workspace } from './workspace.js';

const EXPORT_PAGE_LENGTH = 2500;
/** Slack cuts a message at 40,000 characters. */
const MAX_BLOCK_LENGTH = 30_000;
const MAX_SECTION_LENGTH = 3000;
const FORM_ID = 'delphi_teach';
const FILES_SENT = 'The files are in our direct messages.';
const FILES_FAILED = 'Slack did not take the files. Try again, or ask whoever runs the bot to look at its log.';
const STILL_SAVING = 'Still saving. "/delphi-admin list" will show whether it was learned.';

/**
 * /delphi-admin, and the form that it opens. `scopes` gives the bot's latest known ones. A command can hold no file, so
 * this returns what takes a message that says "import" with one, and tells whether it did.
 */
export function routeAdmin(
  app: App,
  listener: Listener,
  workspace: Workspace,
  scopes: () => string[] | undefined,
): (event: MessageEvent, incoming: Incoming) => boolean {
  const canSendFiles = (): boolean => scopes()?.includes('files:write') === true;
  /** Files go to the caller's direct messages, since nothing private can hold one. */
  const delivered = async (answer: AdminAnswer, user: string): Promise<Post> => {
    const { pack, sheet, ...rest } = answer;
    if (pack === undefined || sheet === undefined) return toPost(answer);
    const isSent = await workspace
      .sendFiles(user, { 'taught.yaml': pack, 'taught.csv': `\uFEFF${sheet}` })
      .then(() => true, listener.error);
    return toPost({ ...rest, text: `${answer.text} ${isSent ? FILES_SENT : FILES_FAILED}` });
  };
  const called = (
    id: string,
    team: string,
    user: string,
    channel: string,
  ): Omit<AdminCall, 'readCommand' | 'respond'> => ({
    id,
    community: team,
    channel,
    isDirect: isDirect(channel),
    exportLength: canSendFiles() ? Infinity : EXPORT_PAGE_LENGTH,
    prefixWarning: scopes()?.includes(PREFIX_SCOPE)
      ? undefined
      : `I cannot see messages that do not mention me. Add the ${PREFIX_SCOPE} scope and the message.channels event to the app, and reinstall it.`,
    whyNoRoles:
      scopes()?.includes(GROUPS_SCOPE) === false
        ? `I cannot see who is in a user group. Add the ${GROUPS_SCOPE} scope to the app and reinstall it, or name the people.`
        : undefined,
    whyUnheard: (channel) => workspace.whyUnheard(channel),
    whoMay: 'workspace admins and owners',
    isAdmin: () => workspace.isAdmin(user, team),
    isAmong: (tags) => workspace.isAmong(tags, user),
    read: (value) => workspace.names.fillIn(decodeStored(value)),
  });

  app.command('/delphi-admin', ({ ack, respond, command }) =>
    acknowledging<RespondArguments>(ack, (acknowledge) =>
      listener.admin({
        ...called(command.trigger_id, command.team_id, command.user_id, command.channel_id),
        readCommand: async () => parseAdminText(decodeCommand(command.text ?? '')),
        openForm: (form) => workspace.openView(command.trigger_id, toModal(form)),
        respond: async (answer) => {
          const response = { ...(await delivered(answer, command.user_id)), response_type: 'ephemeral' } as const;
          if (!(await acknowledge(response))) await respondWith(respond, response);
        },
      }),
    ),
  );

  app.action<BlockButtonAction>(new RegExp(`^${ADMIN_BUTTON_PREFIX}`), ({ ack, respond, body, action, context }) =>
    acknowledging(ack, () =>
      listener.admin({
        ...called(body.trigger_id, context.teamId ?? body.team?.id ?? '', body.user.id, body.channel?.id ?? ''),
        readCommand: async () => parseAdminText(action.action_id.slice(ADMIN_BUTTON_PREFIX.length)),
        respond: (answer) =>
          respondWith(respond, { ...toPost(answer), response_type: 'ephemeral', replace_original: false }),
      }),
    ),
  );

  app.view<ViewSubmitAction>(new RegExp(`^${FORM_ID}`), ({ ack, body, view }) => {
    const values = TEACH_FORM.fields.map(({ name }) => view.state.values[name]?.[name]?.value ?? '');
    const submit = (acknowledge: (action: ViewResponseAction) => Promise<boolean>): Promise<void> =>
      listener.admin({
        ...called(body.trigger_id, view.team_id, body.user.id, ''),
        readCommand: async () => ({
          action: 'teach',
          values,
          form: { number: Number(view.callback_id.slice(`${FORM_ID}_`.length)) || undefined },
        }),
        respond: async (answer) => void (await acknowledge(afterSubmitting(answer))),
      });
    return acknowledging<ViewResponseAction>(ack, submit, afterSubmitting({ text: STILL_SAVING }));
  });

  return ({ files: [file] = [], user = '' }, { id, community, channel, thread, form, content = [] }) => {
    if (!file || form !== 'addressed' || !/^\/?(?:delphi-admin )?import$/i.test(plainText(content).trim()))
      return false;
    void listener.admin({
      ...called(id, community, user, channel),
      async readCommand() {
        const details = await workspace.detailsOf(file);
        return { action: 'import', values: [], file: await workspace.download(details), fileName: details.name };
      },
      respond: (answer) => workspace.post(channel, thread, toPost(answer)),
    });
    return true;
  };
}

function toModal({ number, values }: Form): types.ModalView {
  return {
    type: 'modal',
    callback_id: number ? `${FORM_ID}_${number}` : FORM_ID,
    title: plain(TEACH_FORM.title),
    submit: plain('Teach'),
    blocks: TEACH_FORM.fields.map(({ name, label, hint, maxLength }, place) => ({
      type: 'input',
      block_id: name,
      label: plain(label),
      hint: plain(hint),
      element: {
        type: 'plain_text_input',
        action_id: name,
        multiline: true,
        max_length: maxLength,
        ...(values[place] && { initial_value: values[place] }),
      },
    })),
  };
}

/** A refusal leaves the form open, so that nothing typed is lost. */
function afterSubmitting({ text, isRefusal }: AdminAnswer): ViewResponseAction {
  const shown = plainText(decodeStored(text));
  if (isRefusal) return { response_action: 'errors', errors: { [TEACH_FORM.fields[0].name]: shown } };
  const blocks = [{ type: 'section', text: plain(clip(escapeText(shown), MAX_SECTION_LENGTH)) }];
  return { response_action: 'update', view: { type: 'modal', title: plain(TEACH_FORM.title), blocks } };
}

function toPost({ text, pack, buttons = [] }: AdminAnswer): Post {
  const reply = echoed(decodeStored(text));
  const pressable = buttons.map(({ label, command }) => ({ label, id: ADMIN_BUTTON_PREFIX + command }));
  const post = toMessage({ reply, isPrivate: true, buttons: pressable });
  if (pack === undefined) return post;
  const code = (length: number): string => `\`\`\`\n${escapeText(clip(pack, length))}\`\`\``;
  // With buttons only the blocks are shown, and escaping may double a text's length.
  const section = {
    type: 'section',
    text: { type: 'mrkdwn', text: clip(code(MAX_SECTION_LENGTH / 2), MAX_SECTION_LENGTH), verbatim: true },
  } as const;
  return {
    ...post,
    text: `${post.text}\n${code(MAX_BLOCK_LENGTH)}`,
    mrkdwn: true,
    ...(post.blocks && { blocks: post.blocks.toSpliced(1, 0, section) }),
  };
}
