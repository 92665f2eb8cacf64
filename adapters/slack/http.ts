import type { webApi } from '@slack/bolt';
import { Agent, request } from 'undici';
import { proxyDispatcher } from '../proxy.js';

const REQUEST_TIMEOUT_MS = 10_000;

/** The global dispatcher belongs to whichever copy of undici loads first, which may be discord.js's older one. */
const direct = new Agent();

/**
 * undici's `request`, in the shape of `fetch` that Slack's libraries take. Its own `fetch` spends more on web streams
 * than the bot does on a reply.
 */
export const send: webApi.FetchFunction = async (url, { method, headers, body } = {}) => {
  const dispatcher = proxyDispatcher() ?? direct;
  const deadline = new AbortController();
  const timer = setTimeout(() => deadline.abort(), REQUEST_TIMEOUT_MS);
  try {
    // An upload's body is Node's own FormData, which this copy of undici cannot send.
    const form = body instanceof FormData ? new Response(body) : undefined;
    const response = await request(url, {
      dispatcher,
      method,
      headers: form ? { ...headers, 'content-type': form.headers.get('content-type') ?? '' } : headers,
      body: form ? Buffer.from(await form.arrayBuffer()) : (body as string),
      signal: deadline.signal,
    });
    // Reading it all now frees the connection, even where the caller looks only at the status.
    const content = await response.body.arrayBuffer();
    const text = async (): Promise<string> => Buffer.from(content).toString();
    return {
      url: String(url),
      ok: response.statusCode >= 200 && response.statusCode < 300,
      status: response.statusCode,
      statusText: response.statusText,
      headers: {
        get: (name) => response.headers[name.toLowerCase()]?.toString() ?? null,
        entries: () => Object.entries(response.headers).map(([name, value]) => [name, String(value)]),
      },
      text,
      json: async () => JSON.parse(await text()),
      arrayBuffer: async () => content,
    };
  } finally {
    clearTimeout(timer);
  }
};
