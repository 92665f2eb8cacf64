import { type Random, randomIndex } from '../common/random.js';
import type { Match, Situation } from '../match/matcher.js';
import { NoRepeat } from '../reply/no-repeat.js';
import { ASKER_PLACEHOLDERS, givenValue } from '../reply/placeholders.js';
import { authored, echoed, type ReplyPart } from '../reply/reply.js';
import type { Template } from '../reply/template.js';
import { type RichText, richTextOf } from '../text/parts.js';

const UNNAMED_ASKER = 'friend';

/** Draws and fills the templates of one reply. */
export class Composer extends NoRepeat {
  /** The place of `{pick}` among the message's options. */
  readonly picked: number | undefined;
  /** What was drawn at random, once for the whole reply. */
  private readonly drawn: Record<string, RichText | undefined>;

  constructor(
    private readonly match: Match,
    private readonly situation: Situation,
    recent: readonly number[],
    random: Random,
  ) {
    super(recent, random);
    const {
      reading: { options },
      draw,
    } = situation.message;
    const open = [...options.keys()].filter((place) => !situation.adjustment?.ruledOut?.includes(place));
    this.picked = open.length > 0 ? open[randomIndex(open.length, random)] : undefined;
    const pick = this.picked === undefined ? undefined : options[this.picked];
    this.drawn = { pick, ...(draw && !draw.isLeftToPack && { [draw.placeholder]: draw.perform(random).text }) };
  }

  /** Values are appended and never read again, so a user's "{name}" stays text. */
  fill({ pieces, needs }: Template): ReplyPart[] {
    const { message, facts } = this.situation;
    const parts: ReplyPart[] = [];
    for (const piece of pieces) {
      if (typeof piece === 'string') {
        parts.push(authored(piece));
        continue;
      }
      const [first = authored(''), ...rest] = needs.includes(piece.name)
        ? echoed(givenValue(piece.name, this.match.captures, message, facts) ?? this.otherValue(piece.name))
        : this.fill(this.draw(this.match.rulebook.lists.get(piece.name)));
      parts.push(piece.isCapitalised && !first.entity ? { ...first, text: capitalise(first.text) } : first, ...rest);
    }
    return parts;
  }

  private otherValue(name: string): RichText {
    return ASKER_PLACEHOLDERS.includes(name)
      ? richTextOf(this.situation.asker ?? UNNAMED_ASKER)
      : (this.drawn[name] ?? []);
  }
}

/** Leaves spellings such as "iPhone", "node.js" and links as they are. */
function capitalise(text: string): string {
  return text.replace(/^\p{Ll}(?=[\p{Ll}'’-]*(?:[\s,]|[.!?]?$))/u, (letter) => letter.toUpperCase());
}
