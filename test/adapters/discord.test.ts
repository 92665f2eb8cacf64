import { describe, expect, it } from 'vitest';
import { decode, render } from '../../adapters/discord/text.js';
import { echoed } from '../../src/reply/reply.js';
import { plainText } from '../../src/text/parts.js';
import { DiscordServer } from '../servers/discord.js';
import { BOT_ID, BOT_ROLE_ID, channelId, PERMISSIONS, SHARED_ROLE_ID } from '../servers/discord-payloads.js';
import { until } from '../support/delphi-process.js';
import { answerTo, postsAfter, startBot, startServer } from '../support/fixtures.js';

const MESSAGE_CONTENT = 1 << 15;

async function running(properties = {}, env = {}) {
  const server = await startServer(DiscordServer, properties);
  return { server, bot: await startBot({ ...server.env(), DELPHI_PACK: 'classic', ...env }).ready() };
}

describe('text', () => {
  it.each([
    ['# big', '\\# big'],
    ['-# small', '\\-# small'],
    ['> quote', '\\> quote'],
    ['1. first', '1\\. first'],
    ['C# and a - b', 'C# and a - b'],
    ['[a](b) <id:browse>', '\\[a\\](b) \\<id:browse>'],
    ['see https://a.example/x_y.', 'see `https://a.example/x_y`.'],
    ['`https://a.example`', '\\``https://a.example`\\`'],
    ['1https://a.example', '1`https://a.example`'],
    ['discord.gg/abc', '`discord.gg/abc`'],
  ])('makes %s inert', (text, escaped) => expect(render(echoed(text))).toBe(escaped));

  it('turns tags into the words that the author saw', () => {
    expect(
      plainText(decode('<@!1> <#2> <:wave:3> </poll:4> <https://a.example>', { user: () => 'ada', guild: null })),
    ).toBe('@ada #channel :wave: /poll https://a.example');
  });
});

it('asks for no privileged intent without a prefix, and registers its commands', async () => {
  const { server } = await running({ allowsContent: false });
  expect([...server.sessions.values()].map(({ intents }) => intents & MESSAGE_CONTENT)).toEqual([0]);
  await until(() => server.commands.size === 8);
  expect([...server.commands.keys()]).toEqual([
    'delphi',
    'delphi-admin',
    'delphi-edit',
    'Ask DELPHI',
    'roll',
    'pick',
    'raffle',
    'faq',
  ]);
  expect((await answerTo(server, { text: `<@!${BOT_ID}> Is it on?` })).text).toBe('Fate indicates that it is on');
  expect((await answerTo(server, { text: `<@&${BOT_ROLE_ID}> Is it on?` })).text).toContain('Mention me by name');
  expect((await server.admin('prefix', { prefixes: '!o' })).text).toContain('Message Content');
});

it('explains a missing portal switch', async () => {
  const server = await startServer(DiscordServer, { allowsContent: false });
  const bot = startBot({ ...server.env(), DISCORD_PREFIX: '!o' });
  expect(await bot.exited).toBe(1);
  expect(bot.logs.filter(({ level }) => level >= 40).map(({ msg }) => msg)).toEqual([
    expect.stringContaining('Privileged Gateway Intents'),
  ]);
});

it('counts a mention of its own role, and not of a role that it shares', async () => {
  const { server } = await running({}, { DISCORD_PREFIX: '!o' });
  expect((await answerTo(server, { text: `<@&${BOT_ROLE_ID}> Is it on?` })).text).toBe('Fate indicates that it is on');
  expect(await postsAfter(server, () => server.say({ text: `<@&${SHARED_ROLE_ID}> Is it on?` }))).toEqual([]);
});

it('posts where it may not reply, and does not try where it may not post', async () => {
  const { server, bot } = await running({
    denied: new Map([
      [channelId(1), PERMISSIONS.history],
      [channelId(2), PERMISSIONS.send],
    ]),
  });
  expect((await answerTo(server, 'Is it on?')).body.message_reference).toBeDefined();
  expect((await answerTo(server, { text: '@bot Is it on?', channel: 1 })).body.message_reference).toBeUndefined();
  server.denied.set(channelId(3), PERMISSIONS.history);
  expect((await answerTo(server, { text: '@bot Is it on?', channel: 3 })).body.message_reference).toBeUndefined();
  server.say({ text: '@bot Is it on?', channel: 2 });
  await until(() => bot.stderr.includes(`may not post in channel ${channelId(2)}`));
  expect(server.violations).toEqual([]);
});

it('notices a half-open socket, is not ready meanwhile, and resumes', async () => {
  const { server, bot } = await running({ heartbeatMs: 500 });
  server.freezeSockets();
  server.say({ text: '@bot Is it on?' });
  await until(async () => !(await bot.isReady()));
  expect(await postsAfter(server, () => server.dropSockets())).toHaveLength(1);
  expect(server.sessions.size).toBe(1);
});

it('logs in afresh when its session is no longer known', async () => {
  const { server, bot } = await running();
  server.sessions.clear();
  server.dropSockets();
  await until(() => server.sessions.size === 1);
  await bot.ready();
  expect((await answerTo(server, 'Is it on?')).text).toBe('Fate indicates that it is on');
});

it('runs the recommended shards in one process', async () => {
  const { server } = await running({ recommendedShards: 2 });
  expect([...server.sessions.values()].map(({ shard }) => shard).sort()).toEqual([
    [0, 2],
    [1, 2],
  ]);
  expect((await answerTo(server, { text: '@bot Is it on?', community: 1 })).channel).toBe(channelId(0, 1));
});

it('splits shards over processes', async () => {
  const server = await startServer(DiscordServer);
  const bots = await Promise.all(
    ['0', '1'].map((id) => startBot({ ...server.env(), DISCORD_SHARDS: id, DISCORD_SHARD_COUNT: '2' }).ready()),
  );
  for (const community of [0, 1, 1]) await answerTo(server, { text: '@bot Is it on?', community });
  expect(await Promise.all(bots.map((bot) => bot.metric('delphi_questions_total')))).toEqual([1, 2]);
});
