// When a reply changes, `npm run docs` writes the new one into the pages.

import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { libraryChat, slackChat } from './chats.js';
import { codeBlocks, PAGES, text } from './markdown.js';

const BOT = 'DELPHI: ';
const conversationsIn = (page) => codeBlocks(page, 'text').filter(({ code }) => code.includes(`\n${BOT}`));
const needsAPlatform = ({ code }) => /: (?:\/delphi|@DELPHI|\[)/.test(code);

async function replayed(code, chat) {
  let lines = '';
  for (const [line, speaker, said] of code.matchAll(/^(?!DELPHI)(\w[^:\n]*): (.*)$/gm)) {
    const { text: reply, buttons } = await chat(speaker, said);
    const shown = [reply, buttons.map((label) => `[${label}]`).join(' ')].filter(Boolean).join('\n');
    lines += `${line}\n${BOT}${shown.replace(/\n(?=.)/g, `\n${' '.repeat(BOT.length)}`)}\n`;
  }
  return lines;
}

it.each(PAGES.filter((page) => conversationsIn(page).length > 0))('%s shows real conversations', async (page) => {
  const blocks = conversationsIn(page);
  // A page that uses commands tells one story, so its conversations share a bot.
  const bot = blocks.some(needsAPlatform) && (await slackChat({ sheet: codeBlocks(page, 'csv')[0]?.code }));
  let expected = text(page);
  for (const { code, options } of blocks) {
    const real = await replayed(code, bot || libraryChat(options));
    expected = expected.replace(code, () => real);
  }
  await expect(expected).toMatchFileSnapshot(resolve(page));
});
