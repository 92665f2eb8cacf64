// Finds a list by its shape, a run of names, where no known wording announces it.

import type { TypedList } from '../../english/questions/lists.js';
import { itemsIn } from '../../english/questions/lists.js';
import { ENTITY, sliceRichText, textToScan } from '../../english/words/entities.js';
import type { RichText } from '../../text/parts.js';

const NAME = String.raw`(?:\p{Lu}[\p{L}'-]*(?: \p{Lu}[\p{L}'-]*)?|${ENTITY}|me\b)`;
const RUN = new RegExp(String.raw`(?<![\p{L}'])${NAME}(?:(?:, ${NAME})+(?:,? (?:and|or) ${NAME})?)`, 'gu');
const ARRANGING =
  'shuffle|mix|line up|order|rank|split|divide|break|teams?|groups?|pairs?|buddy|threes|fours|assign|hand';
const CHOOSING = 'pick|choose|select|draw|random(?:ly)?|out of|among|neither|except|skip|each|who gets';
const INSTRUCTION = new RegExp(String.raw`\b(?:${ARRANGING}|${CHOOSING})\b|->|→|^\w+ of $| from $`, 'i');
/** Words that can only be part of the request, where they stand inside an item. */
const WITHIN_AN_ITEM =
  /\b(?:random(?:ly)?|neither|except|excluding|each|pick(?! up)|choose|(?:line|buddy) up|out of|in (?:twos|threes|fours|pairs))\b|->|→|\w: |^(?:\w+ from|\d+ of|skip \d|next$)/i;
const VERB_FIRST = new RegExp(`^(?:${ARRANGING}|pick|choose|select|draw|put|sort) `, 'i');

/** An item that holds some of the request shows that the list was cut in the wrong places. */
export function miscutItemOf({ items, lead }: TypedList): RichText | undefined {
  if (/\bgets which\b/i.test(lead)) return items.find((item) => / and |\//.test(textToScan(item)));
  const isShort = (item: RichText): boolean => !textToScan(item).includes(' ');
  const isOfNames =
    items.filter(isShort).length * 2 >= items.length || (items.length > 2 && items.slice(1, -1).every(isShort));
  return isOfNames ? items.find((item) => WITHIN_AN_ITEM.test(textToScan(item))) : undefined;
}

export function readNameRun(content: RichText): TypedList | undefined {
  const text = textToScan(content);
  if (!text.includes(',')) return undefined;
  const verb = VERB_FIRST.exec(text)?.[0] ?? '';
  const [run, another] = (verb.toLowerCase() + text.slice(verb.length)).matchAll(RUN);
  if (!run || another || /^(?:will|would|should|is|are|do|does|did|why|how)\b/i.test(text)) return undefined;
  const [before, after] = [text.slice(0, run.index), text.slice(run.index + run[0].length)];
  const items = itemsIn(sliceRichText(content, run.index, run.index + run[0].length));
  // Anything else that is listed would be left out of the draw in silence.
  const isAlone =
    !/,.*,| and |\beach\b|->|→/.test(`${before.replace(/, $/, '')} ${after.replace(/^,/, '')}`) &&
    !/^, \w+$/.test(after);
  const isAsked = INSTRUCTION.test(before) || INSTRUCTION.test(after) || /\b(?:who|next)\W*$/i.test(after);
  return items.length > 2 && isAlone && isAsked
    ? { items, lead: before + after, before: sliceRichText(content, 0, run.index) }
    : undefined;
}
