import http, { type ClientRequest, type ClientRequestArgs } from 'node:http';
import https from 'node:https';
import { isIP } from 'node:net';
import type { Duplex } from 'node:stream';
import { connect } from 'node:tls';
import { tunnel } from '../proxy.js';
import { type Proxies, proxyFor } from '../proxy-settings.js';

/**
 * discord.js has no option for its gateway's proxy, and the `ws` package beneath it bypasses the global agent. So this
 * wraps Node's `request` for the whole process, and changes only a WebSocket handshake that should use a proxy.
 */
export function proxyGatewaySockets(proxies: Proxies): void {
  for (const [module, protocol] of [
    [http, 'http:'],
    [https, 'https:'],
  ] as const) {
    const request = module.request as (...args: unknown[]) => ClientRequest;
    module.request = (first: unknown, ...rest: unknown[]) =>
      request(isHandshake(first) ? tunnelled(first, protocol, proxies) : first, ...rest);
  }
}

function isHandshake(options: unknown): options is ClientRequestArgs {
  return (options as { headers?: { Upgrade?: string } } | undefined)?.headers?.Upgrade === 'websocket';
}

function tunnelled(options: ClientRequestArgs, protocol: string, proxies: Proxies): ClientRequestArgs {
  const host = options.host ?? '';
  const authority = `${isIP(host) === 6 ? `[${host}]` : host}:${options.port}`;
  const proxy = proxyFor(new URL(`${protocol}//${authority}`), proxies);
  if (!proxy) return options;
  const secured = (socket: Duplex): Duplex =>
    protocol === 'https:' ? connect({ socket, host, servername: isIP(host) ? undefined : host }) : socket;
  return {
    ...options,
    createConnection(_, done) {
      tunnel(proxy, authority).then((socket) => done(null, secured(socket)), done as (error: Error) => void);
      return undefined;
    },
  };
}
