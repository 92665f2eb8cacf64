import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { createServer } from 'node:tls';
import { describe, expect, it, onTestFinished } from 'vitest';
import { proxyFor, readProxies } from '../../adapters/proxy-settings.js';
import { Reader } from '../../adapters/variables.js';
import { ProxyServer } from '../servers/proxy.js';
import { until } from '../support/delphi-process.js';
import { answerTo, delphi, folderWith, PLATFORMS, postsAfter, startBot, startServer } from '../support/fixtures.js';

const hasOpenssl = spawnSync('openssl', ['version']).status === 0;

/** Puts TLS in front of a server. Returns the variable that makes a client trust it. */
async function secure(server) {
  const [key, cert] = ['key.pem', 'cert.pem'].map((name) => join(folderWith(), name));
  const request = 'req -x509 -nodes -newkey rsa:2048 -subj /CN=loopback -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', cert], { stdio: 'ignore' });
  const front = createServer({ key: readFileSync(key), cert: readFileSync(cert) }, (socket) =>
    pipeline(socket, connect(server.port, '127.0.0.1'), socket, () => {}),
  );
  await once(front.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void front.close());
  server.securePort = front.address().port;
  return { entrance: front, env: { NODE_EXTRA_CA_CERTS: cert } };
}

describe.each(PLATFORMS)('$name', ({ Server }) => {
  it.for(['HTTPS_PROXY', 'http_proxy'])('sends every request and socket through %s', async (variable, { skip }) => {
    skip(variable === 'HTTPS_PROXY' && !hasOpenssl, 'openssl is needed to make a certificate');
    const [server, proxy] = [await startServer(Server), await startServer(ProxyServer)];
    const { entrance, env } = variable === 'HTTPS_PROXY' ? await secure(server) : { entrance: server.server, env: {} };
    const callers = [];
    entrance.on('connection', ({ remotePort }) => callers.push(remotePort));
    const bot = await startBot({ ...server.env(), ...env, [variable]: proxy.url() }).ready();

    // On Discord these upload and download a file. On Slack, a slow answer goes to the response address.
    await server.admin('teach', { phrase: 'ping', replies: 'pong' });
    const { file } = await server.admin('export');
    expect((await server.admin('import', { pack: file })).text).toContain('Imported');
    server.usersInfo = 'slow';
    expect((await server.admin('list')).text).toContain('ping');
    server.dropSockets();
    expect((await answerTo(server, 'ping')).text).toBe('pong');

    expect(callers.length).toBeGreaterThan(2);
    expect(callers.filter((port) => !proxy.tunnelPorts.has(port))).toEqual([]);
    expect(bot.stderr).not.toMatch(/p(?:@|%40)ss/);
  });

  it('goes round the proxy for a host in NO_PROXY', async () => {
    const [server, proxy] = [await startServer(Server), await startServer(ProxyServer)];
    await startBot({ ...server.env(), HTTP_PROXY: proxy.url(), NO_PROXY: 'a.example, 127.0.0.1' }).ready();
    expect(await postsAfter(server, () => server.say({ text: '@bot Is it on?' }))).toHaveLength(1);
    expect(proxy.tunnelPorts.size).toBe(0);
  });

  it('recovers from an outage behind the proxy', async () => {
    const [server, proxy] = [await startServer(Server), await startServer(ProxyServer)];
    const bot = await startBot({ ...server.env(), HTTP_PROXY: proxy.url() }).ready();
    server.goDown();
    server.say({ text: '@bot Is it on?' });
    await until(async () => server.turnedAway > 1 && !(await bot.isReady()));
    expect(await postsAfter(server, () => server.comeBack())).toHaveLength(1);
    expect(server.turnedAway).toBeLessThan(20);
  });

  it('has doctor name the proxy from .env, and its refusal, without the password', async () => {
    const [server, proxy] = [await startServer(Server), await startServer(ProxyServer)];
    const doctor = (url) =>
      delphi(['doctor'], { env: server.env(), folder: folderWith({ '.env': `http_proxy=${url}` }) });
    const [good, bad] = [await doctor(proxy.url()), await doctor(proxy.url('mistyped'))];
    expect([good.status, good.stdout]).toEqual([0, expect.stringContaining(`through 127.0.0.1:${proxy.port}`)]);
    expect([bad.status, bad.stdout.match(/^FAIL.*/gm)]).toEqual([1, [expect.stringMatching(/proxy: .*HTTP 407/)]]);
    expect(good.stdout + bad.stdout).not.toMatch(/mistyped|p(?:@|%40)ss/);
  });
});

it.each([
  ['', true],
  ['*', false],
  ['api.chat.example', false],
  ['other.example, Chat.example', false],
  ['.chat.example', false],
  ['*.chat.example:443', false],
  ['chat.example:8443', true],
  ['hat.example', true],
])('with NO_PROXY=%s, using the proxy is %s', (NO_PROXY, isUsed) => {
  const proxies = readProxies(new Reader({ HTTPS_PROXY: 'proxy.example:3128', NO_PROXY }));
  expect(proxyFor(new URL('https://api.chat.example/'), proxies)?.host).toBe(isUsed ? 'proxy.example:3128' : undefined);
  expect(proxyFor(new URL('http://api.chat.example/'), proxies)).toBeUndefined();
});

it('refuses a SOCKS proxy once, however many platforms read it', () => {
  const reader = new Reader({ https_proxy: 'socks5://proxy.example' });
  for (const _ of [1, 2]) readProxies(reader);
  expect(reader.problems).toEqual([expect.stringMatching(/^https_proxy is not valid.*SOCKS/)]);
});
