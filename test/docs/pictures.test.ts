// Draws the README's pictures from what the product says. `npm run docs` writes them.

import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { delphi } from '../support/fixtures.js';
import { slackChat } from './chats.js';
import { chatPicture, terminalPicture } from './svg.js';

const toBeDrawnIn = (name, svg) => expect(svg).toMatchFileSnapshot(resolve(`docs/pictures/${name}.svg`));

it('a terminal', async () => {
  const typed = [
    'Will the demo work?',
    'are you sure',
    'why is prod down',
    'what is the best text editor',
    'roll 4d6 drop lowest',
    'save hosts as Ann, Bo, Cy',
    'next from hosts',
  ];
  const { stdout } = await delphi(['chat', '--seed', '5'], { input: typed.join('\n') });
  const [greeting, ...replies] = stdout.trim().split(/\n(?=DELPHI: )/);
  const lines = [
    { text: '$ npm start -- --seed 5', isTyped: true },
    { text: greeting },
    ...typed.flatMap((text, index) => [{ text: `> ${text}`, isTyped: true }, { text: replies[index] }]),
  ];
  await toBeDrawnIn('terminal', terminalPicture('A conversation with DELPHI in a terminal', lines));
});

it('an answer with its buttons, and a help channel', async () => {
  const chat = await slackChat({
    seed: 1,
    sheet: 'Question,Answer\nWhen is payday?,"On the 25th, or the Friday before."',
  });
  const answer = async (said) => ({ speaker: 'DELPHI', ...(await chat('Ann', said)) });

  const fortune = [await answer('/delphi Will we ship on Friday?'), await answer('[presses Why?]')];
  await toBeDrawnIn('buttons', chatPicture('An answer to /delphi, with its buttons', '# general', fortune));

  await answer('[sends faq.csv]');
  await answer('/delphi-admin helpdesk here');
  const question = { speaker: 'Ann', text: 'quick one, what day is payday?' };
  const thread = [question, await answer(question.text)];
  await toBeDrawnIn('helpdesk', chatPicture('A FAQ answer in a help channel', '# help', thread));
});
