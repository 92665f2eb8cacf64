import { SocketModeReceiver } from '@slack/bolt';
import type { Listener } from '../../src/bot/adapter.js';
import { Backoff, pause } from '../../src/bot/backoff.js';
import { clientOptions, explain, retryAfterMs, SILENT } from './api.js';

const HELLO_TIMEOUT_MS = 20_000;

/** The library's own reconnection crashes the process during an outage, so `stayConnected` does it instead. */
export function createSocketReceiver(appToken: string, apiUrl: string | undefined): SocketModeReceiver {
  return new SocketModeReceiver({
    appToken,
    logger: SILENT,
    autoReconnectEnabled: false,
    installerOptions: { clientOptions: clientOptions(apiUrl) },
  });
}

/** Keeps the socket open until `signal` aborts. Rejects when the app token is refused. */
export async function stayConnected(
  { client }: SocketModeReceiver,
  listener: Listener,
  signal: AbortSignal,
): Promise<void> {
  const backoff = new Backoff(signal);
  let onDisconnected = (): void => {};
  client.on('disconnected', () => onDisconnected());
  const disconnect = (): void => void client.disconnect();
  signal.addEventListener('abort', disconnect);
  while (await backoff.wait()) {
    const disconnected = new Promise<void>((resolve) => {
      onDisconnected = resolve;
    });
    const helloTimer = setTimeout(disconnect, HELLO_TIMEOUT_MS);
    try {
      await client.start().finally(() => clearTimeout(helloTimer));
      backoff.connected();
      listener.status({ state: 'ready' });
      await disconnected;
      listener.status({ state: 'connecting' });
    } catch (error) {
      if (signal.aborted) return;
      const failure = explain(error, 'SLACK_APP_TOKEN');
      if (failure.reason === 'unauthorized') throw failure;
      listener.error(failure);
      await pause(retryAfterMs(error) ?? 0, signal);
    }
  }
}
