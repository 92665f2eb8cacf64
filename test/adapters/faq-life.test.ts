import { describe, expect, it } from 'vitest';
import { until } from '../support/delphi-process.js';
import { answerTo, PLATFORMS, postsAfter, startBot, startServer } from '../support/fixtures.js';

const EDITOR = { user: 5, isAdmin: false };
const faq = (payday) =>
  Buffer.from(`# FAQ\n\n## When is payday?\n${payday}\n\n## Where can I park?\nBehind the bakery.\n\n## Leave?\n`);

describe.each(PLATFORMS)('on $name', ({ Server }) => {
  async function started() {
    const server = await startServer(Server);
    await startBot({ ...server.env(), DISCORD_HELPDESK: 'on' }).ready();
    const admin = async (...command) => (await server.admin(...command)).text;
    return { server, admin, ask: async (text) => (await answerTo(server, text)).text };
  }

  /** A help channel, with a FAQ from a Markdown file, misses on and an editor. */
  async function withAFaq() {
    const { server, admin, ask } = await started();
    const overheard = (said) =>
      postsAfter(server, () => server.say(said), { text: '@bot choose the end marker | an end marker' });

    expect((await server.upload(faq('On the 25th.'))).text).toMatch(/2 added.*May I make up.*Entry 3 is passed over/s);
    await admin('helpdesk', { channels: 'here' });
    await admin('misses', { page: 'on' });
    await admin('editors', { who: server.mention(EDITOR.user) });
    expect(await ask('topics')).toContain('• Where can I park?');
    return { server, admin, ask, overheard };
  }

  it('a FAQ answers in its help channel, and an editor fills its gaps', async () => {
    const { server, admin, overheard } = await withAFaq();

    const [answer, ...more] = await overheard({ text: 'what day is payday' });
    expect([answer.text, answer.inThread, more]).toEqual(['Re: When is payday?\nOn the 25th.', true, []]);
    expect(await overheard({ text: '@bot When is payday?' })).toHaveLength(1);
    for (const text of [
      'Will I win?',
      'roll a d6',
      'Should I stop my insulin?',
      'who fixes laptops?',
      'Who fixes laptops',
    ])
      expect(await overheard({ text, user: 3 })).toEqual([]);
    expect(await overheard({ text: 'When is payday?', inThread: true })).toEqual([]);
    expect((await server.press(answer.buttons['Not what I asked'])).isPrivate).toBe(true);

    const misses = await admin('misses', {}, EDITOR);
    expect(misses).toMatch(/×2 Who fixes laptops\n.*what day is payday \(marked wrong\)/s);
    expect(misses).not.toMatch(/insulin|win/);
    await admin('teach', { phrase: /\?\w+(?= ×2)/.exec(misses)[0], replies: '=The help desk.' }, EDITOR);
    expect((await overheard({ text: 'who fixes laptops?' }))[0].text).toContain('The help desk.');
    expect(await admin('erase', { confirm: 'everything' }, EDITOR)).toContain('An editor can use only');
    expect(await admin('misses', {}, { user: 6, isAdmin: false })).toMatch(/^Only/);
    expect(server.violations).toEqual([]);
  }, 30_000);

  it('a FAQ is corrected, exported, erased and restored', async () => {
    const { server, admin, ask } = await withAFaq();

    expect((await server.upload(faq('On the 28th.'), EDITOR)).text).toMatch(
      /0 added, 1 changed, 1 unchanged.*On the 25th/s,
    );
    expect(await ask('When is payday?')).toBe('On the 28th.');
    await admin('guess', { when: 'fortunes' });
    await admin('dont-know', { line: 'Ask Ann.' });
    await admin('avoid', { words: 'layoffs' });
    await ask('save hosts as Ann, Bo');
    const before = await admin('list');
    expect(before).toMatch(/payday.*\(used 1 time\)/);

    const { file } = await server.admin('export');
    await admin('erase', { confirm: 'everything' });
    expect(await ask('topics')).toContain('no FAQ');
    await admin('import', { pack: file });
    const settingsIn = (list) => list.split('\n').slice(0, 4);
    expect(settingsIn(await admin('list'))).toEqual(settingsIn(before));
    expect(await ask('What is the dress code?')).toBe('Ask Ann.');
    expect(await ask('show hosts')).toContain('Ann and Bo');
    expect(server.violations).toEqual([]);
  }, 30_000);

  it('edits an answer in a form, and its wordings one by one', async () => {
    const { server, admin, ask } = await started();
    await admin('teach', { phrase: 'wifi password', replies: 'On the card.' });
    await admin('teach', { phrase: '#1 | guest network' });
    await server.admin('edit', { phrase: '#1' });
    await until(() => server.forms[0]);
    expect(server.formValues).toEqual(['wifi password\nguest network', 'On the card.']);
    const table = '| a | b |\n{"c": {"d": 1}}';
    expect((await server.submit({ phrase: 'wifi password\nguest network', replies: table })).text).toContain(
      'On the card.',
    );
    expect(await ask('guest network')).toBe(table);
    await admin('remove', { phrase: 'guest network' });
    await admin('replace', { phrase: 'wifi password', reply: 'Ask Bo.' });
    expect(await admin('remove', { phrase: '#1 wifi password' })).toContain('wifi password => Ask Bo.');
  });

  it('forgets the misses of someone who asks', async () => {
    const { admin, ask } = await started();
    await admin('guess', { when: 'never' });
    await ask('Where is the attic?');
    await admin('misses', { page: 'on' });
    await ask('Where is the cellar?');
    expect(await admin('misses')).toMatch(/1 question.*cellar/s);
    await ask('forget me');
    expect(await admin('misses')).not.toContain('cellar');
  });
});

it('exports a sheet with no cell that a spreadsheet would run, and reads it back', async () => {
  const server = await startServer(PLATFORMS[1].Server);
  await startBot(server.env()).ready();
  await server.admin('teach', { phrase: 'What is the sum?', replies: '=1+1' });
  const { file } = await server.admin('export', { page: 'sheet' });
  expect(file).toContain(`"'=1+1"`);
  expect((await server.admin('import', { pack: file })).text).toContain('1 unchanged');
});
