import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { answerTo, PLATFORMS, startBot, startServer } from '../support/fixtures.js';

const markdown = (entries) =>
  Buffer.from(
    Object.entries(entries)
      .map(([question, answer]) => `## ${question}\n\n${answer}\n`)
      .join('\n'),
  );
const ADMIN = { isAdmin: true };

describe.each(PLATFORMS)('on $name', ({ Server }) => {
  async function started() {
    const server = await startServer(Server);
    await startBot(server.env()).ready();
    await server.upload(markdown({ 'When is payday?': 'On the 25th.', 'Where can I park?': 'Behind the bakery.' }));
    const admin = async (...command) => (await server.admin(...command)).text;
    return { server, admin, ask: async (text) => (await answerTo(server, text)).text };
  }

  it('lists what a file no longer has, removes it with one press, and undoes that', async () => {
    const { server, admin, ask } = await started();
    await admin('teach', { phrase: 'wifi', replies: 'On the card.' });
    const { text, buttons } = await server.upload(
      markdown({ 'When are wages paid?': 'On the 28th.', 'Where can I park?': 'Behind the bakery.' }),
    );
    expect(text).toMatch(/No longer in this file.*: #1 When is payday\?\n/);
    expect((await server.press(buttons['Remove 1 old entry'], { user: 6 })).text).toMatch(/^Only/);
    await server.press(buttons['Remove 1 old entry'], ADMIN);
    expect(await admin('list', { page: 'the 25' })).toMatch(/Found: 0/);
    expect(await admin('list', { page: 'the 28th' })).toMatch(/Found: 1.*\n#4 When are wages/);
    expect(await admin('list')).not.toContain('payday');
    await admin('undo');
    expect(await ask('When is payday?')).toBe('On the 25th.');
    expect(server.violations).toEqual([]);
  });

  it('offers to replace the reply of a known question', async () => {
    const { server, admin } = await started();
    const { buttons } = await server.admin('teach', { phrase: 'When is payday?', replies: 'On the 1st.' });
    await server.press(buttons['Replace the old reply'], ADMIN);
    expect(await admin('replies', { phrase: '#1' })).toBe('#1 When is payday?\n1. On the 1st.');
    await admin('teach', { phrase: '*bard*', replies: 'La la.' });
    expect(await admin('remove', { phrase: '*bard*' })).toContain('Removed #3');
  });

  it('groups misses, and adds or dismisses one with a press', async () => {
    const { server, admin, ask } = await started();
    await admin('guess', { when: 'never' });
    await admin('misses', { page: 'on' });
    for (const text of ['When is payday?', 'who fixes laptops', 'Who can fix my laptop?', 'how much is parking'])
      await ask(text);
    const { text, buttons } = await server.admin('misses');
    expect(text).toMatch(/^Answered in the last week: 25%.*2 questions.*×2 Who can fix.*parking — nearest: #2/s);
    const press = (label) => server.press(Object.entries(buttons).find(([each]) => each.startsWith(label))[1], ADMIN);
    await press('Add');
    await press('Dismiss');
    expect(await admin('misses')).toContain('No question');
    expect(await ask('how much is the parking then')).toBe('Re: Where can I park?\nBehind the bakery.');
  });

  it('shows a long answer whole, in parts', async () => {
    const { server } = await started();
    const paragraphs = Array.from({ length: 60 }, (_, place) => `Clause ${place} ${'says so. '.repeat(25)}`.trim());
    await server.upload(markdown({ 'What are the terms?': paragraphs.join('\n\n') }));
    const posts = [await answerTo(server, 'What are the terms?')];
    for (let [more] = Object.values(posts[0].buttons); more; [more] = Object.values(posts.at(-1).buttons))
      posts.push(await server.press(more));
    expect(posts.map(({ text }) => text).join('\n\n')).toBe(paragraphs.join('\n\n'));
    expect(server.violations).toEqual([]);
  });
});

it('sends an export as files on Slack, where it may', async () => {
  const server = await startServer(PLATFORMS[1].Server);
  server.scopes.push('files:write');
  await startBot(server.env()).ready();
  await server.admin('teach', { phrase: 'wifi', replies: 'On the card.' });
  const before = server.posts.length;
  await server.admin('export');
  await expect.poll(() => server.posts.slice(before).at(-1)?.text).toContain('The files are in our direct messages');
  expect(server.uploads.filter((body) => body.includes('On the card.'))).toHaveLength(2);
});

it('restores from an export whatever could be saved', async () => {
  const server = await startServer(PLATFORMS[0].Server);
  await startBot(server.env()).ready();
  const pieces = [
    'tea',
    'Zoë',
    '#1',
    '"',
    "'",
    '`',
    '{{',
    ':',
    '- ',
    '\\n',
    '<b>',
    '🎲',
    server.mention(1),
    server.mention(2),
  ];
  const text = fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 12 })
    .map((parts) => `so ${parts.join(' ')}`);
  for (const [place, [phrase, replies, item]] of fc
    .sample(fc.tuple(text, text, text), { seed: 1, numRuns: 25 })
    .entries()) {
    await server.admin('teach', { phrase, replies });
    await answerTo(server, { text: `@bot save list${place} as ${item}, other`, channel: place % 2 });
  }
  const exported = async () => (await server.admin('export')).file;
  const withoutIds = (file) => file.replace(/taught-\d+/g, '');
  const before = await exported();
  expect([/like:/.test(before), /"lists"/.test(before)]).toEqual([true, true]);
  await server.admin('erase', { confirm: 'everything' });
  await server.admin('import', { pack: before });
  expect(withoutIds(await exported())).toBe(withoutIds(before));
});
