import { request as requestHttp } from 'node:http';
import { request as requestHttps } from 'node:https';
import type { webApi } from '@slack/bolt';

/** The little of `fetch` that the Web API client uses. Node's own spends more on web streams than the bot does on a reply. */
export function plainFetch(timeoutMs: number): webApi.FetchFunction {
  return (url, { method, headers, body } = {}) =>
    new Promise((resolve, reject) => {
      const address = String(url);
      const request = (address.startsWith('https:') ? requestHttps : requestHttp)(
        address,
        { method, headers },
        (response) => {
          const chunks: Buffer[] = [];
          response.on('data', (chunk) => chunks.push(chunk)).on('error', reject);
          response.on('end', () => {
            const status = response.statusCode ?? 0;
            const entries = Object.entries(response.headers).map(([name, value]): [string, string] => [
              name,
              String(value),
            ]);
            const text = Buffer.concat(chunks).toString();
            resolve({
              url: address,
              ok: status >= 200 && status < 300,
              status,
              statusText: response.statusMessage ?? '',
              headers: {
                get: (name) => entries.find(([each]) => each === name.toLowerCase())?.[1] ?? null,
                entries: () => entries,
              },
              text: async () => text,
              json: async () => JSON.parse(text),
              arrayBuffer: async () => new Uint8Array(Buffer.concat(chunks)).buffer,
            });
          });
        },
      );
      const timer = setTimeout(() => request.destroy(new Error('The request timed out.')), timeoutMs);
      request
        .on('close', () => clearTimeout(timer))
        .on('error', reject)
        .end(body);
    });
}
