import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { SCOPES } from '../../adapters/slack/settings.js';
import { SIGNING_SECRET, SlackServer } from '../servers/slack.js';
import { until } from '../support/delphi-process.js';
import { afterSuite, delphi, folderWith, postsAfter, startBot, startServer } from '../support/fixtures.js';

const QUESTION = { text: '@bot Is it on?' };
const OVER_HTTP = { SLACK_APP_TOKEN: '', SLACK_SIGNING_SECRET: SIGNING_SECRET };
const warningsOf = (bot) => bot.logs.filter(({ level }) => level >= 40).map(({ msg }) => msg);

async function running(properties = {}, env = {}, cleanUp = onTestFinished) {
  const server = await startServer(SlackServer, properties, cleanUp);
  const bot = startBot({ ...server.env(), DELPHI_PACK: 'classic', ...env }, folderWith({}, cleanUp), cleanUp);
  return { server, bot: await bot.ready() };
}

describe('over HTTP', () => {
  const [shared, later] = [{}, afterSuite()];
  beforeAll(async () => {
    Object.assign(shared, await running({}, OVER_HTTP, later));
  });

  it('counts every wrong signature, and logs the remedy once', async () => {
    const { server, bot } = await running({}, { ...OVER_HTTP, SLACK_SIGNING_SECRET: 'mistyped' });
    for (const _ of [1, 2, 3]) await server.request(await bot.port(), JSON.stringify(server.eventsFor(QUESTION)[0]));
    await until(() => warningsOf(bot).length > 0);
    expect(await bot.metric('delphi_errors_total', 'unverified')).toBe(3);
    expect(warningsOf(bot)).toEqual([expect.stringContaining('SLACK_SIGNING_SECRET')]);
  });

  it('blames the clock for a stale request, and nothing for an unsigned one', async () => {
    const { server, bot } = shared;
    const port = await bot.port();
    expect((await fetch(`http://127.0.0.1:${port}/slack/events`, { method: 'POST', body: '{}' })).status).toBe(401);
    await server.request(port, '{}', { ageSeconds: 400 });
    await until(() => warningsOf(bot).length > 0);
    expect(warningsOf(bot)).toEqual([expect.stringContaining('clock')]);
  });

  it.each(['declared', 'chunked'])('serves the connection again after an oversized body (%s)', async (length) => {
    const { bot } = shared;
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    onTestFinished(() => agent.destroy());
    const target = { host: '127.0.0.1', port: await bot.port(), path: '/slack/events', method: 'POST', agent };
    const headers = length === 'chunked' ? { 'transfer-encoding': 'chunked' } : {};
    const post = (body) =>
      new Promise((resolve, reject) => {
        const sent = request({ ...target, headers }, (response) =>
          resolve([response.resume().statusCode, sent.socket.localPort]),
        );
        sent.on('error', reject).end(body);
      });
    const [first, second] = await Promise.all([post('x'.repeat(3_000_000)), post('{}')]);
    expect([first[0], second]).toEqual([413, [401, first[1]]]);
  });

  it('keeps an idle connection for longer than a load balancer does', async () => {
    const { server, bot } = shared;
    const { headers } = await server.request(await bot.port(), '{"type":"url_verification","challenge":"abc"}');
    expect(Number(/timeout=(\d+)/.exec(headers.get('keep-alive'))[1])).toBeGreaterThan(600);
  });
});

describe('over a socket', () => {
  it.each([[['warning']], [['refresh_requested']], [['warning', 'refresh_requested']]])(
    'opens one more socket before it lets go of this one, on %j',
    async (reasons) => {
      const { server, bot } = await running();
      const connected = once(server, 'connected');
      for (const reason of reasons) server.refreshSockets(reason);
      const posts = await postsAfter(server, async () => {
        server.say(QUESTION);
        await connected;
        server.say(QUESTION);
      });
      expect([posts.length, server.gaps, server.liveSockets().length]).toEqual([2, 0, 2]);
      expect(bot.stderr).not.toContain('dropped');
    },
  );

  it('stays on the old socket while the next cannot be opened, and is ready when the old one goes', async () => {
    const { server, bot } = await running();
    const [old] = server.liveSockets();
    server.errors.set('apps.connections.open', 'service_unavailable');
    server.refreshSockets();
    await once(server, 'connected');
    expect(await postsAfter(server, () => server.say(QUESTION))).toHaveLength(1);
    await until(() => old.readyState === old.CLOSED);
    expect(await postsAfter(server, () => server.say(QUESTION))).toHaveLength(1);
    expect([server.gaps, server.liveSockets().length]).toEqual([0, 1]);
    expect(bot.stderr).not.toContain('dropped');
  });

  it('says that Socket Mode was switched off', async () => {
    const { server, bot } = await running();
    server.refreshSockets('link_disabled');
    await until(async () => warningsOf(bot).length > 0 && !(await bot.isReady()));
    expect(warningsOf(bot)).toEqual([expect.stringContaining('Socket Mode was switched off')]);
  });
});

it.each(['HTTP', 'a socket'])('acknowledges and logs the notice that events are dropped, over %s', async (way) => {
  const { server, bot } = await running({}, way === 'HTTP' ? OVER_HTTP : {});
  const notice = JSON.stringify(server.limitEvents());
  if (way === 'HTTP') expect((await server.request(await bot.port(), notice)).status).toBe(200);
  else await until(() => server.unacknowledged.size === 0);
  await until(() => warningsOf(bot).length > 0);
  expect(warningsOf(bot)).toEqual([expect.stringContaining('30,000 events an hour')]);
});

it("calls a passing fault Slack's own, and never posts again after one", async () => {
  const { server, bot } = await running();
  const landed = { service_unavailable: 0, internal_error: 1, fatal_error: 1, request_timeout: 0 };
  for (const [code, count] of Object.entries(landed)) {
    server.errors.set('chat.postMessage', code);
    expect(await postsAfter(server, () => server.say(QUESTION)), code).toHaveLength(count);
  }
  expect(await bot.metric('delphi_errors_total', 'unreachable')).toBe(4);
  expect(warningsOf(bot)).toEqual(
    Object.keys(landed).map((code) => expect.stringContaining(`passing fault (${code})`)),
  );
});

it("takes an Enterprise Grid's admins and owners for admins, but not another organisation's", async () => {
  const { server } = await running();
  const mayManage = async (enterprise_user) => {
    server.enterpriseUsers.set('U0', { team_id: 'T7', enterprise_user });
    return (await server.admin('list', {}, { isAdmin: false })).text.includes('Muted: 0');
  };
  expect(await mayManage({ teams: ['T7', 'T0'], is_admin: true })).toBe(true);
  expect(await mayManage({ teams: ['T7', 'T0'], is_owner: true })).toBe(true);
  expect(await mayManage({ teams: ['T7', 'T0'] })).toBe(false);
  expect(await mayManage({ teams: ['T7'], is_admin: true })).toBe(false);
});

it.each([
  [['groups:history'], 0, 'heard in private channels.'],
  [['channels:history', 'groups:history'], 0, 'public channels and private channels.'],
  [[], 1, 'Missing channels:history'],
])('doctor judges a prefix with the scopes %j', async (scopes, status, detail) => {
  const server = await startServer(SlackServer, { scopes: [...SCOPES, ...scopes] });
  const run = await delphi(['doctor'], { env: { ...server.env(), SLACK_PREFIX: '!o' } });
  expect(run).toMatchObject({ status, stdout: expect.stringContaining(detail) });
});
