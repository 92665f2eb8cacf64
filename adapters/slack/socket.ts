import type { App, Receiver } from '@slack/bolt';
import type { Listener } from '../../src/bot/adapter.js';
import { Backoff, pause } from '../../src/bot/backoff.js';
import { explain, retryAfterMs } from './api.js';
import { Link, SwitchedOff } from './link.js';

/** Slack's own notice. Until then the old socket may still bring events, and must acknowledge them. */
const HANDOVER_MS = 10_000;
const SWITCHED_OFF_RETRY_MS = 30_000;

/** The library's own reconnection crashes the process during an outage, so this does it instead. */
export class SocketReceiver implements Receiver {
  private app: App | undefined;
  /** Two during a refresh. */
  private readonly open = new Set<Link>();

  constructor(
    private readonly appToken: string,
    private readonly apiUrl: string | undefined,
    private readonly listener: Listener,
    private readonly signal: AbortSignal,
  ) {}

  init(app: App): void {
    this.app = app;
  }

  /** Keeps a socket open until the signal aborts. Rejects when the app token is refused. */
  async start(): Promise<void> {
    const backoff = new Backoff(this.signal);
    this.signal.addEventListener('abort', () => void this.stop());
    while (await backoff.wait()) {
      try {
        const link = await this.connect();
        backoff.connected();
        if ((await link.ending) === 'link_disabled') throw new SwitchedOff();
      } catch (error) {
        if (this.signal.aborted) return;
        const failure = explain(error, 'SLACK_APP_TOKEN');
        if (failure.reason === 'unauthorized') throw failure;
        this.listener.error(failure);
        await pause(error instanceof SwitchedOff ? SWITCHED_OFF_RETRY_MS : (retryAfterMs(error) ?? 0), this.signal);
      }
    }
  }

  async stop(): Promise<void> {
    for (const link of this.open) link.close();
  }

  private async connect(): Promise<Link> {
    const link = new Link(this.appToken, this.apiUrl, (event) => {
      this.app?.processEvent(event).catch((error) => this.listener.error(error));
    });
    await link.open(this.signal);
    for (const old of this.open) setTimeout(() => old.close(), HANDOVER_MS).unref();
    this.open.add(link);
    this.listener.status({ state: 'ready' });
    void link.closed.then(() => {
      this.open.delete(link);
      if (this.open.size === 0) this.listener.status({ state: 'connecting' });
    });
    return link;
  }
}
