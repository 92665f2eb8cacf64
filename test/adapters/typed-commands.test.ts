import { beforeAll, describe, expect, it } from 'vitest';
import { DiscordServer } from '../servers/discord.js';
import { SHARED_ROLE_ID } from '../servers/discord-payloads.js';
import { SlackServer } from '../servers/slack.js';
import { until } from '../support/delphi-process.js';
import { afterSuite, answerTo, folderWith, startBot, startServer } from '../support/fixtures.js';

function sharedServer(Server, properties) {
  const [cleanUp, shared] = [afterSuite(), {}];
  beforeAll(async () => {
    shared.server = await startServer(Server, properties, cleanUp);
    await startBot(shared.server.env(), folderWith({}, cleanUp), cleanUp).ready();
  });
  return shared;
}

describe('on Discord', () => {
  const shared = sharedServer(DiscordServer);
  const suggestions = async (name, values) =>
    (await shared.server.typed(name, values, {}, true)).body.choices.map(({ value }) => value);

  it('/roll takes dice or a saved roll, whatever has been taught for those words', async () => {
    const { server } = shared;
    await answerTo(server, 'save fireball as 8d1');
    await server.admin('teach', { phrase: 'fireball', replies: 'A spell.' });
    expect(await suggestions('roll', { dice: 'fi' })).toEqual(['fireball']);
    const roll = await server.typed('roll', { dice: 'fireball + 2', label: 'drop lowest 3' });
    expect(roll).toMatchObject({ text: expect.stringContaining('user0 rolled **10** · “drop lowest 3”'), buttons: {} });
    expect(await server.typed('roll', { dice: 'fireball', private: true })).toMatchObject({
      isPrivate: true,
      text: expect.stringContaining('**8**'),
    });
    expect((await server.typed('roll', { dice: 'help' })).text).toContain('none of your saved rolls');
  });

  it('/pick takes items as they are, or a saved list', async () => {
    const { server } = shared;
    expect((await server.typed('pick', { from: 'roll 2d6 | except Bo', count: 2 })).text).toMatch(
      /roll 2d6 and except Bo|except Bo and roll 2d6/,
    );
    await answerTo(server, 'save hosts as Ann, Bo');
    expect(await suggestions('pick', { from: '' })).toEqual(['hosts']);
    expect((await server.typed('pick', { from: 'hosts' })).text).toContain('1 of 2 from hosts');
  });

  it('/raffle takes its prize as it is', async () => {
    const { server } = shared;
    const options = { prize: 'only 2 winners ends', winners: 3, role: SHARED_ROLE_ID, ends: '2h' };
    expect((await server.typed('raffle', options)).text).toMatch(
      /only 2 winners ends\n3 winners · for @regulars.*\n.*<t:\d+:R>/,
    );
    expect((await server.typed('raffle', { ends: 'Friday' })).text).toContain('cannot read “Friday”');
  });

  it('/faq suggests entries, and never guesses', async () => {
    const { server } = shared;
    const phrase = `When is game night, ${'and what do we bring '.repeat(5)}along?`;
    await server.admin('teach', { phrase, replies: 'Friday.' });
    const [question] = await suggestions('faq', { question: 'night game' });
    expect((await server.typed('faq', { question })).text).toContain('Friday.');
    expect((await server.typed('faq', { question: 'Will it rain?' })).text).toContain('do not know');
    expect([...server.commands.keys()]).toEqual(expect.arrayContaining(['roll', 'pick', 'raffle', 'faq']));
    expect(server.violations).toEqual([]);
  });

  it('rolls privately in a direct message', async () =>
    expect((await answerTo(shared.server, { text: 'secretly roll 1d1', isDirect: true })).text).toContain('**1**'));
});

describe('on Slack', () => {
  const shared = sharedServer(SlackServer, { mayListMembers: true, members: Array(31).fill({}) });

  it('/delphi raffle opens a form, which stays open until it is right', async () => {
    const { server } = shared;
    await server.command({ text: 'raffle' });
    const values = { prize: 'a mug', winners: '2', role: '@red', ends: 'soon' };
    expect((await server.submit(values)).body.response_action).toBe('errors');
    await server.submit({ ...values, ends: '1 day' });
    const post = await until(() => server.posts.find(({ buttons }) => buttons.Join));
    expect(post).toMatchObject({
      isPrivate: false,
      pings: false,
      text: expect.stringContaining('2 winners · for @red'),
    });
  });

  it('a draw looks up only the people that it needs', async () => {
    const { server } = shared;
    const lookups = async (said) => {
      const before = server.calls.length;
      expect((await answerTo(server, said)).text).toMatch(/user\d/);
      return server.calls.slice(before).filter((method) => method.startsWith('users.'));
    };
    expect(await lookups('pick 2 from this channel')).toEqual(['users.info', 'users.info']);
    expect(await lookups('shuffle this channel')).toEqual(Array(29).fill('users.info'));
  });
});
