import { createRequire } from 'node:module';
import type { Duplex } from 'node:stream';
import type { Dispatcher } from 'undici';
import type { Finding } from '../src/bot/adapter.js';
import { type Proxies, proxyFor } from './proxy-settings.js';

const TUNNEL_TIMEOUT_MS = 10_000;

/** discord.js has its own copy, so a bot with no proxy need not hold this one too. */
const undici = (): typeof import('undici') => createRequire(import.meta.url)('undici');

let dispatcher: Dispatcher | undefined;

/** Sends this process's requests through the proxies: those of `fetch`, of discord.js and of `proxyDispatcher`. */
export function useProxies(proxies: Proxies | undefined): void {
  if (!proxies || dispatcher) return;
  const { Agent, Pool, ProxyAgent, setGlobalDispatcher } = undici();
  dispatcher = new Agent({
    factory(origin, options) {
      const proxy = proxyFor(new URL(origin), proxies);
      return proxy ? new ProxyAgent({ uri: proxy.origin, token: credentials(proxy) }) : new Pool(origin, options);
    },
  });
  setGlobalDispatcher(dispatcher);
}

/** For a library that ignores the global dispatcher. Undefined when there is no proxy. */
export function proxyDispatcher(): Dispatcher | undefined {
  return dispatcher;
}

/** Opens a connection to `authority`, a host and port, through the proxy. Errors carry a `code`. */
export async function tunnel(proxy: URL, authority: string): Promise<Duplex> {
  const client = new (undici().Client)(proxy.origin, { headersTimeout: TUNNEL_TIMEOUT_MS });
  const headers = { host: authority, 'proxy-authorization': credentials(proxy) };
  try {
    const { statusCode, socket } = await client.connect({ path: authority, headers });
    if (statusCode === 200) return socket;
    socket.on('error', () => {}).destroy();
    throw Object.assign(new Error('The proxy refused the tunnel.'), { code: `HTTP ${statusCode}` });
  } finally {
    void client.close();
  }
}

function credentials({ username, password }: URL): string | undefined {
  if (!username) return undefined;
  return `Basic ${Buffer.from(decodeURIComponent(`${username}:${password}`)).toString('base64')}`;
}

/** Tells a proxy's refusal from the platform's silence, which look the same in a library's error. */
export async function examineProxy(subject: string, address: string, proxies: Proxies | undefined): Promise<Finding[]> {
  if (!proxies) return [];
  const target = new URL(address.replace(/^ws/, 'http'));
  const proxy = proxyFor(target, proxies);
  if (!proxy) return [{ subject, isOk: true, detail: `${target.host} is reached directly.` }];
  const [port, variable] = target.protocol === 'https:' ? [443, 'HTTPS_PROXY'] : [80, 'HTTP_PROXY'];
  try {
    (await tunnel(proxy, `${target.hostname}:${target.port || port}`)).on('error', () => {}).destroy();
    return [{ subject, isOk: true, detail: `${target.host} is reached through ${proxy.host}.` }];
  } catch (error) {
    const cause = `${proxy.host} gave no way to ${target.host} (${(error as NodeJS.ErrnoException).code}).`;
    return [
      {
        subject,
        isOk: false,
        detail: `${cause} Check ${variable} and the proxy's rules, or list the host in NO_PROXY.`,
      },
    ];
  }
}
