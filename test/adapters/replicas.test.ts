import { describe, expect, it } from 'vitest';
import { until } from '../support/delphi-process.js';
import { answerTo, PLATFORMS, postsAfter, startBot, startServer } from '../support/fixtures.js';
import { hasRedis, startRedis } from '../support/redis-server.js';

describe.skipIf(!hasRedis).each(PLATFORMS)('$name with Redis', ({ Server }) => {
  it('posts once for each question when two replicas both get every event, and shares what is taught', async () => {
    const [server, redis] = await Promise.all([startServer(Server), startRedis()]);
    server.scopes = ['app_mentions:read'];
    const bots = await Promise.all([1, 2].map(() => startBot({ ...server.env(), REDIS_URL: redis.url }).ready()));
    const total = async (name) => (await bots[0].metric(name)) + (await bots[1].metric(name));
    for (let user = 0; user < 50; user++) server.say({ text: '@bot Will it rain?', user })();
    await until(
      async () =>
        (await total('delphi_replies_total')) + (await total('delphi_drops_total')) ===
        (server.name === 'slack' ? 100 : 200),
    );
    expect(await total('delphi_replies_total')).toBe(50);
    expect(server.posts).toHaveLength(50);

    await answerTo(server, 'My name is Ada');
    await server.admin('teach', { phrase: 'ping', replies: 'pong' });
    const pongsTwice = async () =>
      (await answerTo(server, 'ping')).text + (await answerTo(server, 'ping')).text === 'pongpong';
    await until(pongsTwice, 10_000);
    for (const _ of [1, 2]) expect((await answerTo(server, 'Who am I?')).text).toContain('Ada');
  });

  it('answers once though Redis stalls while both replicas get the event', async () => {
    const [server, redis] = await Promise.all([startServer(Server), startRedis()]);
    server.scopes = ['app_mentions:read'];
    const bots = await Promise.all([1, 2].map(() => startBot({ ...server.env(), REDIS_URL: redis.url }).ready()));
    const total = async (name) => (await bots[0].metric(name)) + (await bots[1].metric(name));
    await answerTo(server, 'hello');
    redis.signal('SIGSTOP');
    server.say({ text: '@bot Will it rain?' })();
    await until(async () => (await total('delphi_redis_up')) === 0);
    redis.signal('SIGCONT');
    await until(
      async () =>
        (await total('delphi_replies_total')) + (await total('delphi_drops_total')) ===
        (server.name === 'slack' ? 3 : 6),
    );
    expect(await total('delphi_replies_total')).toBe(2);
  });

  it('keeps answering while Redis is away, says so, and recovers', async () => {
    const [server, redis] = await Promise.all([startServer(Server), startRedis()]);
    const bot = await startBot({ ...server.env(), REDIS_URL: redis.url }).ready();
    await answerTo(server, 'My name is Ada');
    await server.admin('teach', { phrase: 'ping', replies: 'pong' });
    await redis.stop();
    await until(async () => (await bot.metric('delphi_redis_up')) === 0);
    expect(await postsAfter(server, () => server.say({ text: '@bot ping' })())).toMatchObject([{ text: 'pong' }]);
    expect((await answerTo(server, 'My name is Grace')).text).toContain('memory is not working');
    expect((await server.admin('mute')).text).toContain('not working');
    await redis.start();
    await until(async () => (await bot.metric('delphi_redis_up')) === 1);
    expect((await answerTo(server, 'Who am I?')).text).toContain('Ada');
    expect(bot.logs.filter(({ msg }) => msg.includes('Redis'))).toHaveLength(2);
  });
});
