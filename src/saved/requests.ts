// What can be said about a saved roll or list.

import { phrase, Scanner } from '../draws/grammar/scanner.js';
import { trimmed } from '../draws/lists/runs.js';
import { listName } from '../draws/lists/sources.js';
import { textToScan } from '../english/words/entities.js';
import { plainText, type RichText } from '../text/parts.js';

export interface SavedRequest {
  verb: 'save' | 'add' | 'remove' | 'delete' | 'show' | 'index';
  name: string;
  /** The roll or the items. */
  value: RichText;
}

const CUE =
  /\b(?:save|add|put|remove|take|drop|delete|forget|erase|clear|show|list|(?:who|what)(?:'s| is| are) [io]n|rolls|lists)\b/i;
const INDEX = phrase(
  '(?:(?:show|list)(?: me)? |what are )?(?:(?:my|the|our|all) (?:saved )?|saved |(?<=show |list ))(?<name>rolls|lists)',
);
/** Each has its opening words, and the word between its name and its value. */
const FORMS: { verb: SavedRequest['verb']; opening: RegExp; link?: RegExp; isNameFirst?: boolean }[] = [
  { verb: 'save', opening: phrase('save'), link: phrase('as :|as|=|:'), isNameFirst: true },
  { verb: 'save', opening: phrase('save'), link: phrase('as') },
  { verb: 'add', opening: phrase('add|put'), link: phrase('to|on|in|into') },
  { verb: 'remove', opening: phrase('remove|take|drop|delete'), link: phrase('from|off of|off|out of') },
  { verb: 'delete', opening: phrase('delete|forget|remove|erase|clear') },
  { verb: 'show', opening: phrase("show(?: me)?|list|(?:who|what)(?:'s| is| are) (?:in|on)") },
];
const A_NAME = /^["“]?\p{L}[\p{L}\p{N}'-]*(?: [\p{L}\p{N}][\p{L}\p{N}'-]*){0,4}["”]?$/u;

/** Each way in which the message can be read, the likeliest first. */
export function savedRequestsIn(content: RichText): SavedRequest[] {
  if (!CUE.test(textToScan(content))) return [];
  const scanner = new Scanner(content);
  const { end } = trimmed(scanner, {
    start: 0,
    end: scanner.length - (scanner.at(scanner.length - 1).word === 'please' ? 1 : 0),
  });
  const index = scanner.order(INDEX);
  if (index?.end === end) return [{ verb: 'index', name: index.groups.name ?? '', value: [] }];
  return FORMS.flatMap(({ verb, opening, link, isNameFirst }) => {
    const start = scanner.order(opening)?.end ?? end;
    const links = link ? scanner.tokens.flatMap((_, place) => (place > start && scanner.peek(link, place)) || []) : [];
    const between = isNameFirst ? links[0] : links.at(-1);
    const [before, after] = [
      { start, end: between?.start ?? end },
      { start: between?.end ?? end, end },
    ];
    const [name, value] = !link || isNameFirst ? [before, after] : [after, before];
    const typed = textToScan(scanner.text(name));
    const isWhole = A_NAME.test(typed) && (!link || (between && value.end > value.start));
    return isWhole ? { verb, name: listName(plainText(scanner.text(name))), value: scanner.text(value) } : [];
  });
}
