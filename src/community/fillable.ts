// Rejects a taught reply whose placeholders no matching message could fill.

import { shows } from '../draws/kinds.js';
import { readMessage } from '../message.js';
import { hasValue, READING_PLACEHOLDERS } from '../reply/placeholders.js';
import { Refusal } from './settings.js';

const SAVE_A_LIST =
  'That reply needs a list in the question. To keep a list, tell the bot "save team as Ann, Bo, Cy", and then "shuffle team".';
/** Sample values for a phrase's gap, covering each kind of draw. */
const DRAW_SAMPLES = [
  '',
  'd20',
  'a number',
  '2 numbers',
  '2 coins',
  '2 playing cards',
  '2 of a, b, c',
  'a, b, c',
  'a, b into 2 teams',
  'a, b to c, d',
];

export function requireFillable(reply: string, wordings: readonly string[]): void {
  requireOrderedDraw(reply, wordings);
  // A gap can hold any question.
  if (wordings.some((wording) => /[{*]/.test(wording))) return;
  const messages = wordings.flatMap((wording) => [readMessage(wording), readMessage(`${wording}?`)]);
  for (const [, typed = ''] of reply.matchAll(/\{\{|\{([\w.]+)\}/g)) {
    const name = typed.toLowerCase();
    if (READING_PLACEHOLDERS.includes(name) && !messages.some((message) => hasValue(name, new Map(), message, {})))
      throw new Refusal(
        `{${name}} comes from the question, and "${wordings[0]}" has none, so that reply could never be given. Remove it, or put a "*" in the phrase.`,
      );
  }
}

/** A reply with a draw placeholder needs a message that orders that draw, so some wording must match one. */
function requireOrderedDraw(reply: string, wordings: readonly string[]): void {
  const [, name] = /\{(draw\.(?!coin\}|limit|rating|odds)\w+)\}/i.exec(reply) ?? [];
  const canShow = (wording: string, sample: string): boolean => {
    const { draw } = readMessage(
      wording.replace(/\{[^{}]*\}|\*/g, (_, place) => (/[*{]/.test(wording.slice(place + 1)) ? '' : sample)),
    );
    return draw?.standing === 'order' && shows(name?.toLowerCase() ?? '', draw.plan);
  };
  if (
    !name ||
    wordings.some(
      (wording) =>
        !/\p{L}/u.test(wording.replace(/\{[^{}]*\}/g, '')) || DRAW_SAMPLES.some((sample) => canShow(wording, sample)),
    )
  )
    return;
  throw new Refusal(
    /order|teams|picks|pairs/i.test(name)
      ? SAVE_A_LIST
      : `{${name}} shows a draw that the message itself orders, and that phrase orders none. Put the order in it, as in "roll *".`,
  );
}
