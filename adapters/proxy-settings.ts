import { type Reader, url } from './variables.js';

export const PROXY_VARIABLES = [
  'HTTPS_PROXY',
  'https_proxy',
  'HTTP_PROXY',
  'http_proxy',
  'NO_PROXY',
  'no_proxy',
] as const;

type Variable = (typeof PROXY_VARIABLES)[number];

export interface Proxies {
  /** For https and wss addresses, which all of the platforms' own are. */
  secure: string | undefined;
  plain: string | undefined;
  /** Hosts that are reached directly, with their subdomains. Each may have a port, and "*" is every host. */
  exceptions: string[];
}

const REMEDY =
  'Give an http(s) proxy, such as http://user:password@proxy.example:3128, with any "%" written as %25. SOCKS is not supported.';

/** Undefined when there is no proxy. As in curl, a lower-case name wins. */
export function readProxies(reader: Reader<Variable>): Proxies | undefined {
  const read = (lower: Variable, upper: Variable): string | undefined =>
    reader.read(reader.text(lower) ? lower : upper, proxyUrl, REMEDY);
  const secure = read('https_proxy', 'HTTPS_PROXY');
  const plain = read('http_proxy', 'HTTP_PROXY');
  const listed = (reader.text('no_proxy') ?? reader.text('NO_PROXY'))?.toLowerCase().match(/[^\s,]+/g) ?? [];
  const exceptions = listed.map((host) => host.replace(/^\*?\./, ''));
  return secure || plain ? { secure, plain, exceptions } : undefined;
}

function proxyUrl(text: string): string | undefined {
  try {
    decodeURIComponent(text);
    return url(text.includes('://') ? text : `http://${text}`, /^https?:$/);
  } catch {
    return undefined;
  }
}

/** The proxy for an http(s) address, or undefined to reach it directly. */
export function proxyFor({ protocol, hostname, port }: URL, { secure, plain, exceptions }: Proxies): URL | undefined {
  const isSecure = protocol === 'https:';
  const names = [hostname, hostname.replace(/[[\]]/g, ''), `${hostname}:${port || (isSecure ? 443 : 80)}`];
  const isDirect = exceptions.some((host) => host === '*' || names.some((name) => `.${name}`.endsWith(`.${host}`)));
  const proxy = isSecure ? secure : plain;
  return proxy && !isDirect ? new URL(proxy) : undefined;
}
