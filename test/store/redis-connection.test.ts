import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { createServer as createTlsServer } from 'node:tls';
import { expect, it, onTestFinished } from 'vitest';
import { until } from '../support/delphi-process.js';
import { hasRedis, startRedis } from '../support/redis-server.js';
import { openRedis, send } from './redis-support.js';

const ADA = { community: 'here', conversation: 'talk', user: 'ada' };

async function listening(server, host = '127.0.0.1') {
  await once(server.listen(0, host), 'listening');
  onTestFinished(() => void server.close());
  return server.address().port;
}

it.skipIf(!hasRedis)('writes again after a failover that leaves its connection on the demoted primary', async () => {
  const [demoted, promoted] = [await startRedis(), await startRedis()];
  let primary = demoted;
  // As with a managed Redis's address, only new connections follow the failover.
  const address = createServer((client) => {
    const upstream = connect(Number(new URL(primary.url).port), '127.0.0.1');
    for (const socket of [client, upstream]) socket.on('error', () => {});
    client.pipe(upstream).pipe(client);
  });
  const store = await openRedis(`redis://127.0.0.1:${await listening(address)}`);
  await store.writeFacts(ADA, { name: 'Before' });

  await send(demoted.url, ['REPLICAOF', '127.0.0.1', new URL(promoted.url).port]);
  const write = () => store.writeFacts(ADA, { name: 'After' });
  // The address lags behind, so the first reconnection finds the same server.
  await expect(write()).rejects.toThrow('READONLY');
  await once(address, 'connection', { signal: AbortSignal.timeout(10_000) });
  primary = promoted;
  await until(() =>
    write().then(
      () => true,
      () => false,
    ),
  );
  expect(await (await openRedis(promoted.url)).readFacts(ADA)).toEqual({ name: 'After' });
});

it('names the server in the TLS handshake', async () => {
  const names = new Set();
  const server = createTlsServer({
    SNICallback(name, done) {
      names.add(name);
      done(new Error('No certificate.'));
    },
  });
  await openRedis(`rediss://localhost:${await listening(server, 'localhost')}`);
  expect([...names]).toEqual(['localhost']);
});
