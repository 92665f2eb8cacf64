import { createHmac } from 'node:crypto';
import type { WebSocket } from 'ws';
import { until } from '../support/delphi-process.js';
import { DISPLAY_NAMES, LoopbackPlatform, type Post, type Request, type Response, type Said } from './loopback.js';

const BOT_TOKEN = 'xoxb-test';
const APP_TOKEN = 'xapp-test';
export const SIGNING_SECRET = 'test-signing-secret';
const BOT_USER = 'UBOT';
const THREAD = '1700000000.000001';
const ACK_MS = 3000;
const NOTICE_MS = 10_000;

const refusal = (error: string): Response => ({ json: { ok: false, error } });

/** Slack escapes what is typed, and wraps what it recognises in tags. Tags in a test's text stand for themselves. */
function markup(text: string): string {
  return text
    .split(/(<[@#!][^<>]*>|<(?:https?|tel):[^<>]*>)/)
    .map((piece, index) =>
      index % 2 === 1
        ? piece
        : piece
            .replaceAll('&', '&amp;')
            .replaceAll('<', '&lt;')
            .replaceAll('>', '&gt;')
            .replace(/https?:\/\/[^\s?"]+/g, '<$&>'),
    )
    .join('')
    .replaceAll('@bot', `<@${BOT_USER}>`);
}

export class SlackServer extends LoopbackPlatform {
  readonly name = 'slack';
  readonly maxLength = 3000;
  scopes = ['app_mentions:read', 'chat:write', 'commands', 'im:history', 'users:read', 'channels:history'];
  retryAfterSeconds = 1;
  usersInfo: 'works' | 'fails' | 'slow' = 'works';
  readonly admins = new Set<string>();
  /** Envelopes not yet acknowledged. They are sent again on the next connection. */
  readonly unacknowledged = new Map<string, { frame: string; sentAt: number }>();
  private readonly commands = new Map<string, { channel: string; resolve(post?: Post): void }>();
  /** How often the last open socket has closed. */
  gaps = 0;
  /** Each is the error of the next call to its method. */
  readonly errors = new Map<string, string>();
  /** Enterprise Grid roles, by user id. */
  readonly enterpriseUsers = new Map<string, { team_id: string; enterprise_user: object }>();
  /** The body of each file that the bot has sent. */
  readonly uploads: string[] = [];
  /** The name of each Web API method that was called. */
  readonly calls: string[] = [];
  private formMetadata: string | undefined;
  private turn = 0;
  private file: Buffer | undefined;
  private threadOpening = '';

  env(): Record<string, string> {
    return {
      SLACK_BOT_TOKEN: BOT_TOKEN,
      SLACK_APP_TOKEN: APP_TOKEN,
      SLACK_API_URL: `${this.origin('http')}/api`,
    };
  }

  channelId(channel: number): string {
    return `C${channel}`;
  }

  mention(user: number): string {
    return `<@U${user}>`;
  }

  emoji(name: string): string {
    return `:${name}:`;
  }

  /** The events that a message raises: with channel messages subscribed to, a mention raises two. */
  eventsFor(said: Said): object[] {
    const text = markup(said.text);
    const event = {
      ts: `1800000000.${String(this.nextSerial()).padStart(6, '0')}`,
      channel: said.isDirect ? `D${said.user ?? 0}` : this.channelId(said.channel ?? 0),
      user: said.from === 'self' ? BOT_USER : `U${said.user ?? 0}`,
      text,
      thread_ts: said.inThread || said.repliesToBot || said.repliesTo ? THREAD : undefined,
      parent_user_id: said.repliesToBot ? BOT_USER : undefined,
      bot_id: said.from === 'bot' || said.from === 'webhook' || said.from === 'self' ? 'B2' : undefined,
      subtype: { webhook: 'bot_message', system: 'channel_topic' }[said.from as string],
      attachments: said.forwards ? [{ is_share: true, text: markup(said.forwards) }] : undefined,
      edited: said.from === 'edit' ? { ts: THREAD } : undefined,
    };
    if (said.repliesTo) this.threadOpening = markup(said.repliesTo);
    const { channel, ts } = event;
    const message = said.from === 'edit' ? { subtype: 'message_changed', channel, ts, message: event } : event;
    const events = [
      ...(text.includes(`<@${BOT_USER}>`) && !said.isDirect ? [{ ...event, type: 'app_mention' }] : []),
      ...(said.isDirect || this.scopes.includes('channels:history')
        ? [{ ...message, type: 'message', channel_type: said.isDirect ? 'im' : 'channel' }]
        : []),
    ];
    return events.map((each) => ({
      type: 'event_callback',
      team_id: said.isShared ? 'TOTHER' : `T${said.community ?? 0}`,
      authorizations: [{ team_id: `T${said.community ?? 0}`, user_id: BOT_USER, is_bot: true }],
      event_id: `Ev${this.nextSerial()}`,
      event: each,
    }));
  }

  say(said: Said): () => void {
    const events = this.eventsFor(said);
    const deliver = (): void => {
      for (const payload of events) this.send('events_api', payload);
    };
    deliver();
    return deliver;
  }

  command(said: Said): Promise<Post | undefined> {
    return this.slash('/delphi', said);
  }

  admin(action: string, values: Record<string, string> = {}, said: Partial<Said> = {}): Promise<Post | undefined> {
    this.admins[said.isAdmin === false ? 'delete' : 'add'](`U${said.user ?? 0}`);
    return this.slash('/delphi-admin', { ...said, text: `${action} ${Object.values(values).join(' => ')}` });
  }

  /** Slack goes on using a socket for a while after it has given notice. */
  refreshSockets(reason: 'warning' | 'refresh_requested' | 'link_disabled' = 'refresh_requested'): void {
    for (const socket of this.liveSockets()) {
      socket.send(JSON.stringify({ type: 'disconnect', reason }));
      setTimeout(() => socket.close(), reason === 'link_disabled' ? 0 : NOTICE_MS).unref();
    }
  }

  /** Tells the app that its events are being dropped. Returns the notice, for a test to send over HTTP. */
  limitEvents(): object {
    const notice = { type: 'app_rate_limited', team_id: 'T0', minute_rate_limited: 1_800_000_000, api_app_id: 'A0' };
    this.send('events_api', notice);
    return notice;
  }

  /** Sends the bot a file in a direct message. */
  async upload(file: Buffer, said: Partial<Said> = {}): Promise<Post | undefined> {
    this.admins[said.isAdmin === false ? 'delete' : 'add'](`U${said.user ?? 0}`);
    this.file = file;
    const files = [this.sendsOnlyFileIds ? { id: 'F1', file_access: 'check_file_info' } : this.fileDetails()];
    const before = this.posts.length;
    for (const payload of this.eventsFor({ ...said, text: 'import', isDirect: true }) as { event: object }[])
      this.send('events_api', { ...payload, event: { ...payload.event, subtype: 'file_share', files } });
    return until(() => this.posts[before]);
  }

  sendsOnlyFileIds = false;

  private fileDetails(): object {
    return { url_private_download: `${this.origin('http')}/file`, size: this.file?.length };
  }

  /** What stands before a command's answer, for Slack does not show who asked. */
  byline(user = 0): string {
    return `user${user}: `;
  }

  menu(said: Said): Promise<Post | undefined> {
    return this.interact(said, {
      type: 'message_action',
      callback_id: 'ask_delphi',
      message: { text: markup(said.text), attachments: said.forwards && [{ is_share: true, text: said.forwards }] },
    });
  }

  press(action_id: string, said: Partial<Said> = {}): Promise<Post | undefined> {
    if (said.isAdmin) this.admins.add(`U${said.user ?? 0}`);
    return this.interact(said, {
      type: 'block_actions',
      message: said.inThread ? { thread_ts: THREAD } : {},
      actions: [{ type: 'button', block_id: 'b', action_id }],
    });
  }

  submit(typed: Record<string, string>, said: Partial<Said> = {}): Promise<Post | undefined> {
    this.admins[said.isAdmin === false ? 'delete' : 'add'](`U${said.user ?? 0}`);
    const values = Object.fromEntries(Object.entries(typed).map(([name, value]) => [name, { [name]: { value } }]));
    const view = {
      type: 'modal',
      callback_id: this.forms.at(-1)?.id,
      team_id: 'T0',
      state: { values },
      private_metadata: this.formMetadata,
    };
    return this.interact(said, { type: 'view_submission', view });
  }

  private interact({ user = 0, channel = 0 }: Partial<Said>, details: object): Promise<Post | undefined> {
    const id = `command-${this.nextSerial()}`;
    const response_url = `${this.origin('http')}/respond/${id}`;
    const place = {
      team: { id: 'T0' },
      user: { id: `U${user}`, team_id: 'T0' },
      channel: { id: this.channelId(channel) },
    };
    return new Promise((resolve) => {
      this.commands.set(id, { channel: place.channel.id, resolve });
      this.send('interactive', { trigger_id: id, response_url, ...place, ...details }, id);
    });
  }

  /** Sends a request as Slack does in HTTP mode. */
  async request(
    port: number,
    body: string,
    { secret = SIGNING_SECRET, ageSeconds = 0 } = {},
  ): Promise<globalThis.Response> {
    const timestamp = String(Math.floor(Date.now() / 1000) - ageSeconds);
    const headers = {
      'content-type': body.startsWith('{') ? 'application/json' : 'application/x-www-form-urlencoded',
      'x-slack-request-timestamp': timestamp,
      'x-slack-signature': `v0=${createHmac('sha256', secret).update(`v0:${timestamp}:${body}`).digest('hex')}`,
    };
    return fetch(`http://127.0.0.1:${port}/slack/events`, { method: 'POST', headers, body });
  }

  protected accept(socket: WebSocket): void {
    socket.send('{"type":"hello"}');
    socket.on('close', () => this.liveSockets().length === 0 && this.gaps++);
    for (const envelope of this.unacknowledged.values()) {
      envelope.sentAt = Date.now();
      socket.send(envelope.frame);
    }
    socket.on('message', (data) => {
      const { envelope_id: id, payload } = JSON.parse(String(data));
      if (Date.now() - (this.unacknowledged.get(id)?.sentAt ?? Infinity) > ACK_MS)
        this.violations.push('a late acknowledgement');
      this.unacknowledged.delete(id);
      if (payload?.response_type === 'in_channel')
        this.violations.push('an acknowledgement that shows the typed command too');
      if (payload?.response_action)
        this.answerCommand(id, {
          text: payload.view?.blocks[0].text.text ?? Object.values(payload.errors).join(),
          ...payload,
        });
      else if (payload?.text) this.answerCommand(id, payload);
      // An empty acknowledgement may still be followed by an answer at the response address.
      else if (this.commands.has(id))
        setTimeout(() => this.commands.get(id)?.resolve(), this.usersInfo === 'slow' ? 2000 : 50);
    });
    this.emit('connected');
  }

  protected async route({ path, token, body }: Request): Promise<Response> {
    if (path.startsWith('/respond/')) return this.answerCommand(path.slice('/respond/'.length), JSON.parse(body));
    if (path === '/upload') {
      this.uploads.push(body);
      return { json: 'OK' };
    }
    if (path === '/file') return token === BOT_TOKEN ? { json: this.file } : { status: 403 };
    const form = Object.fromEntries(new URLSearchParams(body));
    const method = path.replace('/api/', '');
    if (this.keepsPosts) this.calls.push(method);
    if (this.isRevoked) return refusal('token_revoked');
    if ((form.token ?? token) !== (method === 'apps.connections.open' ? APP_TOKEN : BOT_TOKEN))
      return refusal('invalid_auth');
    const error = this.errors.get(method);
    this.errors.delete(method);
    // After these two, the post may have landed all the same.
    if (method === 'chat.postMessage' && (error === 'internal_error' || error === 'fatal_error'))
      this.land(form.channel ?? '', form, false);
    if (error) return refusal(error);
    if (method === 'apps.connections.open') return { json: { ok: true, url: `${this.origin('ws')}/link` } };
    if (method === 'auth.test')
      return {
        headers: { 'x-oauth-scopes': this.scopes.join() },
        json: { ok: true, user_id: BOT_USER, bot_id: 'B1', team: 'Test', team_id: 'T0' },
      };
    if (method === 'files.info') return { json: { ok: true, file: this.fileDetails() } };
    if (method === 'users.info') {
      if (form.user === 'USTRANGER') return refusal('user_not_found');
      if (this.usersInfo === 'slow') await new Promise((resolve) => setTimeout(resolve, ACK_MS));
      return this.usersInfo === 'fails'
        ? refusal('missing_scope')
        : {
            json: {
              ok: true,
              user: {
                name: `user${form.user?.slice(1)}`,
                profile: { display_name: DISPLAY_NAMES[Number(form.user?.slice(1))] },
                is_bot: this.members[Number(form.user?.slice(1))]?.isAbsent,
                is_app_user: true,
                is_admin: this.admins.has(form.user ?? ''),
                ...this.enterpriseUsers.get(form.user ?? ''),
              },
            },
          };
    }
    if (['conversations.members', 'usergroups.users.list', 'users.list'].includes(method))
      return this.listMembers(method, form);
    if (method === 'usergroups.list')
      return {
        json: {
          ok: true,
          usergroups: [
            { id: 'SRED', handle: 'red' },
            { id: 'SBLUE', handle: 'blue' },
          ],
        },
      };
    if (method === 'views.open') {
      const { callback_id, blocks, private_metadata } = JSON.parse(form.view ?? '');
      this.formMetadata = private_metadata;
      const inputs: { action_id: string; multiline: boolean }[] = blocks.map(
        ({ element }: { element: object }) => element,
      );
      this.formValues = blocks.map(({ element }: { element: { initial_value?: string } }) => element.initial_value);
      this.forms.push({
        id: callback_id,
        fields: inputs.flatMap(({ action_id, multiline }) => (multiline ? action_id : [])),
      });
      return { json: { ok: true } };
    }
    if (method === 'files.getUploadURLExternal')
      return { json: { ok: true, file_id: `F${this.nextSerial()}`, upload_url: `${this.origin('http')}/upload` } };
    if (method === 'files.completeUploadExternal')
      return form.channel_id?.startsWith('D') ? { json: { ok: true, files: [] } } : refusal('channel_not_found');
    if (method === 'conversations.history')
      return this.scopes.some((scope) => /^(?:channels|groups):history$/.test(scope))
        ? { json: { ok: true, messages: [] } }
        : refusal('missing_scope');
    if (method === 'conversations.replies') {
      const mayRead = this.scopes.includes('channels:history');
      return mayRead ? { json: { ok: true, messages: [{ text: this.threadOpening }] } } : refusal('missing_scope');
    }
    if (method !== 'chat.postMessage') {
      this.violations.push(method);
      return refusal('unknown_method');
    }
    const retry = {
      status: 429,
      headers: { 'retry-after': String(this.retryAfterSeconds) },
      json: { ok: false, error: 'ratelimited' },
    };
    const land = (): Response => {
      this.land(form.channel ?? '', form, false);
      return { json: { ok: true, channel: form.channel?.replace(/^U/, 'D') } };
    };
    return this.withFault(land, {
      429: retry,
      refused: refusal('not_in_channel'),
      unauthorized: refusal('token_revoked'),
    });
  }

  role(): string {
    return '<!subteam^S1|@regulars>';
  }

  private listMembers(method: string, { cursor = '0', limit }: Record<string, string>): Response {
    if (!this.mayListMembers && method !== 'users.list') return refusal('missing_scope');
    const users = this.members.map(({ isAbsent, hasRole }, user) => ({
      id: `U${user}`,
      name: `user${user}`,
      profile: { display_name: DISPLAY_NAMES[user] },
      [user % 2 === 0 ? 'is_bot' : 'deleted']: isAbsent,
      hasRole,
    }));
    if (method === 'usergroups.users.list')
      return { json: { ok: true, users: users.filter(({ hasRole }) => hasRole).map(({ id }) => id) } };
    const end = Number(cursor) + Number(limit);
    const members = users.slice(Number(cursor), end).map((user) => (method === 'users.list' ? user : user.id));
    return { json: { ok: true, members, response_metadata: { next_cursor: end < users.length ? `${end}` : '' } } };
  }

  /** Each envelope goes to any one of the open sockets. */
  private send(type: string, payload: object, id = `envelope-${this.nextSerial()}`): void {
    const frame = JSON.stringify({
      envelope_id: id,
      type,
      payload,
      accepts_response_payload: type !== 'events_api',
    });
    this.unacknowledged.set(id, { frame, sentAt: Date.now() });
    const sockets = this.liveSockets();
    sockets[this.turn++ % sockets.length]?.send(frame);
  }

  private slash(command: string, { text, user = 0, channel = 0, community = 0 }: Said): Promise<Post | undefined> {
    const id = `command-${this.nextSerial()}`;
    const payload = {
      command,
      text: markup(text),
      trigger_id: id,
      team_id: `T${community}`,
      channel_id: this.channelId(channel),
      user_id: `U${user}`,
      response_url: `${this.origin('http')}/respond/${id}`,
    };
    return new Promise((resolve) => {
      this.commands.set(id, { channel: payload.channel_id, resolve });
      this.send('slash_commands', payload, id);
    });
  }

  private answerCommand(id: string, answer: Record<string, unknown>): Response {
    if (answer.delete_original) return this.removePost();
    if (answer.replace_original) return { json: this.edits.push(String(answer.text)) };
    const command = this.commands.get(id);
    command?.resolve(this.land(command.channel, answer, answer.response_type !== 'in_channel'));
    this.commands.delete(id);
    return {};
  }

  private pingsIn(text: string): string[] {
    return text.match(/<[@!][^<>]*>/g) ?? [];
  }

  private land(channel: string, body: Record<string, unknown>, isPrivate: boolean): Post {
    const raw = String(body.text ?? '');
    const text = raw.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');
    const file = /```\n([^`]*)```$/.exec(text)?.[1];
    if (!raw || (raw.length > this.maxLength && !file)) this.violations.push('an invalid post');
    const links = raw.match(body.parse === 'none' ? /(?<=<)https?:\/\/[^\s>|]+/g : /https?:\/\/\S+/g) ?? [];
    type Block = {
      text?: { text: string; verbatim?: boolean };
      elements?: { action_id: string; text: { text: string } }[];
    };
    const blocks: Block[] = typeof body.blocks === 'string' ? JSON.parse(body.blocks) : (body.blocks ?? []);
    if (
      blocks.some(
        ({ text: shown }) =>
          shown &&
          (!shown.verbatim ||
            shown.text.length > this.maxLength ||
            this.pingsIn(shown.text).some((tag) => !this.pingsIn(raw).includes(tag))),
      )
    )
      this.violations.push('a block that is too long or could ping');
    const buttons = blocks.flatMap(({ elements = [] }) => elements.map((each) => [each.text.text, each.action_id]));
    return this.record({
      buttons: Object.fromEntries(buttons),
      raw,
      text,
      channel,
      inThread: body.thread_ts !== undefined,
      isPrivate,
      pings: /<[@!]/.test(raw) || 'link_names' in body,
      links,
      body,
      file,
    });
  }
}
