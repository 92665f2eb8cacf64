import { beforeAll, expect, it } from 'vitest';
import { SlackServer } from '../servers/slack.js';
import { afterSuite, answerTo, delphi, folderWith, startBot, startServer } from '../support/fixtures.js';

let server = new SlackServer();
const later = afterSuite();
beforeAll(async () => {
  server = await startServer(SlackServer, {}, later);
  const folder = folderWith({ token: `${server.env().SLACK_BOT_TOKEN}\n` }, later);
  await startBot({ ...server.env(), SLACK_BOT_TOKEN: '', SLACK_BOT_TOKEN_FILE: 'token' }, folder, later).ready();
});

it.each([
  ['(see <https://a.example/Mercury_(planet)>).', '(see <https://a.example/Mercury_(planet)>).'],
  ['<https://a.example/page_>', '<https://a.example/page_>'],
  ['[<https://a.example>](<https://a.example>)', '<https://a.example|https://a.example>'],
  ['<http://wiki.example.com/vpn|wiki.example.com/vpn>', '<http://wiki.example.com/vpn|wiki.example.com/vpn>'],
  ['it@example.com', '<mailto:it@example.com|it@example.com>'],
  ['Ask <@U901>', 'Ask @Ann'],
])('shows the taught reply %s under a button as %s', async (replies, shown) => {
  await server.admin('erase', { confirm: 'everything' });
  await server.admin('teach', { phrase: 'Where is the vpn guide?', replies });
  const { body } = await server.command({ text: 'where do I find the vpn guide', user: 904 });
  expect(body.blocks[0].text.text).toBe(
    `Mary Jane: “where do I find the vpn guide”\nRe: Where is the vpn guide?\n${shown}`,
  );
});

it('names the user groups that it picks between', async () => {
  const { text } = await server.command({ text: '<!subteam^SRED> or <!subteam^SBLUE>?' });
  expect(text).toContain('“@red or @blue?”');
});

it("erases a question from behind another member's button when its asker is forgotten", async () => {
  const first = await server.command({ text: 'Will it snow?', user: 1 });
  const second = await server.press(first.buttons['Ask again'], { user: 2 });
  await answerTo(server, { text: '@bot forget me', user: 1 });
  expect((await server.press(second.buttons['Ask again'], { user: 2 })).text).toContain('expired');
  expect((await answerTo(server, { text: '@bot again', user: 2 })).text).not.toContain('snow');
});

it('names a secret file that cannot be read', async () => {
  const { stdout, stderr } = await delphi(['doctor'], { env: { REDIS_URL_FILE: 'missing' } });
  expect(stdout + stderr).toContain('REDIS_URL_FILE names cannot be read');
});

it('marks the end of an address that Slack would have to guess, also with no buttons', async () => {
  await server.admin('teach', { phrase: 'Where is the atlas?', replies: '<https://a.example/Atlas_(book)>' });
  const { body } = await answerTo(server, { text: '@bot Where is the atlas?' });
  expect(JSON.stringify(body.blocks)).toContain('<https://a.example/Atlas_(book)>');
});
