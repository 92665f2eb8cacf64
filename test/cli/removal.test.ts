import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { EmbeddedStore } from '../../src/store/embedded.js';
import { DiscordServer } from '../servers/discord.js';
import { guild, guildId } from '../servers/discord-payloads.js';
import { SlackServer } from '../servers/slack.js';
import { startReleasedRedis } from '../store/redis-support.js';
import { until } from '../support/delphi-process.js';
import { delphi, folderWith, startBot, startServer } from '../support/fixtures.js';
import { hasRedis } from '../support/redis-server.js';

const DAY_MS = 86_400_000;
const [FIRST, SECOND] = [0, 1].map((community) => `discord:${guildId(community)}`);
const WORKSPACE = 'slack:T0';

/** A Discord whose READY leaves out the servers that have removed the bot. */
class LeavingDiscord extends DiscordServer {
  left = [];

  dispatch(session, type, data) {
    const isIn = ({ id }) => !this.left.includes(id);
    if (type === 'READY') super.dispatch(session, type, { ...data, guilds: data.guilds.filter(isIn) });
    else if (type !== 'GUILD_CREATE' || isIn(data)) super.dispatch(session, type, data);
  }

  announce(type, data) {
    for (const session of this.sessions.values()) this.dispatch(session, type, data);
  }
}

async function storing(...communities) {
  const folder = folderWith();
  const store = new EmbeddedStore(join(folder, 'data'), Date.now);
  onTestFinished(() => store.close());
  for (const community of communities) await store.writeFacts({ user: 'ada', community }, { name: 'Ada' });
  const presence = async (id) => (await store.readPresences()).get(id);
  return {
    folder,
    seen: (id) => until(async () => (await presence(id))?.seenBy && !(await presence(id)).removedAt),
    removed: (id) => until(async () => (await presence(id))?.removedAt),
    presence,
    kept: async () => (await store.listCommunities()).map(({ id }) => id).sort(),
    /** Moves every removal into the past. */
    async age(days) {
      const removed = [...(await store.readPresences())].filter(([, { removedAt }]) => removedAt);
      for (const [, each] of removed) each.removedAt -= days * DAY_MS;
      await store.writePresences(new Map(removed));
    },
  };
}

/** A stop waits for the reports that are under way. */
async function runOnce(env, folder) {
  const bot = await startBot(env, folder).ready();
  bot.child.kill('SIGTERM');
  expect(await bot.exited).toBe(0);
}

describe('on Discord', () => {
  it('notes a removal, but not an outage, and takes it back at a re-invite', async () => {
    const { folder, seen, removed, presence } = await storing(FIRST, SECOND);
    const server = await startServer(LeavingDiscord);
    await startBot(server.env(), folder).ready();
    await seen(SECOND);
    server.announce('GUILD_DELETE', { id: guildId(0), unavailable: true });
    server.announce('GUILD_DELETE', { id: guildId(1) });
    await removed(SECOND);
    expect((await presence(FIRST)).removedAt).toBeUndefined();
    server.announce('GUILD_CREATE', guild(1, new Map()));
    await seen(SECOND);
  });

  it('keeps a server that has removed the bot but still uses its commands', async () => {
    const { folder, seen, removed, presence, age, kept } = await storing(SECOND);
    const server = await startServer(LeavingDiscord);
    const bot = await startBot(server.env(), folder).ready();
    await seen(SECOND);
    server.left = [guildId(1)];
    server.announce('GUILD_DELETE', { id: guildId(1) });
    await removed(SECOND);
    await server.command({ text: 'Will it rain?', community: 1 });
    await until(async () => !(await presence(SECOND))?.removedAt);
    bot.child.kill('SIGTERM');
    await bot.exited;
    await age(8);
    await runOnce(server.env(), folder);
    expect(await kept()).toEqual([SECOND]);
  });

  it("erases a server that left while the bot was down, after the grace period, and only on that server's shard", async () => {
    const others = [FIRST, `discord:${guildId(7)}`, 'discord:direct', 'discord:guest:1', 'terminal'];
    const { folder, age, kept, presence } = await storing(SECOND, ...others);
    const server = await startServer(LeavingDiscord);
    const onShard = (id) => ({ ...server.env(), DISCORD_SHARDS: id, DISCORD_SHARD_COUNT: '2' });
    await runOnce(server.env(), folder);
    server.left = [guildId(1)];
    await runOnce(onShard('1'), folder);
    expect((await presence(FIRST)).removedAt).toBeUndefined();
    await age(8);
    await runOnce(onShard('0'), folder);
    await runOnce({ ...server.env(), DELPHI_ERASE_AFTER_DAYS: '9' }, folder);
    expect(await kept()).toContain(SECOND);
    await runOnce(server.env(), folder);
    expect(await kept()).toEqual(others.sort());
  });
});

describe('on Slack', () => {
  async function installed() {
    const stored = await storing(WORKSPACE, 'slack:T5');
    const server = await startServer(SlackServer);
    const bot = await startBot(server.env(), stored.folder).ready();
    await stored.seen(WORKSPACE);
    const start = (env) => delphi(['start'], { folder: stored.folder, env: { ...server.env(), ...env } });
    return { ...stored, server, bot, start };
  }

  it('notes an uninstall before it exits, and erases at a start after the grace period', async () => {
    const { server, bot, start, age, kept, folder } = await installed();
    server.isRevoked = true;
    server.say({ text: '@bot Are you there?' });
    expect(await bot.exited).toBe(1);
    expect(bot.stderr).toContain(`delphi erase ${WORKSPACE}`);
    expect(bot.stderr).toMatch(/uninstalled, or the token was reset/);
    await age(17);
    await start();
    await age(2);
    await start({ SLACK_BOT_TOKEN: 'xoxb-another' });
    expect(await kept()).toContain(WORKSPACE);
    expect((await delphi(['doctor'], { folder })).stdout).toMatch(/FAIL {2}Removals: .*delphi communities/);
    expect((await start()).status).toBe(1);
    expect(await kept()).toEqual(['slack:T5']);
  });

  it('keeps everything when the token works again, however late', async () => {
    const { server, bot, start, age, kept, folder, removed, seen } = await installed();
    bot.child.kill('SIGTERM');
    await bot.exited;
    server.isRevoked = true;
    await start();
    await removed(WORKSPACE);
    await age(30);
    server.isRevoked = false;
    startBot(server.env(), folder);
    await seen(WORKSPACE);
    expect(await kept()).toContain(WORKSPACE);
  });
});

describe('the operator', () => {
  it('lists communities, and erases one only when told twice', async () => {
    const { folder, kept } = await storing(WORKSPACE, 'terminal');
    const run = (...args) => delphi(args, { folder });
    expect((await run('communities')).stdout).toMatch(/^slack:T0 +1 +no +not seen/m);
    expect(await run('erase', WORKSPACE)).toMatchObject({ status: 2, stderr: expect.stringContaining('--yes') });
    expect(await run('erase', WORKSPACE, 'T9', '--yes')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('T9'),
    });
    expect(await kept()).toHaveLength(2);
    expect((await run('erase', WORKSPACE, '--yes')).status).toBe(0);
    expect(await kept()).toEqual(['terminal']);
  });

  it.skipIf(!hasRedis)('does the same in a Redis that version 1 filled', async () => {
    const run = async (...args) => (await delphi(args, { env })).stdout;
    const env = { REDIS_URL: await startReleasedRedis() };
    expect(await run('communities')).toMatch(/^slack:T1 +1 +yes .*\nterminal +1 +no /m);
    await run('erase', 'slack:T1', '--yes');
    expect(await run('communities')).toMatch(/^Community.*\nterminal .*\n$/);
  });
});
