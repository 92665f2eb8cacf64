import { join } from 'node:path';
import { afterEach, beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { EmbeddedStore } from '../../src/store/embedded.js';
import { guildId } from '../servers/discord-payloads.js';
import { afterSuite, answerTo, folderWith, PLATFORMS, startBot, startServer } from '../support/fixtures.js';

describe.each(PLATFORMS)('$name', ({ name, Server }) => {
  const later = afterSuite();
  let server = null;
  const teach = (phrase, replies) => server.admin('teach', { phrase, replies });
  const textFor = async (text) => (await answerTo(server, text)).text;

  beforeAll(async () => {
    server = await startServer(Server, {}, later);
    await startBot(server.env(), folderWith({}, later), later).ready();
  });
  beforeEach(() => server.admin('erase', { confirm: 'everything' }));
  afterEach(() => expect(server.violations).toEqual([]));

  it.each([
    ['wifi password', "what's the wifi password?"],
    ['*wifi*', 'is the wifi down?'],
    ['*猫*', '私の猫はどこ'],
    ['hi | hello | hey there', 'hey there'],
    ['rules, faq', 'faq'],
    ['server ip|ip', 'server ip'],
    ['How do I book a room?', 'how can we reserve rooms'],
  ])('answers what was taught as %s', async (phrase, question) => {
    await teach(phrase, 'Taught.');
    expect(await textFor(question)).toMatch(/^(Re: .*\n)?Taught\.$/);
  });

  it('refuses a reply that shows a draw, unless its phrase can order one', async () => {
    expect((await teach('smite {who}', '{user} deals {draw.dice}')).text).toContain('orders none');
    await teach('roll *', 'You get {draw.dice}.');
    expect(await textFor('roll 1d1')).toBe('You get 1.');
  });

  it('offers near questions with a button each', async () => {
    await teach('Who replaces a lost badge?', 'Security.');
    await teach('Who issues a guest badge?', 'Reception.');
    const { text, buttons } = await answerTo(server, 'who does badges?');
    const [, number] = /(\d)\. Who issues/.exec(text);
    expect((await server.press(buttons[number])).text).toBe(
      `${server.byline()}“Who issues a guest badge?”\nReception.`,
    );
  });

  it('can be told never to guess', async () => {
    await server.admin('guess', { when: 'never' });
    expect(await textFor('How long is lunch?')).toBe('I do not know.');
    await server.admin('guess', { when: 'default' });
    expect(await textFor('How long is lunch?')).not.toContain('I do not know');
  });

  it('names the asker, inertly', async () => {
    await teach('hug me', '{user} gets a hug, {user.mention}');
    expect(await answerTo(server, { text: '@bot hug me', user: 904 })).toMatchObject({
      text: 'Mary Jane gets a hug, Mary Jane',
      pings: false,
    });
  });

  it("shows an author's lines, code, bold, channel and picture, and keeps an echo inert beside them", async () => {
    await teach(
      'logs of {thing}',
      'Run `cat log | wc -l` on {thing}:\\n  **never** in <#7>, or C:\\new https://example.com/a.gif',
    );
    const { raw, body } = await answerTo(server, 'logs of *x');
    const isSlack = name === 'Slack';
    const [echo, bold] = isSlack ? ['∗x', '*never*'] : ['\\*x', '**never**'];
    expect(raw).toBe(`Run \`cat log | wc -l\` on ${echo}:\n  ${bold} in <#7>, or C:\\new https://example.com/a.gif`);
    expect(body).toMatchObject(isSlack ? { mrkdwn: 'true', unfurl_media: 'true' } : { flags: 0 });
  });

  it('shows, replaces and removes one reply', async () => {
    await teach('lunch', 'Soup. | Salad. | Stew.');
    await server.admin('replace', { phrase: 'lunch', number: '2', reply: 'Pie => peas.' });
    await server.admin('remove', { phrase: '#1', number: '1' });
    expect((await server.admin('replies', { phrase: 'lunch' })).text).toBe('#1 lunch\n1. Pie => peas.\n2. Stew.');
    expect((await server.admin('remove', { phrase: 'lunch', number: '9' })).text).toContain('from 1 to 2');
  });

  it.each([
    ['what (are|is) you', 'A.'],
    ['what is your [phone] number', 'A.'],
    ['print*', 'A.'],
    ['*', 'A.'],
    ['lunch', 'A. | A.'],
  ])('warns of %s => %s', async (phrase, replies) =>
    expect((await teach(phrase, replies)).text).toContain('Warning: '),
  );

  it('exports several wordings and imports them as they were', async () => {
    await teach('Where is lunch? | what is {thing} for', 'Here.');
    const { file } = await server.admin('export');
    await server.admin('erase', { confirm: 'everything' });
    await server.admin('import', { pack: file });
    expect((await server.admin('export')).file).toBe(file);
    expect([await textFor('wheres the lunch today'), await textFor('what is soup for')]).toEqual([
      'Re: Where is lunch?\nHere.',
      'Here.',
    ]);
  });

  it('keeps a phrase that was stored before loose matching exact', async () => {
    const [own, folder] = [await startServer(Server), folderWith()];
    const store = new EmbeddedStore(join(folder, 'data'), Date.now);
    onTestFinished(() => store.close());
    const settings = {
      format: 1,
      lastNumber: 1,
      muted: [],
      rules: [{ number: 1, phrase: 'wifi password', replies: ['Old.'] }],
    };
    await store.swapSettings(
      name === 'Slack' ? 'slack:T0' : `discord:${guildId()}`,
      undefined,
      JSON.stringify(settings),
    );
    await startBot(own.env(), folder).ready();
    expect((await answerTo(own, 'Wifi password?')).text).toBe('Old.');
    expect((await answerTo(own, 'I changed the wifi password')).text).not.toContain('Old.');
  });
});
