import { type Match, type Situation, valueFor } from '../rules/matcher.js';
import type { Template } from '../rules/template.js';
import { Drawer } from './drawer.js';
import { type Random, randomIndex } from './random.js';
import { authored, echoed, type ReplyPart } from './reply.js';

/** Draws and fills the templates of one reply. */
export class Composer extends Drawer {
  private readonly option: number;

  constructor(
    private readonly match: Match,
    private readonly situation: Situation,
    recent: readonly number[],
    random: Random,
  ) {
    super(recent, random);
    const { options } = situation.message.reading;
    this.option = options.length > 0 ? randomIndex(options.length, random) : 0;
  }

  /** Values are appended and never read again, so a user's "{name}" stays text. */
  fill({ pieces, needs }: Template): ReplyPart[] {
    const parts: ReplyPart[] = [];
    for (const piece of pieces) {
      if (typeof piece === 'string') {
        parts.push(authored(piece));
        continue;
      }
      const [first = authored(''), ...rest] = needs.includes(piece.name)
        ? echoed(valueFor(piece.name, this.match.captures, this.situation, this.option) ?? [])
        : this.fill(this.draw(this.match.rulebook.lists.get(piece.name)));
      parts.push(piece.isCapitalised && !first.thing ? { ...first, text: capitalise(first.text) } : first, ...rest);
    }
    return parts;
  }
}

/** Leaves spellings such as "iPhone", "node.js" and links as they are. */
function capitalise(text: string): string {
  return text.replace(/^\p{Ll}(?=[\p{Ll}'’-]*(?:[\s,]|[.!?]?$))/u, (letter) => letter.toUpperCase());
}
