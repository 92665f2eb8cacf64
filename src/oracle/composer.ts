import { type Match, type Situation, valueFor } from '../rules/matcher.js';
import type { Template } from '../rules/template.js';
import { type Random, randomIndex } from './random.js';
import { authored, echoed, type Part } from './reply.js';

/** How many of a conversation's latest replies and list entries are kept out of the next draw. */
const RECENT_LENGTH = 16;

/** Draws and fills the templates of one reply. */
export class Composer {
  /** Newest first. */
  recent: readonly number[];
  private readonly option: number;

  constructor(
    private readonly match: Match,
    private readonly situation: Situation,
    recent: readonly number[],
    private readonly random: Random,
  ) {
    this.recent = recent;
    const { options } = situation.message.reading;
    this.option = options.length > 0 ? randomIndex(options.length, random) : 0;
  }

  /** Avoids the most recent half of the pool at most, so that it neither runs dry nor becomes predictable. */
  draw(pool: readonly Template[]): Template {
    let drawn = pool[randomIndex(pool.length, this.random)] as Template;
    if (pool.length === 1) return drawn;
    if (this.recent.includes(drawn.id)) {
      const avoided = this.recent
        .filter((id) => pool.some((each) => each.id === id))
        .slice(0, Math.floor(pool.length / 2));
      if (avoided.includes(drawn.id)) {
        const fresh = pool.filter(({ id }) => !avoided.includes(id));
        drawn = fresh[randomIndex(fresh.length, this.random)] ?? drawn;
      }
    }
    const recent = [drawn.id];
    for (const id of this.recent) if (id !== drawn.id && recent.length < RECENT_LENGTH) recent.push(id);
    this.recent = recent;
    return drawn;
  }

  /** Values are appended and never read again, so a user's "{name}" stays text. */
  fill({ pieces, needs }: Template): Part[] {
    const parts: Part[] = [];
    for (const piece of pieces) {
      if (typeof piece === 'string') {
        parts.push(authored(piece));
        continue;
      }
      const [first = authored(''), ...rest] = needs.includes(piece.name)
        ? [echoed(valueFor(piece.name, this.match.captures, this.situation, this.option) ?? '')]
        : this.fill(this.draw(this.match.rulebook.lists.get(piece.name)));
      parts.push(piece.isCapitalised ? { ...first, text: capitalise(first.text) } : first, ...rest);
    }
    return parts;
  }
}

/** Leaves spellings such as "iPhone", "node.js" and links as they are. */
function capitalise(text: string): string {
  return text.replace(/^\p{Ll}(?=[\p{Ll}'’-]*(?:[\s,]|[.!?]?$))/u, (letter) => letter.toUpperCase());
}
