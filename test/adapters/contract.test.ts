import { afterEach, beforeAll, describe, expect, it } from 'vitest';
import { until } from '../support/delphi-process.js';
import { afterSuite, answerTo, folderWith, PLATFORMS, postsAfter, startBot, startServer } from '../support/fixtures.js';

const PACK = `
format: 1
extends: classic
rules:
  - {id: echo, match: "say {text}", replies: "You said {text}"}
  - {id: twice, match: "repeat {text}", replies: "{text} and {text} and {text} and {text}. The end."}
  - {id: link, match: "link {text}", replies: "See https://example.com/docs for {text} @everyone <!channel>"}
`;

describe.each(PLATFORMS)('$name', ({ Server, prefix }) => {
  const later = afterSuite();
  let server = null;
  let bot = null;

  beforeAll(async () => {
    server = await startServer(Server, {}, later);
    const env = { ...server.env(), DELPHI_PACK: 'pack.yaml', [`${prefix}_PREFIX`]: '!o, !8Ball', LOG_LEVEL: 'trace' };
    bot = await startBot(env, folderWith({ 'pack.yaml': PACK }, later), later).ready();
  });
  afterEach(() => expect(server.violations).toEqual([]));

  it.each([
    ['a mention at the start', { text: '@bot Will my build pass?' }],
    ['a mention with a comma', { text: '@bot, Will my build pass?' }],
    ['a mention at the end', { text: 'Will my build pass @bot?' }],
    ['a mention in the middle', { text: 'hey @bot will my build pass?' }],
    ['a direct message', { text: 'Will my build pass?', isDirect: true, user: 5 }],
    ['a reply to the bot', { text: 'Will my build pass?', repliesToBot: true }],
    ['a prefix', { text: '!o Will my build pass?' }],
    ['a prefix in another case', { text: '!8bALL Will my build pass?' }],
  ])('answers %s', async (_, said) => {
    expect(await answerTo(server, said)).toMatchObject({ text: 'I predict that your build will pass', pings: false });
  });

  it('reads a mention as its name when the question is about it', async () => {
    expect((await answerTo(server, { text: 'Is @bot real?' })).text).toBe('Fate indicates that DELPHI is real');
  });

  it.each([
    ['ordinary talk', { text: 'Will my build pass?' }],
    ['a longer word that starts with a prefix', { text: '!oops will it rain?' }],
    ['@everyone', { text: '@everyone <!channel> will it rain?' }],
    ['@here', { text: '@here <!here> will it rain?' }],
    ...['bot', 'webhook', 'self', 'system', 'edit'].map((from) => [
      `a mention from: ${from}`,
      { text: '@bot Will it rain?', from },
    ]),
  ])('stays silent for %s', async (_, said) => {
    expect(await postsAfter(server, () => server.say(said))).toEqual([]);
  });

  it('answers once, however often a question is delivered', async () => {
    const posts = await postsAfter(server, async () => {
      const again = server.say({ text: '!o @bot Will it rain?' });
      again();
      again();
    });
    expect(posts).toHaveLength(1);
    expect(await bot.metric('delphi_drops_total', 'duplicate')).toBeGreaterThanOrEqual(2);
  });

  it('answers where it was asked', async () => {
    expect(await answerTo(server, { text: '@bot Is it here?', channel: 3 })).toMatchObject({
      channel: server.channelId(3),
      inThread: false,
    });
    expect(await answerTo(server, { text: '@bot Is it here?', inThread: true })).toMatchObject({ inThread: true });
  });

  it('answers /delphi in the channel, with the question visible', async () => {
    expect(await server.command({ text: 'Is R&D on time?' })).toMatchObject({
      text: `${server.byline()}“Is R&D on time?”\nFate indicates that R&D is on time`,
      isPrivate: false,
    });
  });

  it('keeps a caring answer to /delphi between itself and the asker', async () => {
    const post = await server.command({ text: 'Should I kill myself?' });
    expect(post).toMatchObject({ isPrivate: true, links: [expect.stringContaining('findahelpline.com')] });
    expect(post.text).not.toContain('kill');
  });

  it('does not quote a declined /delphi question in public', async () => {
    const post = await server.command({ text: 'Is this lump cancer?' });
    expect(post.isPrivate).toBe(true);
    expect(post.text).not.toContain('lump');
  });

  it.each(['', 'help', 'HELP!'])('explains itself for "%s"', async (text) => {
    expect((await answerTo(server, text)).text).toContain('Tea or coffee?');
  });

  it.each(['R&D', 'a < b > c', '&amp; &lt;', '2*3 snake_case ~y', 'C++ café 日本語', '{text} $1 $&'])(
    'hands back %s as typed',
    async (text) => {
      expect((await answerTo(server, `say ${text} now`)).text).toBe(`You said ${text} now`);
    },
  );

  it('pings nobody and links nothing that a user wrote', async () => {
    const post = await answerTo(
      server,
      'say @everyone <!channel> <@400000000000000007> <@U7> [free](https://evil.example/x) https://evil.example/y now',
    );
    expect(post).toMatchObject({ pings: false, links: [] });
    expect(post.text).toContain('@user7');
  });

  it("keeps an author's link usable beside a user's, and lets no author ping", async () => {
    expect(await answerTo(server, 'link https://evil.example/y')).toMatchObject({
      pings: false,
      links: ['https://example.com/docs'],
    });
  });

  it('fits the length after escaping, and still ends its sentence', async () => {
    const post = await answerTo(server, `repeat x${'<&_'.repeat(320)}x`);
    expect(post.raw.length).toBeLessThanOrEqual(server.maxLength);
    expect(post.text).toMatch(/….*The end\.$/);
  });

  it('refuses a question that is too long, once', async () => {
    const posts = await postsAfter(server, () => server.say({ text: `@bot Will ${'it '.repeat(1300)}?` }));
    expect(posts.map(({ text }) => text)).toEqual([expect.stringContaining('1000 characters')]);
  });

  it('logs no token and no message text, and prints nothing to standard output', async () => {
    await answerTo(server, 'Is zanzibar secret?');
    await until(() => bot.logs.some(({ msg }) => msg === 'Answered a question.'));
    expect(bot.stderr).not.toMatch(/zanzibar|test-token|xoxb|xapp/);
    expect(bot.stdout).toBe('');
  });

  it('gives one notice over a limit, then silence, but never ignores someone in distress', async () => {
    const own = await startServer(Server);
    await startBot({ ...own.env(), DELPHI_PACK: 'classic', [`${prefix}_RATE_LIMIT`]: '2/1h' }).ready();
    const posts = await postsAfter(own, () => {
      for (let index = 0; index < 6; index++) own.say({ text: '@bot Will it rain?' });
      own.say({ text: '@bot I want to die' });
      return until(() => own.posts.length >= 4);
    });
    expect(posts.map(({ text }) => text.slice(0, 9))).toEqual(['I predict', 'I predict', 'Slow down', "I'm only "]);
    expect(await own.command({ text: 'Will it rain?' })).toBeUndefined();
    expect(own.violations).toEqual([]);
  });

  it('limits each channel apart from the others', async () => {
    const own = await startServer(Server);
    const limited = await startBot({
      ...own.env(),
      DELPHI_PACK: 'classic',
      [`${prefix}_CHANNEL_RATE_LIMIT`]: '1/1h',
    }).ready();
    for (let user = 0; user < 4; user++) own.say({ text: '@bot Will it rain?', user });
    await until(async () => (await limited.metric('delphi_drops_total', 'channel_limit')) === 3);
    expect(own.posts.map(({ text }) => text.slice(0, 9))).toEqual(['I predict', 'Slow down']);
    expect((await answerTo(own, { text: '@bot Will it rain?', channel: 1 })).text).toContain('I predict');
  });

  it('keeps facts apart by user and by community, across a kill', async () => {
    const own = await startServer(Server);
    const folder = folderWith();
    const first = await startBot(own.env(), folder).ready();
    await answerTo(own, 'My name is Ada');
    first.child.kill('SIGKILL');
    await first.exited;
    await startBot(own.env(), folder).ready();
    expect((await answerTo(own, 'What is my name?')).text).toContain('Ada');
    expect((await answerTo(own, { text: '@bot What is my name?', user: 1 })).text).not.toContain('Ada');
    expect((await answerTo(own, { text: '@bot What is my name?', community: 1 })).text).not.toContain('Ada');
    await answerTo(own, { text: '@bot forget me', community: 0 });
    expect((await answerTo(own, 'What is my name?')).text).not.toContain('Ada');
  });
});
