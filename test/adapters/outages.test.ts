// These tests mostly wait, so they wait side by side.

import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { until } from '../support/delphi-process.js';
import { folderWith, PLATFORMS, postsAfter, startBot, startServer } from '../support/fixtures.js';

const QUESTION = { text: '@bot Will it rain?' };

describe.concurrent.each(PLATFORMS)('$name', ({ Server }) => {
  async function running(cleanUp) {
    const server = await startServer(Server, {}, cleanUp);
    return { server, bot: await startBot(server.env(), folderWith({}, cleanUp), cleanUp).ready() };
  }

  it.for(['reset', '503'])(
    'backs off quietly in an outage (%s), is not ready, and recovers what it missed',
    async (outage, { onTestFinished }) => {
      const { server, bot } = await running(onTestFinished);
      await until(() => server.name === 'slack' || server.commands.size === 8);
      server.goDown(outage);
      server.say(QUESTION);
      await until(async () => !(await bot.isReady()));
      await sleep(8000);
      expect((await bot.get('/healthz')).status).toBe(200);
      // Without back-off there would be sixteen.
      expect(server.turnedAway).toBeLessThan(10);
      expect(await postsAfter(server, () => server.comeBack())).toHaveLength(1);
      await bot.ready();
      expect(bot.logs.length).toBeLessThan(8);
    },
  );

  it('does not let a post that hangs hold up its exit', async ({ onTestFinished }) => {
    const { server, bot } = await running(onTestFinished);
    server.faults.push({ delayMs: 9000 });
    server.say(QUESTION);
    await until(() => server.faults.length === 0);
    bot.child.kill('SIGTERM');
    expect(await bot.exited).toBe(0);
    expect(server.posts).toEqual([]);
  });
});
