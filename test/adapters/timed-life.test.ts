// A raffle and a rota from start to end, through the real client libraries, with a kill and a second replica between.

import { resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { until } from '../support/delphi-process.js';
import { answerTo, folderWith, PLATFORMS, postsAfter, startBot, startServer } from '../support/fixtures.js';
import { hasRedis, startRedis } from '../support/redis-server.js';

const [HOUR, WEEK] = [3_600_000, 7 * 86_400_000];

describe.each(PLATFORMS)('on $name', ({ Server }) => {
  it.for(['SQLite', 'Redis'])('nothing is doubled or lost with %s', async (store, { skip }) => {
    skip(store === 'Redis' && !hasRedis);
    const server = await startServer(Server, {
      mayListMembers: true,
      members: [{}, { hasRole: true }, { hasRole: true }],
    });
    const env = { ...server.env(), ...(store === 'Redis' && { REDIS_URL: (await startRedis()).url }) };
    const folder = folderWith();
    let bots = [];
    async function restart(shift, replicas) {
      for (const bot of bots) bot.child.kill('SIGKILL');
      await Promise.all(bots.map(({ exited }) => exited));
      const clock = {
        NODE_OPTIONS: `--import ${resolve('test/support/shifted-clock.js')}`,
        CLOCK_SHIFT_MS: `${shift}`,
      };
      bots = await Promise.all(Array.from({ length: replicas }, () => startBot({ ...env, ...clock }, folder).ready()));
    }
    const pings = () =>
      server.posts
        .filter((post) => post.pings)
        .map(({ raw }) =>
          raw
            .match(/<@\w+>/g)
            .sort()
            .join(),
        );
    const [ann, bo, cy] = [1, 2, 3].map((user) => server.mention(user));

    await restart(0, 1);
    await answerTo(server, `save hosts as ${cy}, ${ann}`);
    const firstRun = new Date(Date.now() + 2 * HOUR);
    const when = `${firstRun.toUTCString().slice(0, 3)} ${firstRun.toISOString().slice(11, 16)} UTC`;
    expect((await server.admin('schedule', { when, message: 'next from hosts' })).text).toContain('Next run');
    const { buttons } = await answerTo(server, `raffle a key, 2 winners, for ${server.role()}, ends in 2 hours`);
    const join = async (user) => (await server.press(buttons.Join, { user, hasRole: user < 3 })).text;
    expect([await join(1), await join(2), await join(3)]).toEqual([
      'You are in.',
      'You are in.',
      expect.stringContaining('only for'),
    ]);
    expect(await until(() => server.edits.at(-1))).toContain('2 entrants');

    await restart(2 * HOUR + 1000, 2);
    await until(() => pings().length >= 2);
    await restart(2 * HOUR + 2000 + WEEK, 1);
    await until(() => pings().length >= 3);
    await postsAfter(server, () => {});
    expect(pings().sort()).toEqual([ann, `${ann},${bo}`, cy]);
    expect(server.violations).toEqual([]);
  });
});
