import { beforeAll, describe, expect, it } from 'vitest';
import { DiscordServer } from '../servers/discord.js';
import { SlackServer } from '../servers/slack.js';
import { until } from '../support/delphi-process.js';
import { afterSuite, answerTo, folderWith, PLATFORMS, postsAfter, startBot, startServer } from '../support/fixtures.js';

const QUESTION = { text: '@bot Will it rain?' };
const errorsOf = (bot) => bot.logs.filter(({ level }) => level >= 50).map(({ msg }) => msg);

describe.each(PLATFORMS)('$name', ({ Server, prefix }) => {
  async function running(properties, cleanUp) {
    const server = await startServer(Server, properties, cleanUp);
    return { server, bot: await startBot(server.env(), folderWith({}, cleanUp), cleanUp).ready() };
  }

  // For the faults that it recovers from whole.
  const [shared, later] = [{}, afterSuite()];
  beforeAll(async () => {
    Object.assign(shared, await running({}, later));
  });

  it('answers what is replayed after a dropped socket, once', async () => {
    const { server } = shared;
    const posts = await postsAfter(server, () => {
      server.say(QUESTION);
      server.dropSockets();
      server.say(QUESTION);
    });
    expect(posts).toHaveLength(2);
  });

  it('waits for a platform that is down when it starts', async () => {
    const server = await startServer(Server);
    server.goDown();
    const bot = startBot(server.env());
    await until(() => bot.logs.some(({ msg }) => msg.includes('not answering')));
    expect(await bot.isReady()).toBe(false);
    server.comeBack();
    await bot.ready();
    expect(await postsAfter(server, () => server.say(QUESTION))).toHaveLength(1);
  });

  it('posts once when the response is a 500, is lost, or is a 429', async () => {
    const { server } = shared;
    for (const fault of ['lands-then-500', 'lands-then-reset', '429']) {
      server.faults.push(fault);
      const askedAt = Date.now();
      expect(await postsAfter(server, () => server.say(QUESTION)), fault).toHaveLength(1);
      if (fault === '429') expect(Date.now() - askedAt).toBeGreaterThanOrEqual(1000);
    }
  });

  it('logs a refused post with its remedy, and carries on', async () => {
    const { server, bot } = shared;
    server.faults.push('refused');
    expect(await postsAfter(server, () => server.say(QUESTION))).toEqual([]);
    await until(() => /Send Messages|Invite the bot/.test(bot.stderr));
    expect(await bot.metric('delphi_errors_total', 'refused')).toBe(1);
    expect(bot.stderr).not.toContain('rain');
  });

  it('bounds the queue of a flooded channel, and answers the others meanwhile', async () => {
    const { server, bot } = await running();
    server.faults.push({ delayMs: 8000 });
    for (let user = 0; user < 520; user++) server.say({ ...QUESTION, user });
    await until(async () => (await bot.metric('delphi_drops_total', 'queue_full')) === 20);
    expect((await answerTo(server, { ...QUESTION, channel: 1 })).channel).toBe(server.channelId(1));
  });

  it('exits 1 with one line when its token is wrong', async () => {
    const server = await startServer(Server, { isRevoked: true });
    const bot = startBot(server.env());
    expect(await bot.exited).toBe(1);
    expect(errorsOf(bot)).toEqual([expect.stringMatching(new RegExp(`refused ${prefix}_\\w*TOKEN`))]);
  });

  it('carries on with the other platform when its token is revoked, and shows it in health', async () => {
    const server = await startServer(Server);
    const other = await startServer(Server === DiscordServer ? SlackServer : DiscordServer);
    const bot = await startBot({ ...server.env(), ...other.env() }).ready();
    server.faults.push('unauthorized');
    server.say(QUESTION);
    await until(async () => !(await bot.isReady()));
    expect(JSON.parse((await bot.get('/healthz')).text)).toMatchObject({
      status: 'degraded',
      platforms: { [server.name]: { state: 'failed' } },
    });
    expect((await bot.get(`/readyz?platform=${other.name}`)).status).toBe(200);
    expect(await postsAfter(other, () => other.say(QUESTION))).toHaveLength(1);
    expect(errorsOf(bot)).toHaveLength(1);
    other.isRevoked = true;
    other.dropSockets();
    expect(await bot.exited).toBe(1);
  });

  it.each(['SIGTERM', 'SIGINT'])('finishes the answers under way on %s, and exits 0', async (signal) => {
    const { server, bot } = await running();
    server.faults.push({ delayMs: 800 });
    server.say(QUESTION);
    server.say(QUESTION);
    await until(() => server.faults.length === 0);
    bot.child.kill(signal);
    expect(await bot.exited).toBe(0);
    expect(server.posts).toHaveLength(2);
  });
});
