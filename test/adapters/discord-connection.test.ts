import { describe, expect, it } from 'vitest';
import { DiscordServer } from '../servers/discord.js';
import { until } from '../support/delphi-process.js';
import { startBot, startServer } from '../support/fixtures.js';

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
