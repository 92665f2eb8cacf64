import type { ReceiverEvent } from '@slack/bolt';
import { SocketModeClient } from '@slack/socket-mode';
import { PlatformError } from '../../src/bot/adapter.js';
import { proxyDispatcher } from '../proxy.js';
import { clientOptions, SILENT } from './api.js';

const HELLO_TIMEOUT_MS = 20_000;
const REFRESH_REASONS = ['warning', 'refresh_requested'];

export class SwitchedOff extends PlatformError {
  constructor() {
    super(
      'refused',
      "Socket Mode was switched off for this app. Switch it on under Socket Mode in the app's settings, or unset SLACK_APP_TOKEN and set SLACK_SIGNING_SECRET for HTTP.",
    );
  }
}

/** One Socket Mode connection, which is never reopened. */
export class Link {
  readonly closed: Promise<void>;
  /** Settles when another link is needed, with Slack's reason if it gave one. After a refresh, this one is still open. */
  readonly ending: Promise<string | undefined>;
  private readonly client: SocketModeClient;
  private wasDisabled = false;

  constructor(appToken: string, apiUrl: string | undefined, onEvent: (event: ReceiverEvent) => void) {
    this.client = new SocketModeClient({
      appToken,
      logger: SILENT,
      autoReconnectEnabled: false,
      dispatcher: proxyDispatcher(),
      clientOptions: clientOptions(apiUrl),
    });
    this.client.on('slack_event', ({ body, ack }) => onEvent({ body, ack }));
    this.closed = new Promise((resolve) => this.client.once('disconnected', resolve));
    this.ending = new Promise((resolve) => {
      this.interceptNotices(resolve);
      void this.closed.then(() => resolve(undefined));
    });
  }

  /** Resolves once Slack has said hello. */
  async open(signal: AbortSignal): Promise<void> {
    const close = (): void => this.close();
    const timer = setTimeout(close, HELLO_TIMEOUT_MS);
    signal.addEventListener('abort', close);
    try {
      await this.client.start();
    } catch (error) {
      throw this.wasDisabled ? new SwitchedOff() : error;
    } finally {
      clearTimeout(timer);
      signal.removeEventListener('abort', close);
    }
  }

  close(): void {
    void this.client.disconnect();
  }

  /** The library would close the socket on any notice, and tell nobody the reason. This leans on its internals. */
  private interceptNotices(onNotice: (reason: string) => void): void {
    const [handle] = this.client.listeners('ws_message');
    this.client.removeAllListeners('ws_message').on('ws_message', (frame: unknown, ...rest: unknown[]) => {
      const reason = disconnectReason(frame);
      if (reason === 'link_disabled') this.wasDisabled = true;
      if (reason) onNotice(reason);
      if (!reason || !REFRESH_REASONS.includes(reason)) handle?.(frame, ...rest);
    });
  }
}

function disconnectReason(frame: unknown): string | undefined {
  // Looking for the word first saves parsing every event twice.
  if (typeof frame !== 'string' || !frame.includes('"disconnect"')) return undefined;
  try {
    const { type, reason } = JSON.parse(frame);
    return type === 'disconnect' ? reason : undefined;
  } catch {
    return undefined;
  }
}
