import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { OPTIONAL_SCOPES, SCOPES } from '../../adapters/slack/settings.js';
import { decode } from '../../adapters/slack/text.js';
import { plainText } from '../../src/text/parts.js';
import { SIGNING_SECRET, SlackServer } from '../servers/slack.js';
import { until } from '../support/delphi-process.js';
import { answerTo, postsAfter, startBot, startServer } from '../support/fixtures.js';

const QUESTION = { text: '@bot Is it on?' };

async function running(properties = {}, env = {}) {
  const server = await startServer(SlackServer, properties);
  return { server, bot: await startBot({ ...server.env(), DELPHI_PACK: 'classic', ...env }).ready() };
}

it.each([
  ['R&amp;D &amp;lt;', 'R&D &lt;'],
  ['&lt;!channel&gt;', '<!channel>'],
  ['<#C1|general> <!here> <!subteam^S1|@ops> <@U1>', '#general @here @ops @U1'],
  ['<http://example.com|example.com> <mailto:a@b.example|a@b.example>', 'example.com a@b.example'],
  ['<https://a.example/?x=1&amp;y=2|docs>', 'docs (https://a.example/?x=1&y=2)'],
  ['<!date^1392734382^{date}|Feb 18>', 'Feb 18'],
])('decodes %s once', (text, decoded) => expect(plainText(decode(text))).toBe(decoded));

it("works with the manifest's scopes alone, and warns that a prefix needs more", async () => {
  const manifest = parse(readFileSync('slack-manifest.yaml', 'utf8'));
  expect(manifest.oauth_config.scopes.bot).toEqual(SCOPES);
  const { server } = await running({ scopes: SCOPES });
  expect(await answerTo(server, QUESTION)).toMatchObject({ body: { mrkdwn: 'false', unfurl_links: 'false' } });
  expect((await answerTo(server, { text: 'Is it on?', isDirect: true })).channel).toBe('D0');
  expect((await server.admin('prefix', { prefixes: '!o' })).text).toContain('channels:history');
});

it('has a full manifest that only adds the optional scopes and their events', () => {
  const [least, full] = ['', '-full'].map((name) => parse(readFileSync(`slack-manifest${name}.yaml`, 'utf8')));
  const heard = ['channels', 'groups', 'mpim'];
  least.oauth_config.scopes.bot.push(...Object.keys(OPTIONAL_SCOPES), ...heard.map((place) => `${place}:history`));
  least.settings.event_subscriptions.bot_events.push(...heard.map((place) => `message.${place}`));
  expect(full).toEqual(least);
});

it('refuses a user group as editors without its scope', async () => {
  const { server } = await running({ scopes: SCOPES });
  expect((await server.admin('editors', { who: '<!subteam^SRED>' })).text).toContain('usergroups:read');
});

it('imports a file from a shared channel, which comes with only its id', async () => {
  const { server } = await running();
  server.sendsOnlyFileIds = true;
  expect((await server.upload(Buffer.from('Question,Answer\nIs it on?,Yes'))).text).toContain('1 added');
});

it('takes a refresh in its stride', async () => {
  const { server } = await running();
  const posts = await postsAfter(server, () => {
    server.refreshSockets();
    server.say(QUESTION);
  });
  expect(posts).toHaveLength(1);
});

it('notices a half-open socket, and answers what is sent again', async () => {
  const { server, bot } = await running();
  server.freezeSockets();
  expect(await postsAfter(server, () => server.say(QUESTION))).toHaveLength(1);
  expect(bot.stderr).toContain('The connection dropped');
});

it('keeps a channel in order while it looks a name up', async () => {
  const { server } = await running({ usersInfo: 'slow' });
  const posts = await postsAfter(server, () =>
    ['@bot Is <@U5> here?', '@bot Why?'].map((text) => server.say({ text })),
  );
  expect(posts.map(({ text }) => text)).toEqual(['Fate indicates that @someone is here', 'Because of reasons']);
});

it('names the app token when that is the wrong one', async () => {
  const server = await startServer(SlackServer);
  const bot = startBot({ ...server.env(), SLACK_APP_TOKEN: 'xapp-wrong' });
  expect(await bot.exited).toBe(1);
  expect(bot.stderr).toContain('refused SLACK_APP_TOKEN');
});

it('refuses an admin command when the check fails, and acknowledges in time when it is slow', async () => {
  const { server } = await running({ usersInfo: 'fails' });
  expect((await server.admin('mute')).text).toContain('could not check');
  server.usersInfo = 'slow';
  expect(await server.admin('list')).toMatchObject({ isPrivate: true, text: expect.stringContaining('Muted: 0') });
  expect(server.violations).toEqual([]);
});

it('serves Slack over HTTP, and refuses what is forged, stale or oversized', async () => {
  const { server, bot } = await running({}, { SLACK_APP_TOKEN: '', SLACK_SIGNING_SECRET: SIGNING_SECRET });
  const port = await bot.port();
  const event = (text) => JSON.stringify(server.eventsFor({ text })[0]);
  expect((await server.request(port, event('@bot Is it forged?'), { secret: 'wrong' })).status).toBe(401);
  expect((await server.request(port, event('@bot Is it stale?'), { ageSeconds: 400 })).status).toBe(401);
  expect((await server.request(port, event(`@bot ${'x'.repeat(1_100_000)}`))).status).toBe(413);
  expect(await (await server.request(port, '{"type":"url_verification","challenge":"abc"}')).text()).toContain('abc');
  const genuine = event('@bot Is it genuine?');
  for (const _ of [1, 2]) expect((await server.request(port, genuine)).status).toBe(200);
  await until(async () => (await bot.metric('delphi_drops_total', 'duplicate')) === 1 && server.posts.length > 0);
  expect(server.posts.map(({ text }) => text)).toEqual(['Fate indicates that it is genuine']);
  const command = await server.request(
    port,
    'command=%2Fdelphi&text=Is+it+on%3F&trigger_id=1&team_id=T0&channel_id=C0&user_id=U0',
  );
  expect(await command.json()).toMatchObject({
    response_type: 'in_channel',
    text: expect.stringContaining('it is on'),
  });
});
