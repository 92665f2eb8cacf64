import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import {
  afterSuite,
  answerTo,
  delphi,
  folderWith,
  PLATFORMS,
  packFile,
  postsAfter,
  startBot,
  startServer,
} from '../support/fixtures.js';

describe.each(PLATFORMS)('/delphi-admin on $name', ({ Server, prefix }) => {
  async function running(folder, cleanUp) {
    const server = await startServer(Server, {}, cleanUp);
    const env = { ...server.env(), DELPHI_PACK: 'classic', [`${prefix}_PREFIX`]: '!o' };
    const bot = await startBot(env, folder, cleanUp).ready();
    return { server, bot, ask: async (text, said) => (await answerTo(server, { text: `@bot ${text}`, ...said })).text };
  }

  const shared = {};
  const later = afterSuite();
  beforeAll(async () => {
    Object.assign(shared, await running(folderWith({}, later), later));
  });
  beforeEach(async () => {
    await shared.server.admin('erase', { confirm: 'everything' });
  });

  it('teaches, lists, explains and removes, for this community only and across a restart', async () => {
    const folder = folderWith();
    const first = await running(folder);
    const taught = await first.server.admin('teach', {
      phrase: 'who owns {thing}',
      replies: 'R&D owns {thing}: https://example.com/a @everyone <!here>',
    });
    expect(taught).toMatchObject({ isPrivate: true, text: expect.stringContaining('Learned #1') });
    first.bot.child.kill('SIGKILL');

    const { server, ask } = await running(folder);
    const post = await answerTo(server, 'Who owns my desk?');
    expect(post).toMatchObject({
      pings: false,
      links: ['https://example.com/a'],
      text: expect.stringContaining('R&D owns your desk'),
    });
    expect(await ask('Who owns my desk?', { community: 1 })).toContain('rewording');
    expect((await server.admin('list')).text).toContain('#1 who owns {thing}');
    expect((await server.admin('explain', { question: 'Who owns it?' })).text).toMatch(
      /Rule: taught-1\n.*\{thing\} = it\nOutranked: reword/,
    );
    await server.admin('remove', { phrase: '1' });
    expect(await ask('Who owns my desk?')).toContain('rewording');
    expect(server.violations).toEqual([]);
  });

  it('checks the caller on every call', async () => {
    const { server, ask } = shared;
    await server.admin('list');
    expect(await server.admin('teach', { phrase: 'ping', replies: 'pong' }, { isAdmin: false })).toMatchObject({
      isPrivate: true,
      text: expect.stringMatching(/^Only/),
    });
    expect(await ask('ping')).not.toBe('pong');
  });

  it('chooses a pack, sets the prefix, and mutes a channel with its threads', async () => {
    const { server, ask } = shared;
    await server.admin('prefix', { prefixes: '?d' });
    expect(await postsAfter(server, () => server.say({ text: '!o Is it on?' }))).toEqual([]);
    expect((await answerTo(server, { text: '?D Is it on?' })).text).toBe('Fate indicates that it is on');

    await server.admin('mute');
    const sayTwice = () => [false, true].map((inThread) => server.say({ text: '@bot Is it on?', inThread }));
    expect(await postsAfter(server, sayTwice, { channel: 1 })).toEqual([]);
    expect(await server.command({ text: 'Is it on?' })).toMatchObject({
      isPrivate: true,
      text: expect.stringContaining('muted'),
    });
    await server.admin('unmute');

    await server.admin('pack', { name: 'team-faq' });
    expect(await ask('when is standup')).toContain('9:30');
  });

  it('goes stricter than the operator, never looser', async () => {
    const { server, ask } = shared;
    expect(await ask('Is the build a damn mess?')).toContain('damn');
    expect((await server.admin('tact', { level: 'strict' })).text).toContain('strict');
    expect(await ask('Is the build a damn mess?')).not.toContain('damn');
    expect(await ask('Is the build a damn mess?', { community: 1 })).toContain('damn');
    expect((await server.admin('tact', { level: 'off' })).text).toContain('cannot be looser');
    expect(await ask('Is the build a damn mess?')).not.toContain('damn');
  });

  it('echoes no avoided word, in a question or in a name that it was told before', async () => {
    const { server, ask } = shared;
    await server.admin('pack', { name: 'oracle' });
    await ask('My name is Banana');
    await server.admin('avoid', { words: 'banana, kiwi' });
    for (const text of ['b4nana or kiwi?', 'What is my name?']) expect(await ask(text)).not.toMatch(/nana|kiwi/i);
    expect((await server.admin('avoid')).text).toContain('banana, kiwi');
    await server.admin('avoid', { words: 'remove banana' });
    expect(await ask('What is my name?')).toContain('Banana');
  });

  it('imports a sheet', async () => {
    const { server, ask } = shared;
    const pack = 'Our FAQ\r\nQuestion;Answer\r\nWhen is payday?;"The 25th; ask R&D"\r\n';
    expect((await server.admin('import', { pack })).text).toContain('Imported 1');
    expect(await ask('what day is payday')).toBe('Re: When is payday?\nThe 25th; ask R&D');
  });

  it('exports a pack that checks, erases everything, and imports it again', async () => {
    const { server, ask } = shared;
    await server.admin('teach', { phrase: 'version', replies: '1.10' });
    await server.admin('teach', { phrase: '{thing} is down', replies: '{thing}: run `a < b && "c"` #now' });
    const { file } = await server.admin('export');
    expect((await delphi(['check', packFile(file)])).status).toBe(0);

    await server.admin('erase');
    expect(await ask('version')).toBe('1.10');
    await server.admin('erase', { confirm: 'everything' });
    expect(await ask('version')).not.toBe('1.10');

    expect((await server.admin('import', { pack: file })).text).toContain('Imported 2');
    expect(await ask('version')).toBe('1.10');
    expect(await ask('CI is down')).toBe('CI: run `a < b && "c"` #now');
  });
});
