import { join } from 'node:path';
import { afterEach, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { EmbeddedStore } from '../../src/store/embedded.js';
import { DiscordServer } from '../servers/discord.js';
import { SlackServer } from '../servers/slack.js';
import { until } from '../support/delphi-process.js';
import { afterSuite, answerTo, folderWith, PLATFORMS, postsAfter, startBot, startServer } from '../support/fixtures.js';

const PACK = `
format: 1
extends: oracle
rules:
  - {id: why-yes, after: yes, match: why, replies: Because it was a yes.}
  - {id: why-no, after: no, match: why, replies: Because it was a no.}
  - {id: sure, kind: yes-no, match: will *, verdicts: {yes: "Yes: {statement}"}}
  - {id: never, kind: yes-no, match: can *, verdicts: {no: "No: {statement}"}}
`;

async function running(Server, env = {}, properties = {}, cleanUp = undefined) {
  const server = await startServer(Server, properties, cleanUp);
  const folder = folderWith({ 'pack.yaml': PACK }, cleanUp);
  const bot = await startBot({ ...server.env(), DELPHI_PACK: 'pack.yaml', ...env }, folder, cleanUp).ready();
  return { server, bot };
}

describe.each(PLATFORMS)('$name', ({ Server, prefix }) => {
  const later = afterSuite();
  let server = null;

  beforeAll(async () => {
    ({ server } = await running(Server, { [`${prefix}_PREFIX`]: '!o' }, {}, later));
  });
  afterEach(() => expect(server.violations).toEqual([]));

  it('answers a message that is chosen from its menu, forwarded, or replied to with a bare mention', async () => {
    expect((await server.menu({ text: 'Will it snow?' })).text).toBe(
      `${server.byline()}“Will it snow?”\nYes: it will snow`,
    );
    expect((await server.menu({ text: '', forwards: 'Will it sleet?' })).text).toContain('Yes: it will sleet');
    expect((await answerTo(server, { text: '', isDirect: true, forwards: 'Will it hail?' })).text).toBe(
      'Yes: it will hail',
    );
    expect((await answerTo(server, { text: '@bot', repliesTo: 'Will it rain?' })).text).toBe('Yes: it will rain');
  });

  it("changes nothing about the chooser for someone else's words", async () => {
    await answerTo(server, { text: '@bot My name is Ada', user: 20 });
    for (const text of ['forget me', 'My name is Bo'])
      expect((await server.menu({ text, user: 20 })).isPrivate).toBe(true);
    expect((await answerTo(server, { text: '@bot What is my name?', user: 20 })).text).toContain('Ada');
  });

  it('keeps the buttons of each answer about that answer, whoever presses them', async () => {
    const { buttons } = await server.command({ text: `Will ${server.mention(908)} win?` });
    await server.command({ text: 'Can I fly?' });
    const why = await server.press(buttons['Why?'], { user: 3 });
    expect(why).toMatchObject({ text: `${server.byline(3)}“Why?”\nBecause it was a yes.`, isPrivate: false });
    for (const id of [buttons['Ask again'], why.buttons['Ask again']])
      expect((await server.press(id)).text).toContain('Yes: @Trick or Treat will win');
  });

  it('says privately that a button has expired, as it does on "forget me"', async () => {
    const { buttons } = await server.command({ text: 'Will it end?', user: 4 });
    await answerTo(server, { text: '@bot forget me', user: 4 });
    for (const id of [buttons['Why?'], 'delphi:why:12', 'delphi:nonsense'])
      expect(await server.press(id)).toMatchObject({ isPrivate: true, text: expect.stringContaining('expired') });
  });

  it('holds a button to the mutes and the guard of the moment', async () => {
    const { buttons } = await server.command({ text: 'Will the quince ripen?', channel: 6 });
    await server.admin('avoid', { words: 'quince' });
    const declined = await server.press(buttons['Ask again'], { channel: 6 });
    expect(declined).toMatchObject({ isPrivate: true, text: expect.not.stringContaining('quince') });
    await server.admin('mute', {}, { channel: 6 });
    expect((await server.press(buttons['Why?'], { channel: 6 })).text).toContain('muted');
  });

  it('teaches through a form of several lines, and loses nothing that it refuses', async () => {
    await server.admin('teach');
    await until(() => server.forms.length === 1);
    expect(server.forms[0].fields).toEqual(['phrase', 'replies']);
    const lesson = { phrase: 'house rules', replies: 'Be kind.\nNo spam.' };
    expect((await server.submit(lesson, { isAdmin: false })).text).toContain('Only');
    const refused = await server.submit({ ...lesson, phrase: 'a {stray' });
    expect(refused.file?.includes('No spam.') ?? refused.body.response_action === 'errors').toBe(true);
    expect((await server.submit(lesson)).text).toContain('Learned');
    expect((await answerTo(server, 'house rules')).text).toBe('Be kind.\nNo spam.');
  });

  it.each(['lmao', '💀', ':joy:', 'haha so true', '@901 look at this', '@901 is it true?'])(
    'stays silent when its post gets the reply %s',
    async (typed) => {
      const text = typed.replace('@901', server.mention(901));
      expect(await postsAfter(server, () => server.say({ text, repliesToBot: true }))).toEqual([]);
    },
  );

  it.each(['@bot lmao', 'lol why?', 'will @901 win?', '@901 I want to die'])('answers the reply %s', async (typed) => {
    const text = typed.replace('@901', server.mention(901));
    expect(await postsAfter(server, () => server.say({ text, repliesToBot: true }))).toHaveLength(1);
  });

  it('can be confined to chosen channels, and still takes direct messages', async () => {
    await server.admin('channels', { channels: `here <#${server.channelId(2)}>` });
    expect(await server.command({ text: 'Will it?', channel: 1 })).toMatchObject({
      isPrivate: true,
      text: expect.stringContaining(`<#${server.channelId(2)}>`),
    });
    expect(await postsAfter(server, () => server.say({ text: '@bot Will it rain?', channel: 1 }))).toEqual([]);
    for (const place of [{ channel: 2 }, { inThread: true }, { isDirect: true }])
      expect((await answerTo(server, { text: '@bot Will it rain?', ...place })).text).toBe('Yes: it will rain');
    await server.admin('channels', { channels: 'all' });
    expect((await server.command({ text: 'Will it rain?', channel: 1 })).isPrivate).toBe(false);
  });

  it('counts a button against the limit, says how long to wait, and still forgets', async () => {
    const { server: own } = await running(Server, { [`${prefix}_RATE_LIMIT`]: '2/1h' });
    await answerTo(own, 'My name is Ada');
    const { buttons } = await own.command({ text: 'Will it rain?' });
    expect((await own.press(buttons['Why?'])).text).toMatch(/^Slow down.*in 60 minutes\.$/);
    expect((await answerTo(own, 'forget me')).text).toContain('erased');
  });
});

describe('Discord', () => {
  it.each([true, false])('offers user install only where the application allows it: %s', async (allowsUserInstall) => {
    const { server } = await running(
      DiscordServer,
      {},
      { application: { integration_types_config: allowsUserInstall ? { 0: {}, 1: {} } : { 0: {} } } },
    );
    await until(() => server.commands.size === 8);
    const reach = allowsUserInstall ? [0, 1] : [0];
    expect([...server.commands.values()].map((command) => command.integration_types)).toEqual([
      reach,
      [0],
      [0],
      ...Array(5).fill(reach),
    ]);
  });

  it('keeps a name told in its DM out of a group DM', async () => {
    const { server } = await running(DiscordServer);
    await answerTo(server, { text: 'My name is Ada', isDirect: true });
    expect((await server.command({ text: 'What is my name?', asGuest: 'group' })).text).not.toContain('Ada');
    expect((await server.command({ text: 'What is my name?', isDirect: true })).text).toContain('Ada');
  });

  it('completes a phrase to remove for an admin alone, and offers the packs', async () => {
    const { server } = await running(DiscordServer);
    for (const phrase of ['where is lunch', 'who is on call']) await server.admin('teach', { phrase, replies: 'Ask.' });
    expect((await server.autocomplete('CALL')).body.choices).toMatchObject([
      { name: '#2 who is on call', value: '#2' },
    ]);
    expect((await server.autocomplete('', { isAdmin: false })).body.choices).toEqual([]);
    const pack = server.commands.get('delphi-admin').options.find(({ name }) => name === 'pack');
    expect(pack.options[0].choices).toContainEqual({ name: 'classic', value: 'classic' });
  });

  it("gives no hint for a reply to a command's answer, and posts nothing while timed out", async () => {
    const { server, bot } = await running(DiscordServer);
    expect(await postsAfter(server, () => server.say({ text: 'why', repliesToCommand: true }))).toEqual([]);
    server.timeOut(true);
    server.say({ text: '@bot Will it rain?' });
    await until(() => bot.stderr.includes('timed out'));
    server.timeOut(false);
    expect((await answerTo(server, 'Will it rain?')).text).toBe('Yes: it will rain');
    expect(server.violations).toEqual([]);
  });
});

describe('Slack', () => {
  it('treats a shared channel as its own workspace', async () => {
    const { server } = await running(SlackServer);
    await server.admin('teach', { phrase: 'lunch', replies: 'Soup.' });
    expect((await answerTo(server, { text: '@bot lunch', isShared: true })).text).toBe('Soup.');
    await answerTo(server, { text: '@bot My name is Ada', isShared: true });
    await answerTo(server, 'forget me');
    expect((await answerTo(server, { text: '@bot What is my name?', isShared: true })).text).not.toContain('Ada');
  });

  it('moves facts that were filed under the other side of a shared channel, and no other workspace’s', async () => {
    const server = await startServer(SlackServer);
    const folder = folderWith();
    const store = new EmbeddedStore(join(folder, 'data'), Date.now);
    onTestFinished(() => store.close());
    const speakers = ['TOTHER:U0', 'TOTHER:USTRANGER', 'TREAL:U0'].map((id) => ({
      user: `slack:${id}`,
      community: `slack:${id.split(':')[0]}`,
    }));
    for (const speaker of speakers) await store.writeFacts(speaker, { name: 'Ada' });
    await store.writePresences(new Map([['slack:TREAL', { seenBy: 'another bot' }]]));
    const names = () => Promise.all(speakers.map(async (speaker) => (await store.readFacts(speaker)).name));
    await startBot(server.env(), folder).ready();
    expect(await names()).toEqual([undefined, 'Ada', 'Ada']);
    expect((await answerTo(server, { text: 'what is my name?', isDirect: true })).text).toContain('Ada');
    await answerTo(server, { text: 'forget me', isDirect: true });
    expect(await store.usersWithFacts('slack:T0')).toEqual([]);
  });

  it('ignores the system user', async () => {
    const { server } = await running(SlackServer);
    expect(await postsAfter(server, () => server.say({ text: '@bot Will it rain?', user: 'SLACK' }))).toEqual([]);
  });
});
