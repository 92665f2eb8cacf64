import { mkdirSync, readdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { DiscordServer } from '../servers/discord.js';
import { SlackServer } from '../servers/slack.js';
import { EXECUTABLE, NodeProcess, until } from '../support/delphi-process.js';
import { answerTo, delphi, folderWith, startBot, startServer } from '../support/fixtures.js';

const CLASSIC = ['--pack', 'classic'];
const saying = (reply) => `format: 1\nrules: [{id: all, replies: "${reply}"}]`;

describe('ask', () => {
  it('answers its arguments, and stores nothing', async () => {
    const folder = folderWith();
    expect(await delphi(['ask', ...CLASSIC, 'Does', 'my', 'kettle', 'leak?'], { folder })).toEqual({
      status: 0,
      stdout: 'Fate indicates that your kettle leaks\n',
      stderr: '',
    });
    expect(readdirSync(folder)).toEqual([]);
  });

  it('gives one line for each line, each on its own', async () => {
    const { stdout } = await delphi(['ask', '--json'], {
      input: `My name is Ada\n\nWho am I?\nhelp\n${'x'.repeat(200_000)}\nTea or coffee?`,
    });
    const answers = stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(answers.map(({ rule }) => rule)).toEqual([
      'learn-name',
      'nudge',
      'unknown-name',
      'help',
      'too-long',
      'choice',
    ]);
    expect(Object.keys(answers[5])).toEqual([
      'question',
      'kind',
      'statement',
      'options',
      'rule',
      'verdict',
      'results',
      'plan',
      'reply',
    ]);
    expect((await delphi(['ask', 'help'])).stdout.split('\n')).toHaveLength(2);
  });

  it('reads piped text however it was saved, and names a legacy code page', async () => {
    const text = 'Is the café open?\nWhy?\n';
    const ask = (input) => delphi(['ask', '--json', '--seed', '1'], { input });
    const expected = await ask(text);
    for (const input of [
      `\uFEFF${text}`,
      text.replaceAll('\n', ' \r\n'),
      text.normalize('NFD'),
      Buffer.from(`\uFEFF${text}`, 'utf16le'),
    ])
      expect(await ask(input)).toEqual(expected);
    expect(await ask(Buffer.from(text, 'latin1'))).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/line 1: .*UTF-8/),
    });
  });

  it('stops quietly when its reader leaves, and dies of Ctrl-C', async () => {
    const [piped, interrupted] = [1, 2].map(() => new NodeProcess([EXECUTABLE, 'ask'], {}, folderWith()));
    for (const run of [piped, interrupted]) run.child.stdin.write('Will it rain?\n');
    await until(() => piped.stdout && interrupted.stdout);
    piped.child.stdout.destroy();
    piped.child.stdin.write('Will it rain?\n'.repeat(1000));
    interrupted.child.kill('SIGINT');
    expect([await piped.exited, piped.stderr, await interrupted.exited]).toEqual([0, '', 'SIGINT']);
  });
});

describe('chat', () => {
  it('greets, remembers across restarts, and ends at a farewell', async () => {
    const folder = folderWith();
    await delphi(['chat'], { folder, input: 'My name is Ada\n' });
    const { status, stdout } = await delphi(['chat'], { folder, input: 'What is my name?\nQuit\nWill it rain?\n' });
    expect(status).toBe(0);
    expect(stdout).toMatch(/^I am DELPHI.*\nDELPHI: .*Ada.*\nDELPHI: .*\n$/);
  });

  it('is what start does with no token, if there is text to answer', async () => {
    expect((await delphi(CLASSIC, { input: 'Is it on?' })).stdout).toContain('DELPHI: Fate indicates that it is on');
    expect(await delphi(['start'])).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/DISCORD_TOKEN.*SLACK_BOT_TOKEN/),
    });
  });
});

it.each([
  [['bogus']],
  [['ask', '--bogus']],
  [['ask', '--seed', 'x']],
  [['explain']],
  [['chat', 'extra']],
  [['ask', '--pack', 'missing.yaml', 'hi']],
])('exits 2 without a stack trace for %j', async (args) => {
  const { status, stdout, stderr } = await delphi(args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(/^(?!.*\n\s+at ).+/s);
});

it('check lists problems with file and line, and explain shows what was outranked', async () => {
  const folder = folderWith({ 'bad.yaml': saying('{nope}') });
  expect(await delphi(['check', 'bad.yaml'], { folder })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^bad\.yaml:2: Unknown placeholder/),
  });
  expect((await delphi(['check'])).status).toBe(0);
  expect((await delphi(['explain', 'I really need my nap'])).stdout).toMatch(
    /Kind: +statement\nRule: +need\nCaptures: +\{topic\} = your nap\nOutranked: +remark, .*nudge\n/,
  );
});

describe('settings', () => {
  it('lists every mistake at once, without quoting a value', async () => {
    const env = {
      SLACK_APP_TOKEN: 'secret-value',
      DISCORD_RATE_LIMIT: 'fast',
      DISCORD_SHARDS: '0',
      PORT: 'x',
      LOG_LEVEL: 'loud',
      REDIS_URL: 'redis://:50%off@127.0.0.1:1',
      DELPHI_PACK: 'nope',
    };
    const { status, stderr } = await delphi(['start'], { env });
    expect(status).toBe(2);
    expect(stderr.match(/^[A-Z_]+/gm).sort()).toEqual([
      'DELPHI_PACK',
      'DISCORD_RATE_LIMIT',
      'DISCORD_SHARD_COUNT',
      'LOG_LEVEL',
      'PORT',
      'REDIS_URL',
      'SLACK_APP_TOKEN',
      'SLACK_BOT_TOKEN',
    ]);
    expect(stderr).not.toContain('secret-value');
  });

  it('works with .env.example copied unchanged', async () => {
    expect(
      await delphi([], { folder: folderWith({ '.env': readFileSync('.env.example') }), input: 'hi' }),
    ).toMatchObject({ status: 0, stderr: '' });
  });

  it.each([
    ['\uFEFFDELPHI_PACK=classic  \r\n\r\n'],
    [Buffer.from('\uFEFFDELPHI_PACK="classic" # note\r\n', 'utf16le')],
  ])('reads .env however it was saved (%#)', async (content) => {
    expect(
      (await delphi(['ask', 'Why?'], { env: { DELPHI_PACK: '' }, folder: folderWith({ '.env': content }) })).stdout,
    ).toBe('Because of reasons\n');
  });

  it('reports what .env would lose in silence', async () => {
    const { stderr } = await delphi(['start'], {
      folder: folderWith({
        '.env': 'DISCORD_TOKN=a\nDISCORD_PREFIX=#o\njust-a-token\nSLACK_PREFIX="!o\n# a "comment"',
      }),
    });
    expect(stderr).toMatch(
      /:1: .*Did you mean DISCORD_TOKEN.*\n.*:2: .*cut off.*\n.*:3: .*not a setting.*\n.*:4: .*not closed/,
    );
  });
});

describe('doctor', () => {
  it('passes a good set-up, prints the invite link and posts nothing', async () => {
    const servers = [await startServer(DiscordServer), await startServer(SlackServer)];
    const { status, stdout } = await delphi(['doctor'], { env: { ...servers[0].env(), ...servers[1].env() } });
    expect(status).toBe(0);
    expect(stdout).toContain('permissions=274877975552');
    expect(servers.flatMap(({ posts, violations }) => [...posts, ...violations])).toEqual([]);
  });

  it('gives the remedy for a missing intent, a missing scope, a damaged store and swapped tokens', async () => {
    const [discord, slack] = [
      await startServer(DiscordServer, { allowsContent: false }),
      await startServer(SlackServer, { scopes: ['chat:write'] }),
    ];
    const env = {
      ...discord.env(),
      ...slack.env(),
      DISCORD_PREFIX: '!o',
      DELPHI_DATA_DIR: folderWith({ 'delphi.db': 'x'.repeat(999) }),
    };
    const { status, stdout } = await delphi(['doctor'], { env });
    expect(status).toBe(1);
    expect(stdout.match(/(?<=^FAIL {2})[^:]+/gm)).toEqual(['Store', 'Discord intents', 'Slack scopes']);
    const swapped = { ...slack.env(), SLACK_BOT_TOKEN: 'xapp-test', SLACK_APP_TOKEN: 'xoxb-test' };
    expect((await delphi(['doctor'], { env: swapped })).stdout).toContain('are swapped');
  });
});

it('a running bot follows its pack through a replacement, a broken edit and a swapped link', async () => {
  const folder = folderWith({ 'pack.yaml': saying('first'), 'next.yaml': saying('second') });
  const server = await startServer(SlackServer);
  const bot = await startBot({ ...server.env(), DELPHI_PACK: 'pack.yaml' }, folder).ready();
  const comesToSay = (reply) => until(async () => (await answerTo(server, 'hi')).text === reply);
  renameSync(join(folder, 'next.yaml'), join(folder, 'pack.yaml'));
  await comesToSay('second');
  writeFileSync(join(folder, 'pack.yaml'), saying('{broken}'));
  await until(() => bot.stderr.includes('pack.yaml:2: Unknown placeholder'));
  expect((await answerTo(server, 'hi')).text).toBe('second');
  mkdirSync(join(folder, 'volume'));
  writeFileSync(join(folder, 'volume', 'pack.yaml'), saying('third'));
  symlinkSync(join('volume', 'pack.yaml'), join(folder, 'link'));
  renameSync(join(folder, 'link'), join(folder, 'pack.yaml'));
  await comesToSay('third');
});
