import { describe, expect, it } from 'vitest';
import { until } from '../support/delphi-process.js';
import { answerTo, PLATFORMS, postsAfter, startBot, startServer } from '../support/fixtures.js';

// A help channel gives no fortune.
const PICK_AS_MARKER = { text: '@bot choose the end marker | an end marker' };

describe.each(PLATFORMS)('on $name', ({ name, Server }) => {
  async function started(env = {}) {
    const server = await startServer(Server);
    await startBot({ ...server.env(), DISCORD_HELPDESK: 'on', ...env }).ready();
    const admin = async (...command) => (await server.admin(...command)).text;
    await admin('teach', { phrase: 'How often do I get paid?', replies: 'Monthly.' });
    await admin('teach', { phrase: 'vpn is down', replies: 'Restart it.' });
    await admin('helpdesk', { channels: 'here' });
    return { server, admin, overheard: (said) => postsAfter(server, () => server.say(said), PICK_AS_MARKER) };
  }

  if (name === 'Discord')
    it('replies in the channel when a thread would have to wait minutes', async () => {
      const { server, overheard } = await started();
      server.limitsThreads = true;
      expect(await overheard({ text: 'How often do I get paid?' })).toMatchObject([{ text: 'Monthly.' }]);
    });

  it('a channel has its own settings, which an export keeps', async () => {
    const { server, admin } = await started();
    const ask = async (place) => (await answerTo(server, { text: '@bot Will it snow?', ...place })).text;
    const guessesIn = async () =>
      [await ask({}), await ask({ inThread: true }), await ask({ channel: 1 })].map(
        (text) => text !== 'I do not know.',
      );
    expect(await guessesIn()).toEqual([false, false, true]);
    await admin('guess', { when: 'always here' });
    await admin('guess', { when: 'never here' }, { channel: 1 });
    await admin('tact', { level: 'strict here' });
    await admin('pack', { name: 'plain here' });
    expect(await guessesIn()).toEqual([true, true, false]);
    expect(await admin('list')).toContain('has guess always, tact strict, pack plain.');

    const { file } = await server.admin('export');
    await admin('erase', { confirm: 'everything' });
    await admin('import', { pack: file });
    expect(await guessesIn()).toEqual([true, true, false]);
    await admin('guess', { when: 'default here' });
    expect(await guessesIn()).toEqual([false, false, false]);
  });

  it('suggests, and hands over once a thread', async () => {
    const { server, admin, overheard } = await started();
    await admin('dont-know', { line: `Over to ${server.role()}.` });
    await admin('misses', { page: 'on' });
    expect(await overheard({ text: 'How much do I get paid?' })).toEqual([]);
    await admin('helpdesk', { channels: 'suggest on' });
    const [{ buttons, inThread }] = await overheard({ text: 'How much do I get paid?' });
    expect([Object.keys(buttons), inThread]).toEqual([['How often do I get paid?', 'None of these'], true]);
    expect((await server.press(buttons['How often do I get paid?'], { inThread })).text).toContain('Monthly.');

    const byAnother = await server.press(buttons['None of these'], { inThread, user: 7 });
    expect([byAnother.pings, byAnother.isPrivate, server.removed]).toEqual([false, true, 0]);
    const handOver = await server.press(buttons['None of these'], { inThread });
    expect([handOver.pings, handOver.isPrivate]).toEqual([true, false]);
    await until(() => server.removed === 1);
    for (const text of ['can I talk to a human', "that didn't help"])
      expect(await answerTo(server, { text: `@bot ${text}`, inThread })).toMatchObject({
        text: expect.stringMatching(/^Over to/),
        pings: false,
      });
    expect(await admin('misses')).toMatch(/1 question.*How much do I get paid/s);
    expect(server.violations).toEqual([]);
  });

  it('puts a near entry beside a fortune', async () => {
    const { server } = await started();
    const { text, buttons } = await answerTo(server, { text: '@bot Will I get paid well?', channel: 1 });
    expect([text.includes('Did you mean'), Object.keys(buttons)]).toEqual([false, ['How often do I get paid?']]);
  });

  it('answers a report after any amount of chatter', async () => {
    const { server, overheard } = await started({ [`${name.toUpperCase()}_CHANNEL_RATE_LIMIT`]: '5/60s' });
    for (let user = 0; user < 30; user++) server.say({ text: 'thanks', user });
    expect((await overheard({ text: 'vpn is down' })).map(({ text }) => text)).toEqual(['Restart it.']);
  });
});

it('says when the Slack app is not in the help channel', async () => {
  const server = await startServer(PLATFORMS[1].Server);
  server.scopes = ['commands', 'users:read', 'groups:history'];
  await startBot(server.env()).ready();
  expect((await server.admin('helpdesk', { channels: 'here' })).text).not.toContain('Warning');
  server.errors.set('conversations.history', 'not_in_channel');
  expect((await server.admin('helpdesk')).text).toContain('I am not a member');
});
