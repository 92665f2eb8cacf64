// Finds a list by its shape, a run of names, where no known wording announces it.

import type { TypedList } from '../../english/questions/lists.js';
import { itemsIn } from '../../english/questions/lists.js';
import { ENTITY, sliceRichText, textToScan } from '../../english/words/entities.js';
import { NUMBER } from '../../english/words/numbers.js';
import type { RichText } from '../../text/parts.js';

const runOf = (name: string): string => `${name}(?:, ${name})+(?:,? (?:and|or|&) ${name})?`;

const ARRANGING =
  'shuffle|mix|line up|order|rank|split|divide|break|teams?|groups?|pairs?|buddy|threes|fours|assign|match|hand';
const CHOOSING = 'pick|choose|select|draw|random(?:ly)?|out of|among|neither|except|skip|each|who gets|one of|spin';
const NAME = String.raw`(?:\p{Lu}[\p{L}'-]*(?: \p{Lu}[\p{L}'-]*)?|${ENTITY}|me\b)`;
const WORD = String.raw`[^\s,;:.!?()[\]]+`;
/** Without capitals, only its neighbours show where a run starts and ends. */
const BEFORE_WORDS = String.raw`(?<=[:[(] ?|\b(?:of|from|among|between|to|with|give|put|sort|${ARRANGING}) )(?<!some(?:one|body) to )`;
const AFTER_WORDS = String.raw`(?=$|[.!?)\]\n]| (?:in|into|to|with|for|each|randomly)\b)`;
const RUN = new RegExp(String.raw`${BEFORE_WORDS}${runOf(WORD)}${AFTER_WORDS}|(?<![\p{L}'])${runOf(NAME)}`, 'gu');
/** Mentions need no commas. */
const MENTIONS = new RegExp(String.raw`(?:@\S+|${ENTITY})(?: (?:@\S+|${ENTITY})){2,}`, 'gu');

const INSTRUCTION = new RegExp(String.raw`\b(?:${ARRANGING}|${CHOOSING})\b|->|→|^\w+ of $| from $`, 'i');
const VERB_FIRST = new RegExp(`^(?:${ARRANGING}|pick|choose|select|draw|put|sort|give|from) `, 'i');
/** Words that can only be part of the request, where they stand inside an item. */
const WITHIN_AN_ITEM = new RegExp(
  [
    String.raw`\b(?:random(?:ly)?|neither|except|excluding|each|pick(?! up)|choose|(?:line|buddy) up|out of)\b`,
    String.raw`\bin(?:to)? (?:twos|threes|fours|pairs|half|${NUMBER})$|->|→|\w: `,
    String.raw`^(?:\w+ from|(?:${NUMBER}|half|any|all but \w+) of|skip \d|next$|some(?:one|body) (?:to|for))`,
  ].join('|'),
  'i',
);

/** Whatever the other items are. */
const NEVER_IN_AN_ITEM = /: .*,|^(?:the options are|settle this|this \w*list|anywhere (?:from|between))\b/iu;
/** "Cy to take the notes", but not "Ticket to ride" */
const WITH_A_PURPOSE = /^(?:\p{Lu}\S* to|\S+ for)(?: \p{Ll}\S*){2,}$/u;

/** An item that holds some of the request shows that the list was cut in the wrong places. */
export function miscutItemOf({ items, lead }: TypedList): RichText | undefined {
  if (/\bgets which\b/i.test(lead)) return items.find((item) => / and |\//.test(textToScan(item)));
  const isShort = (item: RichText): boolean => !textToScan(item).includes(' ');
  const isOfNames =
    items.filter(isShort).length * 2 >= items.length || (items.length > 2 && items.slice(1, -1).every(isShort));
  const isMiscut = (text: string): boolean => NEVER_IN_AN_ITEM.test(text) || (isOfNames && WITHIN_AN_ITEM.test(text));
  const last = items.at(-1);
  const hasPurpose = items.slice(0, -1).every(isShort) && WITH_A_PURPOSE.test(textToScan(last ?? []));
  return items.find((item) => isMiscut(textToScan(item))) ?? (hasPurpose && items.length > 2 ? last : undefined);
}

export interface NameRun {
  items: RichText[];
  start: number;
  end: number;
}

export function nameRunsIn(content: RichText): NameRun[] {
  const typed = textToScan(content);
  if (!typed.includes(',') && !typed.includes('@') && !typed.includes(ENTITY)) return [];
  // The capital of "Shuffle Ann, Bo" is no name's.
  const text = typed.replace(VERB_FIRST, (verb) => verb.toLowerCase());
  const hasCommas = text.includes(',');
  return [...text.matchAll(hasCommas ? RUN : MENTIONS)].map(({ index: start, 0: run }) => {
    const slice = (from: number, length: number): RichText =>
      sliceRichText(content, start + from, start + from + length);
    const mentions = (): RichText[] =>
      [...run.matchAll(/\S+/g)].map(({ index, 0: { length } }) => slice(index, length));
    return { items: hasCommas ? itemsIn(slice(0, run.length)) : mentions(), start, end: start + run.length };
  });
}

export function readNameRun(content: RichText): TypedList | undefined {
  const text = textToScan(content);
  const [run, another] = nameRunsIn(content);
  if (!run || another || /^(?:will|would|should|is|are|do|does|did|why|how)\b/i.test(text)) return undefined;
  const [before, after] = [text.slice(0, run.start), text.slice(run.end)];
  // Anything else that is listed would be left out of the draw in silence.
  const rest = `${before.replace(/, $/, '')} ${after.replace(/^,/, '')}`.replace(/(?:,| and) an? /g, ' ');
  const isAlone = !/,.*,| and |\beach\b|->|→/.test(rest) && !/^, \w+$/.test(after);
  const isAsked = INSTRUCTION.test(before) || INSTRUCTION.test(after) || /\b(?:who|next)\W*$/i.test(after);
  return run.items.length > 2 && isAlone && isAsked
    ? { items: run.items, lead: before + after, before: sliceRichText(content, 0, run.start) }
    : undefined;
}
