// Each of these takes what someone says, and gives the product's real answer as `{ text, buttons }`.

import { createOracle } from '../../src/index.js';
import { SlackServer } from '../servers/slack.js';
import { answerTo, folderWith, startBot, startServer } from '../support/fixtures.js';

const ANN = 901;

export function libraryChat({ seed = 1, pack }) {
  const oracle = createOracle({ seed: Number(seed), pack });
  return (speaker, said) => ({ text: oracle.ask(said, { user: speaker, name: speaker }).reply, buttons: [] });
}

/** "[sends faq.csv]" sends the sheet, and "[presses Why?]" a button of the last answer that had it. */
export async function slackChat({ seed = 1, sheet = '' }) {
  const server = await startServer(SlackServer);
  await startBot(server.env(), folderWith(), undefined, ['--seed', String(seed)]).ready();
  const buttons = {};
  const act = (said) => {
    const [, command, rest] = /^(\/delphi-admin|\/delphi|\[sends|\[presses|)\s*(.*?)\]?$/s.exec(said);
    if (command === '/delphi-admin') return server.admin(rest);
    if (command === '/delphi') return server.command({ text: rest, user: ANN });
    if (command === '[sends') return server.upload(Buffer.from(sheet));
    if (command === '[presses') return server.press(buttons[rest], { user: ANN });
    return answerTo(server, { text: said.replace('@DELPHI', '@bot'), user: ANN });
  };
  return async (_speaker, said) => {
    const post = await act(said);
    Object.assign(buttons, post.buttons);
    return {
      text: post.text.replace(`<#${server.channelId(0)}>`, '#help'),
      buttons: Object.keys(post.buttons),
      inThread: post.inThread,
    };
  };
}
