// Paginates an answer that is too long for one post. The button holds the template id, so nothing is stored.

import type { Config } from '../oracle/config.js';
import type { Outcome } from '../oracle/outcome.js';
import { LIMITS } from '../pack/limits.js';
import { authored, clip } from '../reply/reply.js';
import type { Template } from '../reply/template.js';
import { inParts } from '../text/pages.js';
import { plainText } from '../text/parts.js';
import type { Posting } from './adapter.js';
import { type Button, moreButton } from './buttons.js';

/** Leaves room in a post for the question above it. */
const PART_LENGTH = 1700;
const QUESTION_LENGTH = 200;

const partsOf = ({ pieces }: Template): string[] => inParts(pieces.join(''), PART_LENGTH);

function buttonAfter(template: Template, place: number): Button[] {
  const { length } = partsOf(template);
  return place + 1 < length ? [moreButton(`More (${place + 2} of ${length})`, `${template.id}:${place + 1}`)] : [];
}

export function withFirstPart(posting: Posting, { fixed: [first, second] = [] }: Outcome): Posting {
  if (!first || plainText(posting.reply).length <= LIMITS.replyLength) return posting;
  const heading = first.answered === undefined ? '' : `Re: ${clip(first.answered, QUESTION_LENGTH)}\n`;
  const other = second ? [moreButton('Your second question', `${second.template.id}:0`)] : [];
  return {
    ...posting,
    reply: [{ text: heading, isEcho: true }, authored(partsOf(first.template)[0] ?? '')],
    buttons: [...buttonAfter(first.template, 0), ...other, ...posting.buttons],
  };
}

/** Undefined if the answer has changed since the button was posted. */
export function nextPart(buttonArgs: string, { rulebooks }: Config): Posting | undefined {
  const [id, place = 0] = buttonArgs.split(':').map(Number);
  const template = rulebooks
    .flatMap(({ rules }) => rules.flatMap(({ replies }) => replies))
    .find((each) => each.id === id);
  const part = template?.pieces.every((piece) => typeof piece === 'string') ? partsOf(template)[place] : undefined;
  return template && part
    ? { reply: [authored(part)], isPrivate: true, buttons: buttonAfter(template, place) }
    : undefined;
}
