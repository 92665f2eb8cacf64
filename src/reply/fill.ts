import type { RichText } from '../text/parts.js';
import type { NoRepeat } from './no-repeat.js';
import type { ReplyPart } from './reply.js';
import { authored, echoed } from './reply.js';
import type { Template, TemplateLists } from './template.js';

/** Where a reply's placeholders get their values. */
export interface Values {
  lists: TemplateLists;
  lookUp(placeholder: string): RichText;
  noRepeat: NoRepeat;
  /** Lists whose draw is to be used again, as in a reply and the fact that it remembers. It is filled as they are drawn. */
  shared?: Map<string, ReplyPart[] | undefined>;
}

/** Values are appended and never read again, so a user's "{name}" stays text. */
export function fill({ pieces, needs }: Template, values: Values): ReplyPart[] {
  const parts: ReplyPart[] = [];
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      parts.push(authored(piece));
      continue;
    }
    const [first = authored(''), ...rest] = needs.includes(piece.name)
      ? echoed(values.lookUp(piece.name))
      : drawFrom(piece.name, values);
    parts.push(piece.isCapitalised && !first.entity ? { ...first, text: capitalise(first.text) } : first, ...rest);
  }
  return parts;
}

function drawFrom(list: string, values: Values): ReplyPart[] {
  const parts = values.shared?.get(list) ?? fill(values.noRepeat.draw(values.lists.get(list)), values);
  if (values.shared?.has(list)) values.shared.set(list, parts);
  return parts;
}

/** Leaves spellings such as "iPhone", "node.js" and links as they are. */
function capitalise(text: string): string {
  return text.replace(/^\p{Ll}(?=[\p{Ll}'’-]*(?:[\s,]|[.!?]?$))/u, (letter) => letter.toUpperCase());
}
