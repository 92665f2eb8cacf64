import { describe, expect, it } from 'vitest';
import { DiscordServer } from '../servers/discord.js';
import { answerTo, PLATFORMS, startBot, startServer } from '../support/fixtures.js';

const PAST_TWO_PAGES = 2100;

describe.each(PLATFORMS)('on $name', ({ Server }) => {
  it('draws from members once it may, and says what to switch on until then', async () => {
    const members = Array.from({ length: PAST_TWO_PAGES + 1 }, () => ({ isAbsent: true }));
    members[1] = { hasRole: true };
    members[PAST_TWO_PAGES] = {};
    const server = await startServer(Server, { members });
    await startBot(server.env()).ready();
    expect((await answerTo(server, 'pick someone')).text).toMatch(/Server Members Intent|channels:read/);

    server.mayListMembers = true;
    const everyone = await answerTo(server, 'shuffle this channel');
    expect(everyone.text.match(/\d\\?\. .*/g)).toHaveLength(2);
    expect(everyone.text).toContain(`user${PAST_TWO_PAGES}`);
    expect(everyone.pings).toBe(false);
    expect((await answerTo(server, `pick from ${server.role()}`)).text).toContain('user1');
    const notMe = await answerTo(server, { text: '@bot pick someone from this channel, not me', user: 1 });
    expect(notMe.text).toContain(`user${PAST_TWO_PAGES}`);
    expect(server.violations).toEqual([]);
  });

  it('draws among those who press Join, when the asker says so', async () => {
    const server = await startServer(Server);
    await startBot(server.env()).ready();
    const { buttons } = await answerTo(server, 'pick 2 from whoever joins');
    for (const user of [1, 2, 2]) await server.press(buttons.Join, { user });
    expect(await server.press(buttons.Draw, { user: 1 })).toMatchObject({
      isPrivate: true,
      text: expect.stringContaining('Only'),
    });
    const { text } = await server.press(buttons.Draw);
    for (const user of [1, 2]) expect(text).toContain(server.mention(user));
  });
});

it('splits a voice channel, with no privileged intent', async () => {
  const server = await startServer(DiscordServer);
  await startBot(server.env()).ready();
  expect((await answerTo(server, 'split my voice channel into two teams')).text).toContain('not in a voice channel');
  for (const [user, channel] of [
    [0, 5],
    [11, 5],
    [12, 6],
  ])
    server.joinVoice(user, channel);
  const { text } = await answerTo(server, 'split my voice channel into two teams');
  expect([text.includes('Team 2'), text.includes('user11'), text.includes('user12')]).toEqual([true, true, false]);
});
