import { EventEmitter, once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type WebSocket, WebSocketServer } from 'ws';

/** Something that a person, or something posing as one, does on the platform. */
export interface Said {
  /** "@bot" stands for a mention of the bot. */
  text: string;
  user?: number;
  channel?: number;
  community?: number;
  inThread?: boolean;
  isDirect?: boolean;
  repliesToBot?: boolean;
  from?: 'bot' | 'webhook' | 'self' | 'system' | 'edit';
  isAdmin?: boolean;
  /** Discord: the user has the server's role. On Slack, `members` says so. */
  hasRole?: boolean;
  /** The text of someone else's message that this one replies to. */
  repliesTo?: string;
  /** The text of a message that this one forwards. */
  forwards?: string;
  /** Discord: the bot's post that this replies to was the answer to a command. */
  repliesToCommand?: boolean;
  /** Discord: only the user has installed the app here. */
  asGuest?: 'group' | 'server';
  /** Slack: the channel is shared, and the envelope names the other workspace. */
  isShared?: boolean;
}

/** The display names of some users, by number. The rest are "user0", "user1" and so on. */
export const DISPLAY_NAMES: Readonly<Record<number, string>> = {
  901: 'Ann',
  904: 'Mary Jane',
  907: 'my little pony',
  908: 'Trick or Treat',
  909: 'Lee, Sam',
  910: 'Kim | away till Monday',
  911: 'https:/',
};

export interface Post {
  /** As sent. */
  raw: string;
  /** As a reader sees it. */
  text: string;
  channel: string;
  inThread: boolean;
  isPrivate: boolean;
  pings: boolean;
  /** The addresses that a reader could click. */
  links: string[];
  body: Record<string, unknown>;
  file?: string;
  /** The id of each button, by its label. */
  buttons: Record<string, string>;
}

export type PostFault =
  'lands-then-500' | 'lands-then-reset' | '429' | 'refused' | 'unauthorized' | { delayMs: number };

export interface Request {
  method: string;
  path: string;
  query: URLSearchParams;
  token: string;
  contentType: string;
  body: string;
}

export interface Response {
  status?: number;
  json?: unknown;
  headers?: Record<string, string>;
  reset?: boolean;
}

/** What the loopback Discord and Slack share: one port for HTTP and sockets, a record of posts, and faults. */
export abstract class LoopbackPlatform extends EventEmitter {
  readonly posts: Post[] = [];
  /** Rules of the platform that the client broke. */
  readonly violations: string[] = [];
  /** The forms that were opened, each with its id and the names of its fields of several lines. */
  readonly forms: { id: string; fields: string[] }[] = [];
  /** What the last form was filled in with. */
  formValues: (string | undefined)[] = [];
  /** Each applies to the next post. */
  readonly faults: PostFault[] = [];
  /** Connections and requests turned away while it was down. */
  turnedAway = 0;
  keepsPosts = true;
  /** How many of its posts the bot has removed. */
  removed = 0;
  /** What it has rewritten its posts to. */
  readonly edits: string[] = [];
  isRevoked = false;
  /** By user number. An absent one is a bot, or has been deactivated. */
  members: { isAbsent?: boolean; hasRole?: boolean }[] = [];
  /** Whether the intent or the scopes for listing them have been granted. */
  mayListMembers = false;
  port = 0;
  /** The port of a TLS front, which every address that the server gives out then names. */
  securePort: number | undefined;
  protected readonly sockets = new Set<WebSocket>();
  private outage: 'reset' | '503' | undefined;
  private serial = 0;
  private readonly server = createServer((request, response) => void this.serve(request, response));

  abstract readonly name: 'discord' | 'slack';
  abstract readonly maxLength: number;
  abstract env(): Record<string, string>;
  /** Delivers a message, and returns a function that delivers it again. */
  abstract say(said: Said): () => void;
  /** Resolves with the answer, or with undefined for a command that was ended without one. */
  abstract command(said: Said): Promise<Post | undefined>;
  abstract admin(action: string, values?: Record<string, string>, said?: Partial<Said>): Promise<Post | undefined>;
  /** Chooses "Ask DELPHI" from the menu of a message with this text. */
  abstract menu(said: Said): Promise<Post | undefined>;
  abstract press(buttonId: string, said?: Partial<Said>): Promise<Post | undefined>;
  /** Submits the form that was last opened. */
  abstract submit(values: Record<string, string>, said?: Partial<Said>): Promise<Post | undefined>;
  abstract channelId(channel: number): string;
  abstract mention(user: number): string;
  /** A community's own emoji, as it stands in a message. */
  abstract emoji(name: string): string;
  protected abstract route(request: Request): Promise<Response>;
  protected abstract accept(socket: WebSocket): void;

  async start(): Promise<this> {
    const webSockets = new WebSocketServer({
      server: this.server,
      verifyClient: (_, accept) => accept(!this.turnsAway('503'), 503),
    });
    webSockets.on('connection', (socket) => {
      this.sockets.add(socket);
      socket.on('close', () => this.sockets.delete(socket)).on('error', () => {});
      this.accept(socket);
    });
    this.server.on('connection', (socket) => {
      if (this.turnsAway('reset')) socket.resetAndDestroy();
    });
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.port = (this.server.address() as AddressInfo).port;
    return this;
  }

  stop(): void {
    this.goDown();
    this.server.close();
  }

  dropSockets(): void {
    for (const socket of this.sockets) socket.terminate();
  }

  /** Leaves the sockets open, but reads nothing from them and sends nothing more. */
  freezeSockets(): void {
    for (const socket of this.sockets) socket.pause();
  }

  goDown(outage: 'reset' | '503' = 'reset'): void {
    this.outage = outage;
    this.dropSockets();
    this.server.closeAllConnections();
  }

  comeBack(): void {
    this.outage = undefined;
  }

  protected origin(scheme: 'http' | 'ws'): string {
    return this.securePort ? `${scheme}s://127.0.0.1:${this.securePort}` : `${scheme}://127.0.0.1:${this.port}`;
  }

  protected liveSockets(): WebSocket[] {
    return [...this.sockets].filter((socket) => socket.readyState === socket.OPEN && !socket.isPaused);
  }

  protected nextSerial(): number {
    return ++this.serial;
  }

  protected removePost(): Response {
    this.removed++;
    return { status: 204 };
  }

  protected record(post: Post): Post {
    if (this.keepsPosts) this.posts.push(post);
    this.emit('post', post);
    return post;
  }

  /** Lands a post through `land`, unless the next fault says otherwise. */
  protected async withFault(
    land: () => Response,
    failures: Record<'429' | 'refused' | 'unauthorized', Response>,
  ): Promise<Response> {
    const fault = this.faults.shift();
    if (fault === '429' || fault === 'refused' || fault === 'unauthorized') return failures[fault];
    if (typeof fault === 'object') await new Promise((resolve) => setTimeout(resolve, fault.delayMs));
    const response = land();
    if (fault === 'lands-then-500') return { status: 500, json: {} };
    return fault === 'lands-then-reset' ? { reset: true } : response;
  }

  private turnsAway(outage: 'reset' | '503'): boolean {
    if (this.outage === outage) this.turnedAway++;
    return this.outage === outage;
  }

  private async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (this.turnsAway('503')) return void response.writeHead(503).end();
    const chunks: Buffer[] = [];
    await new Promise((resolve) => request.on('data', (chunk) => chunks.push(chunk)).on('end', resolve));
    const {
      status = 200,
      json,
      headers,
      reset,
    } = await this.route({
      method: request.method ?? '',
      query: new URLSearchParams(request.url?.split('?')[1]),
      path: decodeURIComponent(request.url?.split('?')[0] ?? ''),
      token: request.headers.authorization?.split(' ')[1] ?? '',
      contentType: request.headers['content-type'] ?? '',
      body: Buffer.concat(chunks).toString(),
    });
    if (reset) request.socket.resetAndDestroy();
    else if (json === undefined) response.writeHead(status, headers).end();
    else
      response
        .writeHead(status, { 'content-type': 'application/json', ...headers })
        .end(typeof json === 'string' || Buffer.isBuffer(json) ? json : JSON.stringify(json));
  }
}
