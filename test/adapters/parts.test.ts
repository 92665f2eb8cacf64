import { afterEach, beforeAll, describe, expect, it } from 'vitest';
import { afterSuite, answerTo, folderWith, PLATFORMS, startBot, startServer } from '../support/fixtures.js';

const PACK = `
format: 1
rules:
  - {id: friend, match: "is @Mary Jane a friend", replies: A friend.}
  - {id: owns, match: "what is {who}'s secret", replies: "Ask {who}"}
  - {id: group, regex: 'spell (?P<word>\\w+)', replies: "Spelled {word}"}
  - {id: verdict, kind: yes-no, replies: "So {statement}"}
  - {id: choice, kind: choice, replies: "Take {pick}"}
  - {id: other, replies: Unread.}
`;

/** In these rows, @901 is a mention of that user, and %pog one of the community's own emoji. */
const EVERYWHERE = [
  [':+1: or :-1:?', 'Take :+1:', 'Take :-1:'],
  [':wave::skin-tone-3: or :pray::skin-tone-3:', 'Take :wave::skin-tone-3:', 'Take :pray::skin-tone-3:'],
  ['should I get 🍕?', 'So you should get 🍕'],
  ['will I get a :taco:?', 'So you will get a :taco:'],
  ['should I eat :pizza: or :taco:?', 'Take :pizza:', 'Take :taco:'],
  ['should I eat 🍕 or 🌮?', 'Take 🍕', 'Take 🌮'],
  ['should I get a 🐶 or a 🐱?', 'Take a 🐶', 'Take a 🐱'],
  ['will the build be :white_check_mark:?', 'So the build will be :white_check_mark:'],
  ['will I pass 😭', 'So you will pass'],
  ['%pog or %sad', 'Take %pog', 'Take %sad'],
  ['is %big_brain the best emote?', 'So %big_brain is the best emote'],
  ['is @907 cool?', 'So @my little pony is cool'],
  ['will @908 win?', 'So @Trick or Treat will win'],
  ['does @904 like me?', 'So @Mary Jane likes you'],
  ["is @904's dog cute?", "So @Mary Jane's dog is cute"],
  ["what is @907's secret", 'Ask @my little pony'],
  ['is @910 back?', 'So @Kim | away till Monday is back'],
  ['@909 or @901?', 'Take @Lee, Sam', 'Take @Ann'],
  ['who is right @904 or @907?', 'Take @Mary Jane', 'Take @my little pony'],
  ['pick @910, @901', 'Take @Kim | away till Monday', 'Take @Ann'],
  ['is @904 a friend', 'A friend.'],
  ['`will I win?`', 'So you will win'],
  ['```\nwill I win?\n```', 'So you will win'],
  ['"Will I win?"', 'So you will win'],
  ['“should I nap?”', 'So you should nap'],
  ['"tea or coffee"', 'Take tea', 'Take coffee'],
  ['Will **my team** win?', 'So your team will win'],
  ['will *my team* win?', 'So your team will win'],
  ['Is _my code_ good?', 'So your code is good'],
  ['will I ***really*** win?', 'So you will really win'],
  ['will `npm test` pass?', 'So `npm test` will pass'],
  ['> Will it rain?\n@bot will I need a coat?', 'So you will need a coat'],
  ['> Will it rain?\n@bot', 'So it will rain'],
  ['||will I win?||', 'So ||you will win||'],
  ['Does ||Snape|| die?', 'So ||Snape|| dies'],
  ['Does Snape ||die||?', 'So Snape ||dies||'],
  ['Will ||the captain die|| in the finale?', 'So ||the captain will die|| in the finale'],
  ['is the killer ||the butler|| or ||the maid||?', 'Take ||the butler||', 'Take ||the maid||'],
  ['2**3 or 2**4?', 'Take 2**3', 'Take 2**4'],
  ['will **my *own*** team win?', 'So your own team will win'],
  ['**Big day tomorrow.\nWill I win?**', 'So you will win'],
  ['**Will I win?\nBe honest**', 'So you will win'],
  ['> Will it rain?\n@bot %pog', 'So it will rain'],
  ['should I try :thinking_face:', 'So you should try'],
  ['should I eat 🤷', 'So you should eat'],
  ['||spell rosebud||', 'Spelled ||rosebud||'],
];
const ONLY_ON = {
  Discord: [
    ['will the raid start at <t:1800000000:t>?', 'So the raid will start at <t:1800000000:t>'],
    ['is [**this**](https://a.example) good?', 'So this (`https://a.example`) is good'],
    ['is </würfeln:123> broken?', 'So /würfeln is broken'],
    ['should we start at <t:1:t> or <t:2:t>?', 'Take <t:1:t>', 'Take <t:2:t>'],
    ['is <#300000000000000001> quiet?', 'So <#300000000000000001> is quiet'],
  ],
  Slack: [
    ['should I call <tel:5550100|555-0100>?', 'So you should call 555-0100'],
    ['is <#C7|> quiet?', 'So <#C7> is quiet'],
  ],
};

describe.each(PLATFORMS)('$name', ({ name, Server, prefix }) => {
  const later = afterSuite();
  let server = null;
  const tagged = (text) =>
    text.replace(/@(\d+)/g, (_, user) => server.mention(Number(user))).replace(/%(\w+)/g, (_, id) => server.emoji(id));
  const ask = (text) => answerTo(server, text.includes('@bot') ? { text: tagged(text) } : tagged(text));

  beforeAll(async () => {
    server = await startServer(Server, {}, later);
    const env = { ...server.env(), DELPHI_PACK: 'pack.yaml', [`${prefix}_PREFIX`]: '>' };
    await startBot(env, folderWith({ 'pack.yaml': PACK }, later), later).ready();
  });
  afterEach(() => expect(server.violations).toEqual([]));

  it.each([...EVERYWHERE.filter(([text]) => !text.startsWith('>')), ...ONLY_ON[name]])(
    'reads %s',
    async (text, ...replies) => {
      const post = await ask(text);
      expect(replies.map(tagged)).toContain(post.text);
      expect(post).toMatchObject({ pings: false, links: [] });
      // Bars that were escaped would hide nothing.
      expect(post.raw.split('||')).toHaveLength(post.text.split('||').length);
    },
  );

  it('takes a prefix that is also Markdown', async () => {
    expect((await answerTo(server, { text: '> will it rain?' })).text).toBe('So it will rain');
  });

  it('takes an emoji as a prefix, and then reads a quoted line as context', async () => {
    await server.admin('prefix', { prefixes: server.emoji('crystal_ball_of_doom') });
    expect((await answerTo(server, { text: tagged('%crystal_ball_of_doom is it on?') })).text).toBe('So it is on');
    for (const [text, reply] of EVERYWHERE.filter(([each]) => each.startsWith('>')))
      expect((await ask(text)).text).toBe(reply);
  });

  it.each([
    'is @911/evil.example good?',
    'is https:**//evil.example** good?',
    'is ||`a||https://evil.example`|| good?',
  ])('makes no link of %s', async (text) =>
    expect(await ask(text)).toMatchObject({ text: expect.stringContaining('evil'), links: [] }),
  );

  it('keeps the bracket that ends an address', async () => {
    const address = 'https://wiki.example/Io_(moon)';
    const shown = name === 'Discord' ? `\`${address}\`` : address;
    expect((await ask(`is ${address} right?`)).raw).toBe(`So ${shown} is right`);
    if (name === 'Discord') expect((await ask(`is [this](${address}) right?`)).raw).toBe(`So this (${shown}) is right`);
  });

  it('keeps a spoiler hidden when it quotes a command', async () => {
    expect((await server.command({ text: 'Does ||Io|| win?' })).raw).toBe(
      `${server.byline()}“Does ||Io|| win?”\nSo ||Io|| wins`,
    );
  });

  it.each(['%pog', 'gg %pog', 'who is @904', 'what is <#300000000000000001> for'])(
    'matches the taught phrase %s, here and in explain',
    async (phrase) => {
      await server.admin('teach', { phrase: tagged(phrase), replies: 'Taught.' });
      expect((await ask(`${phrase}?`)).text).toBe('Taught.');
      expect((await server.admin('explain', { question: tagged(phrase) })).text).toContain('Rule: taught-');
      expect((await ask('who is @901?')).text).toBe('Unread.');
    },
  );
});
