import type { IncomingMessage, ServerResponse } from 'node:http';
import { App, type Receiver } from '@slack/bolt';
import type { Adapter, Incoming, Listener, Outlet } from '../../src/bot/adapter.js';
import { Backoff, pause } from '../../src/bot/backoff.js';
import type { Store } from '../../src/store/store.js';
import type { Entity } from '../../src/text/parts.js';
import { useProxies } from '../proxy.js';
import { routeAdmin } from './admin.js';
import { clientOptions, explain, SILENT } from './api.js';
import { routeQuestions } from './commands.js';
import { noticingEventLimit } from './event-limit.js';
import { HttpReceiver } from './http-receiver.js';
import { MembershipWatch } from './membership.js';
import { type MessageEvent, toIncoming } from './messages.js';
import { migrateSharedChannelFacts } from './migration.js';
import type { SlackSettings } from './settings.js';
import { SocketReceiver } from './socket.js';
import { type Identity, Workspace } from './workspace.js';

const TOKEN_CHECK_MS = 30_000;

export class SlackAdapter implements Adapter {
  readonly platform = 'slack';
  private readonly stopping = new AbortController();
  private httpReceiver: HttpReceiver | undefined;
  private connected: { workspace: Workspace; team: string } | undefined;
  private scopes: string[] | undefined;
  private readonly membership: MembershipWatch;

  constructor(
    private readonly settings: SlackSettings,
    private readonly store: Store,
  ) {
    this.membership = new MembershipWatch(settings);
  }

  start(unwatched: Listener): void {
    useProxies(this.settings.proxies);
    const listener = this.membership.start(unwatched);
    const { signal } = this.stopping;
    const fail = (problem: string): void => {
      if (signal.aborted) return;
      this.stopping.abort();
      listener.status({ state: 'failed', problem });
    };
    const whileRunning: Listener = { ...listener, status: (status) => signal.aborted || listener.status(status) };
    this.run(whileRunning, new Workspace(this.settings, fail)).catch((error) => fail(explain(error).message));
  }

  /** The socket closes first, so that Slack sends new events to another replica or retries them later. */
  async stop(finishWork: () => Promise<void>): Promise<void> {
    this.stopping.abort();
    await Promise.all([finishWork(), this.membership.stop()]);
  }

  outletFor({ community, channel, thread }: Pick<Incoming, 'community' | 'channel' | 'thread'>): Outlet | undefined {
    if (community !== this.connected?.team) return undefined;
    const { workspace } = this.connected;
    const { members, hasRole } = workspace.about('', community, channel);
    return { members, hasRole, send: (posting) => workspace.send(channel, thread, posting) };
  }

  entityOf(user: string): Entity {
    const id = user.split(':').at(-1) ?? user;
    return { kind: 'person', id, aliases: [`<@${id}>`] };
  }

  userOf({ kind, id }: Entity, community: string): string | undefined {
    return kind === 'person' && id ? `${community}:${id}` : undefined;
  }

  /** Serves Slack's requests in HTTP mode. A 503 makes Slack try again. */
  handleRequest(request: IncomingMessage, response: ServerResponse): void {
    if (this.httpReceiver && !this.stopping.signal.aborted) this.httpReceiver.serve(request, response);
    else response.writeHead(503).end();
  }

  private async run(listener: Listener, workspace: Workspace): Promise<void> {
    const { signal } = this.stopping;
    const { transport, apiUrl } = this.settings;
    const backoff = new Backoff(signal);
    let identity: Identity | undefined;
    while (!identity && (await backoff.wait())) identity = await this.identify(workspace, listener);
    if (!identity) return;
    this.connected = { workspace, team: identity.teamId };
    await migrateSharedChannelFacts(this.store, workspace, identity.teamId).catch(listener.error);

    if ('appToken' in transport) {
      const receiver = new SocketReceiver(transport.appToken, apiUrl, listener, signal);
      this.route(receiver, identity, listener, workspace);
      await Promise.all([receiver.start(), this.watchToken(workspace, listener, () => {})]);
    } else {
      this.httpReceiver = new HttpReceiver(transport.signingSecret, listener);
      this.route(this.httpReceiver, identity, listener, workspace);
      listener.status({ state: 'ready' });
      // With no socket to watch, reaching the Web API is what readiness can mean.
      await this.watchToken(workspace, listener, (isUp) => listener.status({ state: isUp ? 'ready' : 'connecting' }));
    }
  }

  private async identify(workspace: Workspace, listener: Listener): Promise<Identity | undefined> {
    try {
      const identity = await workspace.identify();
      this.scopes = identity.scopes;
      return identity;
    } catch (error) {
      if (!this.stopping.signal.aborted) listener.error(error);
      return undefined;
    }
  }

  /** A revoked token gets no more events, so without this it would never be noticed. */
  private async watchToken(workspace: Workspace, listener: Listener, onCheck: (isUp: boolean) => void): Promise<void> {
    for (let isUp = true; ; ) {
      await pause(isUp ? TOKEN_CHECK_MS : TOKEN_CHECK_MS / 6, this.stopping.signal);
      if (this.stopping.signal.aborted) return;
      isUp = (await this.identify(workspace, listener)) !== undefined;
      onCheck(isUp);
    }
  }

  private route(receiver: Receiver, identity: Identity, listener: Listener, workspace: Workspace): void {
    const { userId, botId } = identity;
    const app = new App({
      receiver: noticingEventLimit(receiver, listener),
      token: this.settings.botToken,
      botUserId: userId,
      botId,
      tokenVerificationEnabled: false,
      convoStore: false,
      logger: SILENT,
      clientOptions: clientOptions(this.settings.apiUrl),
    });
    const takesImport = routeAdmin(app, listener, workspace, () => this.scopes);
    app.event(/^(?:app_mention|message)$/, async ({ event, context }) => {
      // In a shared channel, the envelope's own team_id can be the other workspace's.
      const incoming = toIncoming(event as MessageEvent, context.teamId ?? identity.teamId, userId, workspace);
      if (incoming && !takesImport(event as MessageEvent, incoming)) void listener.message(incoming);
    });
    routeQuestions(app, listener, workspace, identity);
    app.error(async (error) => listener.error(error));
  }
}
