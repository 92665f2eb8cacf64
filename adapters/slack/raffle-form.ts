// "/delphi raffle" alone opens a form.

import type { App, RespondFn, SlashCommand, types, ViewResponseAction, ViewSubmitAction } from '@slack/bolt';
import type { Incoming, Listener } from '../../src/bot/adapter.js';
import { readButton } from '../../src/bot/buttons.js';
import { plainText, richTextOf } from '../../src/text/parts.js';
import { acknowledging } from './acknowledging.js';
import { send } from './http.js';
import { GROUPS_SCOPE } from './settings.js';
import { plain } from './text.js';
import type { Workspace } from './workspace.js';

const FORM_ID = 'delphi_raffle';
const FIELDS = [
  { name: 'prize', label: 'Prize', hint: 'What can be won.' },
  { name: 'winners', label: 'Winners', hint: 'How many win. The default is 1.' },
  { name: 'role', label: 'Open to', hint: 'A user group, such as @design. The default is everyone.' },
  { name: 'ends', label: 'Ends in', hint: 'Such as 2 hours. Without it, you press Draw.' },
];
const FIELD_LENGTH = 200;

type Asked = (id: string, team: string, user: string, channel: string, respond: RespondFn) => Incoming;

/** False for any other command, and if Slack does not show the form. A plain raffle is then opened. */
export async function opensRaffleForm(command: SlashCommand, workspace: Workspace): Promise<boolean> {
  if (command.text?.trim().toLowerCase() !== 'raffle') return false;
  const view: types.ModalView = {
    type: 'modal',
    callback_id: FORM_ID,
    // A form's submission names no channel, and has no address to answer at.
    private_metadata: JSON.stringify([command.channel_id, command.response_url]),
    title: plain('Open a raffle'),
    submit: plain('Open'),
    blocks: FIELDS.map(({ name, label, hint }) => ({
      type: 'input',
      block_id: name,
      optional: true,
      label: plain(label),
      hint: plain(hint),
      element: { type: 'plain_text_input', action_id: name, max_length: FIELD_LENGTH },
    })),
  };
  return workspace.openView(command.trigger_id, view).then(
    () => true,
    () => false,
  );
}

/** A refusal leaves the form open, so that nothing typed is lost. */
export function routeRaffleForm(app: App, listener: Listener, workspace: Workspace, asked: Asked): void {
  app.view<ViewSubmitAction>(FORM_ID, ({ ack, body, view }) =>
    acknowledging<ViewResponseAction>(ack, async (acknowledge) => {
      const refuse = (field: string, problem: string): Promise<boolean> =>
        acknowledge({ response_action: 'errors', errors: { [field]: problem } });
      const [prize = '', winners = '', handle = '', ends = ''] = FIELDS.map(
        ({ name }) => view.state.values[name]?.[name]?.value?.trim() ?? '',
      );
      if (!/^\d*$/.test(winners)) return void (await refuse('winners', 'Give a whole number.'));
      const role = handle ? await workspace.groupNamed(handle) : undefined;
      if (handle && !role)
        return void (await refuse('role', `I cannot find that user group. The app needs ${GROUPS_SCOPE}.`));
      const [channel, address] = JSON.parse(view.private_metadata);
      const incoming = asked(body.trigger_id, view.team_id, body.user.id, channel, responderAt(address));
      await listener.message({
        ...incoming,
        content: richTextOf(prize),
        command: { name: 'raffle', winners: Number(winners || 1), role, ends: richTextOf(ends) },
        async send(posting) {
          const isOpened = readButton(posting.buttons[0]?.id ?? '')?.action.type === 'raffle';
          if (isOpened || !(await refuse('prize', plainText(posting.reply)))) await incoming.send(posting);
        },
      });
    }),
  );
}

const responderAt =
  (address: string): RespondFn =>
  async (message) => {
    const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(message) };
    const response = await send(address, request);
    if (!response.ok) throw new Error('Slack refused the response.');
    return response as Response;
  };
