import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { DiscordServer } from '../servers/discord.js';
import { BOT_ID } from '../servers/discord-payloads.js';
import { until } from '../support/delphi-process.js';
import { delphi, startBot, startServer } from '../support/fixtures.js';

const warningsOf = (bot) => bot.logs.filter(({ level }) => level >= 40).map(({ msg }) => msg);

describe('before it logs in', () => {
  it.each([
    ['Privileged Gateway Intents', { allowsContent: false }, { DISCORD_PREFIX: '!o' }],
    ['Raise DISCORD_SHARD_COUNT', { serverCount: 6000, recommendedShards: 6 }, { DISCORD_SHARD_COUNT: '2' }],
  ])('spends no login on what would be refused: %s', async (remedy, properties, env) => {
    const server = await startServer(DiscordServer, { ...properties, loginsLeft: 10 });
    const bot = startBot({ ...server.env(), ...env });
    expect(await bot.exited).toBe(1);
    expect([server.loginsLeft, warningsOf(bot)]).toEqual([10, [expect.stringContaining(remedy)]]);
  });

  it.each([0, 1])('waits while %i logins are left for two shards, and says why', async (loginsLeft) => {
    const server = await startServer(DiscordServer, { loginsLeft, recommendedShards: 2 });
    const bot = startBot(server.env());
    await until(() => warningsOf(bot).length > 0);
    expect(warningsOf(bot)).toEqual([expect.stringContaining('daily logins are used up')]);
    server.loginsLeft = 1000;
    await bot.ready();
    expect(server.violations).toEqual([]);
  });
});

describe('doctor', () => {
  async function doctor(properties, env = {}) {
    const server = await startServer(DiscordServer, properties);
    const { status, stdout } = await delphi(['doctor'], { env: { ...server.env(), ...env } });
    return { status, stdout, remarks: stdout.match(/^(?:FAIL|warn) {2}[^:]+/gm) ?? [] };
  }

  it.each([
    ['FAIL  Discord shards', { serverCount: 6000, recommendedShards: 6 }, { DISCORD_SHARD_COUNT: '2' }],
    ['warn  Discord shards', { serverCount: 4000, recommendedShards: 4 }, { DISCORD_SHARD_COUNT: '2' }],
    ['FAIL  Discord logins', { loginsLeft: 1, recommendedShards: 2 }, {}],
    ['FAIL  Discord commands', { application: { interactions_endpoint_url: 'https://bot.example/' } }, {}],
  ])('says %s', async (remark, properties, env) => {
    expect(await doctor(properties, env)).toMatchObject({
      status: remark.startsWith('FAIL') ? 1 : 0,
      remarks: [remark],
    });
  });

  it('warns of split shards without Redis, as the start does', async () => {
    const split = { DISCORD_SHARDS: '0', DISCORD_SHARD_COUNT: '2' };
    expect(await doctor({}, split)).toMatchObject({ status: 0, stdout: expect.stringMatching(/^warn .*"forget me"/m) });
    expect((await doctor({}, { DISCORD_SHARD_COUNT: '2' })).remarks).toEqual([]);
    const server = await startServer(DiscordServer);
    const bot = await startBot({ ...server.env(), ...split }).ready();
    expect(warningsOf(bot)).toEqual([expect.stringMatching(/"forget me".*REDIS_URL/)]);
  });

  it('prints the user-install link only where the application allows it', async () => {
    const allowing = (integration_types_config) => doctor({ application: { integration_types_config } });
    const link = `client_id=${BOT_ID}&scope=applications.commands&integration_type=1`;
    expect((await allowing({ 0: {}, 1: {} })).stdout).toContain(link);
    expect((await allowing({ 0: {} })).stdout).not.toContain(link);
  });
});

it('counts a command as answered when only the response to its answer was lost', async () => {
  const server = await startServer(DiscordServer, { losesCallbackResponses: true });
  const bot = await startBot(server.env()).ready();
  await server.command({ text: 'Is it on?' });
  await until(async () => (await bot.metric('delphi_replies_total')) + (await bot.metric('delphi_drops_total')));
  expect([await bot.metric('delphi_replies_total'), server.posts.length, warningsOf(bot)]).toEqual([1, 1, []]);
});

it.each(['discord.js', '@discordjs/ws', '@slack/socket-mode'])('pins %s, whose internals are leant on', (name) => {
  const read = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  expect(read('.').dependencies[name]).toBe(read(`node_modules/${name}`).version);
});
