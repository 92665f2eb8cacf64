import type { WebSocket } from 'ws';
import * as payloads from './discord-payloads.js';
import { LoopbackPlatform, type Post, type Request, type Response, type Said } from './loopback.js';

interface Session {
  socket: WebSocket;
  intents: number;
  shard: [id: number, count: number];
  sequence: number;
  /** For replay on resume. */
  sent: { s: number; t: string; d: object }[];
}

interface MessageBody {
  content?: string;
  nonce?: string;
  enforce_nonce?: boolean;
  flags?: number;
  allowed_mentions?: { roles?: string[]; users?: string[]; parse?: string[]; replied_user?: boolean };
  message_reference?: object;
  components?: { components: { custom_id: string; label: string }[] }[];
}

interface CommandDefinition {
  name: string;
  type?: number;
  description?: string;
  integration_types?: number[];
  autocomplete?: boolean;
  required?: boolean;
  choices?: object[];
  options?: CommandDefinition[];
}

const TOKEN = 'discord-test-token';
const INTENTS = { voice: 1 << 7, guildMessages: 1 << 9, directMessages: 1 << 12, content: 1 << 15 };
const OTHER_USER = 77;
const EPHEMERAL = 64;
const SERVERS_PER_SHARD = 2500;
const REPLAY_LENGTH = 5000;
const error = (status: number, code: number): Response => ({ status, json: { code, message: 'Refused' } });

export class DiscordServer extends LoopbackPlatform {
  limitsThreads = false;
  readonly name = 'discord';
  readonly maxLength = 2000;
  readonly commands = new Map<string, CommandDefinition>();
  readonly sessions = new Map<string, Session>();
  /** Permissions that the bot lacks, by channel id. */
  readonly denied = new Map<string, bigint>();
  /** The Message Content switch in the Developer Portal. */
  allowsContent = true;
  recommendedShards = 1;
  serverCount = 2;
  /** More of what `GET /applications/@me` gives. */
  application: { integration_types_config?: Record<number, object> } = {};
  /** Every IDENTIFY takes one, even a refused one. */
  loginsLeft = 999;
  heartbeatMs = 40_000;
  acksHeartbeats = true;
  /** An interaction's first answer lands, but its response is a 500. The library then sends it again. */
  losesCallbackResponses = false;
  retryAfterSeconds = 1;
  private isTimedOut = false;
  private readonly nonces = new Set<string>();
  private readonly files = new Map<string, string | Buffer>();
  private readonly interactions = new Map<
    string,
    { at: number; channel: string; flags?: number; isAcknowledged?: boolean; resolve(post?: Post): void }
  >();

  env(): Record<string, string> {
    return { DISCORD_TOKEN: TOKEN, DISCORD_API_URL: `${this.origin('http')}/api` };
  }

  channelId(channel: number): string {
    return payloads.channelId(channel);
  }

  mention(user: number): string {
    return `<@${payloads.userId(user)}>`;
  }

  emoji(name: string): string {
    return `<:${name}:111111111111111111>`;
  }

  say(said: Said): () => void {
    const id = this.snowflake();
    const deliver = (): void => {
      for (const session of this.sessionsFor(said)) {
        if (!(session.intents & (said.isDirect ? INTENTS.directMessages : INTENTS.guildMessages))) continue;
        this.dispatch(
          session,
          said.from === 'edit' ? 'MESSAGE_UPDATE' : 'MESSAGE_CREATE',
          payloads.message(id, said, Boolean(session.intents & INTENTS.content)),
        );
      }
    };
    deliver();
    return deliver;
  }

  command(said: Said): Promise<Post | undefined> {
    const { mentions } = payloads.message('0', said, true) as { mentions: { id: string }[] };
    const resolved = { users: Object.fromEntries(mentions.map((user) => [user.id, user])) };
    return this.interact(said, {
      name: 'delphi',
      options: [{ type: 3, name: 'question', value: said.text }],
      resolved,
    });
  }

  admin(action: string, values: Record<string, string> = {}, said: Partial<Said> = {}): Promise<Post | undefined> {
    const id = this.snowflake();
    const file = action === 'import' ? values.pack : undefined;
    if (file !== undefined) this.files.set(`/files/${id}`, file);
    const options = Object.entries(values).map(([name, value]) =>
      file === undefined ? { type: 3, name, value } : { type: 11, name, value: id },
    );
    const attachments = {
      [id]: { id, filename: 'pack.yaml', size: file?.length, url: `${this.origin('http')}/files/${id}` },
    };
    return this.interact(
      { isAdmin: true, ...said },
      { name: 'delphi-admin', options: [{ type: 1, name: action, options }], resolved: { attachments } },
    );
  }

  /** A command with typed options. With `isTyping`, it asks for suggestions for the first. */
  typed(
    name: string,
    values: Record<string, string | number | boolean>,
    said: Partial<Said> = {},
    isTyping = false,
  ): Promise<Post | undefined> {
    const types: Record<string, number> = { string: 3, number: 4, boolean: 5 };
    const options = Object.entries(values).map(([option, value], place) => ({
      type: option === 'role' ? 8 : types[typeof value],
      name: option,
      value,
      focused: isTyping && place === 0,
    }));
    return this.interact(said, { name, options }, isTyping ? { type: 4 } : {});
  }

  upload(file: Buffer, said: Partial<Said> = {}): Promise<Post | undefined> {
    return this.admin('import', { pack: file as never }, said);
  }

  byline(): string {
    return '';
  }

  menu(said: Said): Promise<Post | undefined> {
    const id = this.snowflake();
    const messages = { [id]: payloads.message(id, { ...said, user: OTHER_USER }, true) };
    return this.interact(said, { name: 'Ask DELPHI', type: 3, target_id: id, resolved: { messages } });
  }

  press(custom_id: string, said: Partial<Said> = {}): Promise<Post | undefined> {
    const message = payloads.message(this.snowflake(), { ...said, text: 'An answer.', from: 'self' }, true);
    return this.interact(said, { custom_id, component_type: 2 }, { type: 3, message });
  }

  submit(values: Record<string, string>, said: Partial<Said> = {}): Promise<Post | undefined> {
    const components = Object.entries(values).map(([custom_id, value]) => ({
      type: 18,
      component: { type: 4, custom_id, value },
    }));
    return this.interact({ isAdmin: true, ...said }, { custom_id: this.forms.at(-1)?.id, components }, { type: 5 });
  }

  /** Resolves with a post whose body holds the choices. */
  autocomplete(value: string, said: Partial<Said> = {}): Promise<Post | undefined> {
    const options = [{ type: 1, name: 'remove', options: [{ type: 3, name: 'phrase', value, focused: true }] }];
    return this.interact({ isAdmin: true, ...said }, { name: 'delphi-admin', options }, { type: 4 });
  }

  /** Times the bot out in the first server, or lifts that. */
  timeOut(isTimedOut: boolean): void {
    this.isTimedOut = isTimedOut;
    const communication_disabled_until = isTimedOut ? new Date(Date.now() + 3_600_000).toISOString() : null;
    const update = {
      guild_id: payloads.guildId(),
      user: payloads.BOT_USER,
      roles: [payloads.BOT_ROLE_ID],
      communication_disabled_until,
    };
    for (const session of this.sessionsFor({})) this.dispatch(session, 'GUILD_MEMBER_UPDATE', update);
  }

  role(): string {
    return `<@&${payloads.SHARED_ROLE_ID}>`;
  }

  joinVoice(user: number, channel: number): void {
    const state = {
      guild_id: payloads.guildId(),
      channel_id: payloads.channelId(channel),
      user_id: payloads.userId(user),
      member: payloads.listedMember(user, {}),
    };
    for (const session of this.sessionsFor({}))
      if (session.intents & INTENTS.voice) this.dispatch(session, 'VOICE_STATE_UPDATE', state);
  }

  private listMembers(query: URLSearchParams): Response {
    if (!this.mayListMembers) return this.violation('members without the intent', error(403, 50001));
    const all = this.members.map((each, user) =>
      payloads.listedMember(user, { ...each, isBot: Boolean(each.isAbsent) }),
    );
    const start = this.members.findIndex((_, user) => BigInt(payloads.userId(user)) > BigInt(query.get('after') ?? 0));
    return { json: start < 0 ? [] : all.slice(start, start + Number(query.get('limit'))) };
  }

  closeSockets(code: number): void {
    for (const socket of this.sockets) socket.close(code);
  }

  protected accept(socket: WebSocket): void {
    socket.send(JSON.stringify({ op: 10, d: { heartbeat_interval: this.heartbeatMs } }));
    socket.on('message', (data) => {
      const { op, d } = JSON.parse(String(data));
      if (op === 1 && this.acksHeartbeats) socket.send('{"op":11}');
      if (op !== 2 && op !== 6) return;
      if (op === 2 && this.loginsLeft-- <= 0) this.violations.push('a login over the daily limit');
      if (d.token !== TOKEN || this.isRevoked) socket.close(4004);
      else if (op === 6) this.resume(socket, d.session_id, d.seq);
      else if (d.intents & INTENTS.content && !this.allowsContent) socket.close(4014);
      else if (this.serverCount > SERVERS_PER_SHARD * (d.shard?.[1] ?? 1)) socket.close(4011);
      else this.identify({ socket, intents: d.intents, shard: d.shard ?? [0, 1], sequence: 0, sent: [] });
    });
  }

  protected async route(request: Request): Promise<Response> {
    const path = request.path.replace('/api/v10', '');
    if (this.files.has(path)) return { json: this.files.get(path) };
    const [, id] = /^\/(?:interactions\/\d+|webhooks\/\d+)\/token-(\d+)/.exec(path) ?? [];
    if (id) return this.answerInteraction(id, request);
    if (request.token !== TOKEN || this.isRevoked) return error(401, 0);
    if (path === '/gateway/bot') {
      const session_start_limit = { total: 1000, remaining: this.loginsLeft, reset_after: 1000, max_concurrency: 16 };
      return { json: { url: this.origin('ws'), shards: this.recommendedShards, session_start_limit } };
    }
    if (path === '/applications/@me')
      return {
        json: {
          id: payloads.BOT_ID,
          name: 'DELPHI',
          flags: (this.allowsContent ? 1 << 19 : 0) | (this.mayListMembers ? 1 << 15 : 0),
          approximate_guild_count: this.serverCount,
          ...this.application,
        },
      };
    if (path === `/applications/${payloads.BOT_ID}/commands` && request.method === 'POST')
      return this.register(JSON.parse(request.body));
    if (/^\/channels\/\d+\/messages\/\d+\/threads$/.test(path))
      return this.limitsThreads
        ? { status: 429, headers: { 'retry-after': '240' }, json: { retry_after: 240, global: false } }
        : { json: { id: payloads.channelId(999) } };
    if (/^\/guilds\/\d+\/members$/.test(path)) return this.listMembers(request.query);
    if (request.method === 'DELETE' && /^\/channels\/\d+\/messages\/\d+$/.test(path)) return this.removePost();
    if (request.method === 'PATCH' && /^\/channels\/\d+\/messages\/\d+$/.test(path))
      return { json: this.edits.push(JSON.parse(request.body).content) };
    const [, channel] = /^\/channels\/(\d+)\/messages$/.exec(path) ?? [];
    if (!channel) return this.violation(`${request.method} ${path}`, error(404, 0));
    const retry = {
      status: 429,
      headers: { 'retry-after': String(this.retryAfterSeconds), 'x-ratelimit-scope': 'shared' },
      json: { retry_after: this.retryAfterSeconds, global: false },
    };
    return this.withFault(() => this.createMessage(channel, JSON.parse(request.body)), {
      429: retry,
      refused: error(403, 50013),
      unauthorized: error(401, 0),
    });
  }

  private snowflake(): string {
    return String(600_000_000_000_000_000n + BigInt(this.nextSerial()));
  }

  private violation(what: string, response: Response): Response {
    this.violations.push(what);
    return response;
  }

  private sessionsFor({ isDirect, community = 0 }: Partial<Said>): Session[] {
    return [...this.sessions.values()].filter(({ shard: [id, count] }) => (isDirect ? 0 : community % count) === id);
  }

  private dispatch(session: Session, t: string, d: object): void {
    const event = { op: 0, s: ++session.sequence, t, d };
    if (session.sent.push(event) > 2 * REPLAY_LENGTH) session.sent.splice(0, REPLAY_LENGTH);
    if (session.socket.readyState === session.socket.OPEN && !session.socket.isPaused)
      session.socket.send(JSON.stringify(event));
  }

  private identify(session: Session): void {
    const session_id = this.snowflake();
    this.sessions.set(session_id, session);
    const communities = [0, 1].filter((community) => this.sessionsFor({ community }).includes(session));
    const guilds = communities.map((community) => ({ id: payloads.guildId(community), unavailable: true }));
    const application = { id: payloads.BOT_ID, flags: 0 };
    this.dispatch(session, 'READY', {
      v: 10,
      user: payloads.BOT_USER,
      guilds,
      session_id,
      resume_gateway_url: this.origin('ws'),
      application,
    });
    for (const community of communities) this.dispatch(session, 'GUILD_CREATE', payloads.guild(community, this.denied));
    this.emit('connected');
  }

  private resume(socket: WebSocket, id: string, sequence: number): void {
    const session = this.sessions.get(id);
    if (!session) {
      socket.send('{"op":9,"d":false}');
      return;
    }
    session.socket = socket;
    for (const event of session.sent) if (event.s > sequence) socket.send(JSON.stringify(event));
    this.dispatch(session, 'RESUMED', {});
    this.emit('connected');
  }

  private register(command: CommandDefinition): Response {
    const isValid = ({
      name,
      description = '',
      options = [],
      autocomplete,
      choices = [],
    }: CommandDefinition): boolean =>
      /^[a-z-]{1,32}$/.test(name) &&
      description.length > 0 &&
      description.length <= 100 &&
      choices.length <= (autocomplete ? 0 : 25) &&
      options.length <= 25 &&
      options.every((option, place) => isValid(option) && (!option.required || options[place - 1]?.required !== false));
    const isValidMenu = command.type === 3 && !command.description && command.name.length <= 32;
    const isInstallable = this.application.integration_types_config?.[1] || !command.integration_types?.includes(1);
    if (!(isValid(command) || isValidMenu) || !isInstallable)
      return this.violation('an invalid command', error(400, 50035));
    this.commands.set(command.name, command);
    return { json: command };
  }

  private createMessage(channel: string, body: MessageBody): Response {
    const inThread = channel.endsWith('999');
    const denied = this.denied.get(inThread ? payloads.channelId(0) : channel) ?? 0n;
    if (this.isTimedOut) return this.violation('a post while timed out', error(403, 50013));
    if (denied & (inThread ? payloads.PERMISSIONS.sendInThreads : payloads.PERMISSIONS.send))
      return this.violation('a post without permission', error(403, 50013));
    if (body.message_reference && denied & payloads.PERMISSIONS.history) return error(403, 160002);
    if (!body.content?.trim() || body.content.length > this.maxLength || (body.nonce?.length ?? 0) > 25)
      return this.violation('an invalid post', error(400, 50035));
    if (!body.enforce_nonce || !this.nonces.has(body.nonce ?? '')) this.land(channel, body);
    if (body.nonce) this.nonces.add(body.nonce);
    const created = payloads.message(this.snowflake(), { text: body.content, from: 'self' }, true);
    return { json: { ...created, channel_id: channel } };
  }

  private land(channel: string, body: MessageBody, file?: string): Post {
    const raw = body.content ?? '';
    const buttons = body.components?.flatMap((row) => row.components) ?? [];
    if (
      (body.components?.length ?? 0) > 5 ||
      body.components?.some((row) => row.components.length > 5) ||
      buttons.some(({ custom_id, label }) => custom_id.length > 100 || label.length > 80)
    )
      this.violations.push('invalid buttons');
    const {
      parse = ['everyone'],
      replied_user = false,
      roles = [],
      users = [],
    } = body.allowed_mentions ?? { replied_user: true };
    return this.record({
      raw,
      text: raw.replace(/\\(\W|_)/g, '$1'),
      channel,
      inThread: channel.endsWith('999'),
      isPrivate: Boolean((body.flags ?? 0) & EPHEMERAL),
      pings:
        roles.some((id) => raw.includes(`<@&${id}>`)) ||
        users.some((id) => raw.includes(`<@${id}>`)) ||
        (parse.length > 0 && /@everyone|@here|<@/.test(raw)) ||
        (replied_user && body.message_reference !== undefined),
      links: raw.replace(/(?<!\\)`[^`]+`/g, '').match(/https?:\/\/\S+/g) ?? [],
      body: { ...body },
      file,
      buttons: Object.fromEntries(buttons.map(({ label, custom_id }) => [label, custom_id])),
    });
  }

  private interact(said: Partial<Said>, data: object, more: object = {}): Promise<Post | undefined> {
    const id = this.snowflake();
    return new Promise((resolve) => {
      this.interactions.set(id, { at: Date.now(), channel: payloads.placeOf(said).channel_id, resolve });
      for (const session of this.sessionsFor(said))
        this.dispatch(session, 'INTERACTION_CREATE', { ...payloads.interaction(id, said, data), ...more });
    });
  }

  private answerInteraction(id: string, { method, path, body, contentType }: Request): Response {
    const pending = this.interactions.get(id);
    if (!pending) return error(404, 10062);
    if (method === 'DELETE') {
      pending.resolve();
      return { status: 204 };
    }
    const field = (name: string): string | undefined =>
      body
        .split(`--${contentType.split('boundary=')[1]}`)
        .find((part) => part.includes(`name="${name}"`))
        ?.split('\r\n\r\n')[1]
        ?.slice(0, -2);
    const json = JSON.parse(contentType.startsWith('multipart') ? (field('payload_json') ?? '') : body);
    const isCallback = path.endsWith('/callback');
    if (isCallback) {
      if (pending.isAcknowledged && this.losesCallbackResponses) return error(400, 40060);
      if (pending.isAcknowledged) return this.violation('a second acknowledgement', error(400, 40060));
      if (Date.now() - pending.at > 3000) return this.violation('a late acknowledgement', error(404, 10062));
      Object.assign(pending, { isAcknowledged: true, flags: json.data?.flags });
      if (json.type === 9) {
        const inputs = json.data.components.map(({ component }: { component: object }) => component);
        const fields = inputs.flatMap(({ custom_id, style }: { custom_id: string; style: number }) =>
          style === 2 ? custom_id : [],
        );
        this.forms.push({ id: json.data.custom_id, fields });
        this.formValues = inputs.map(({ value }: { value?: string }) => value);
      }
      if (json.type === 8) pending.resolve(this.land(pending.channel, json.data));
      if (json.type === 6 || json.type === 9) pending.resolve();
      if (json.type !== 4) return { status: 204 };
    }
    const answer: MessageBody = isCallback ? json.data : { ...json, flags: pending.flags };
    if (!answer.content || answer.content.length > this.maxLength)
      return this.violation('an invalid answer', error(400, 50035));
    pending.resolve(this.land(pending.channel, answer, field('files[0]')));
    if (isCallback && this.losesCallbackResponses) return { status: 500, json: {} };
    return isCallback ? { status: 204 } : { json: payloads.message(id, { text: answer.content, from: 'self' }, true) };
  }
}
