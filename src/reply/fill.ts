import { totalOf } from '../draws/dice/inline.js';
import type { Dealer } from './decks.js';
import type { ReplyPart } from './reply.js';
import { authored } from './reply.js';
import type { Template, TemplateLists } from './template.js';

/** Where a reply's placeholders get their values. */
export interface Values {
  lists: TemplateLists;
  lookUp(placeholder: string): readonly ReplyPart[];
  dealer: Dealer;
  /** Lists whose draw is to be used again, as in a reply and the fact that it remembers. It is filled as they are drawn. */
  shared?: Map<string, ReplyPart[] | undefined>;
}

/** Values are appended and never read again, so a user's "{name}" stays text. */
export function fill({ pieces, needs }: Template, values: Values, parts: ReplyPart[] = []): ReplyPart[] {
  for (const piece of pieces) {
    if (typeof piece === 'string' || 'dice' in piece) {
      parts.push(authored(typeof piece === 'string' ? piece : `${totalOf(piece.dice, values.dealer.random)}`));
      continue;
    }
    const start = parts.length;
    if (needs.includes(piece.name)) parts.push(...values.lookUp(piece.name));
    else drawFrom(piece.name, values, parts);
    const first = parts[start];
    if (piece.isCapitalised && first && !first.entity) parts[start] = withCapital(first);
  }
  return parts;
}

function drawFrom(list: string, values: Values, parts: ReplyPart[]): void {
  const { shared, dealer, lists } = values;
  if (!shared?.has(list)) return void fill(dealer.draw(lists.get(list)), values, parts);
  const drawn = shared.get(list) ?? fill(dealer.draw(lists.get(list)), values);
  shared.set(list, drawn);
  parts.push(...drawn);
}

const withCapital = ({ text, isEcho, isHidden }: ReplyPart): ReplyPart => ({
  text: capitalise(text),
  isHidden,
  isEcho,
});

/** Leaves spellings such as "iPhone", "node.js" and links as they are. */
function capitalise(text: string): string {
  return text.replace(/^\p{Ll}(?=[\p{Ll}'’-]*(?:[\s,]|[.!?]?$))/u, (letter) => letter.toUpperCase());
}
