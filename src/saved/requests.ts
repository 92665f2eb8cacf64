// What can be said about a saved roll or list.

import { listName } from '../draws/lists/pools.js';
import { PREAMBLE } from '../english/questions/orders.js';
import { sliceRichText, textToScan } from '../english/words/entities.js';
import type { RichText } from '../text/parts.js';

export interface SavedRequest {
  verb: 'save' | 'add' | 'remove' | 'delete' | 'show' | 'index';
  name: string;
  /** The roll or the items. */
  value: RichText;
}

const NAME = String.raw`(?<name>["“]?\p{L}[\p{L}\p{N}'-]*(?: [\p{L}\p{N}][\p{L}\p{N}'-]*){0,4}?["”]?)`;
const VALUE = '(?<value>.+?)';
const CUE = /\b(?:save|add|put|remove|take|drop|delete|forget|erase|clear|show|list|who|what|rolls|lists)/i;
const FORMS = (
  [
    ['save', `save ${NAME}(?: as:?| ?=|:)\\s${VALUE}`],
    ['save', `save ${VALUE} as ${NAME}`],
    [
      'index',
      '(?:(?:show|list)(?: me)? |what are )?(?:(?:my|the|our|all) (?:saved )?|saved |(?<=show |list ))(?<name>rolls|lists)',
    ],
    ['add', `(?:add|put) ${VALUE} (?:to|on|in|into) ${NAME}`],
    ['remove', `(?:remove|take|drop|delete) ${VALUE} (?:from|off|off of|out of) ${NAME}`],
    ['delete', `(?:delete|forget|remove|erase|clear) ${NAME}`],
    ['show', `(?:show(?: me)?|list|(?:who|what)(?:'s| is| are) (?:in|on)) ${NAME}`],
  ] as const
).map(([verb, form]) => [verb, new RegExp(`^${PREAMBLE}${form}(?:,? please)?[.?]*$`, 'disu')] as const);

/** Each way in which the message can be read, the likeliest first. */
export function savedRequestsIn(content: RichText): SavedRequest[] {
  const text = textToScan(content);
  return (CUE.test(text) ? FORMS : []).flatMap(([verb, form]) => {
    const found = form.exec(text);
    const value = found?.indices?.groups?.value;
    return found
      ? { verb, name: listName(found.groups?.name ?? ''), value: value ? sliceRichText(content, ...value) : [] }
      : [];
  });
}
