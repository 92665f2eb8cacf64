import { Refusal } from '../plan.js';
import type { Dice, Expression, Faces, Operator } from './expression.js';
import { facesOf, isD20, UNBOUNDED } from './expression.js';

const MAX_DEPTH = 20;
const PERCENTILE_SIDES = 100;
const FATE: Faces = { from: -1, to: 1 };

const COMPARISON = String.raw`(?:<=|>=|<|>|=) ?-?\d+`;
const DICE = /(\d*)d(\d+|%|f(?![a-z]{2}(?!\d)))/iy;
/** The 2 of "d20 + 2 d6" counts the dice after it. */
const WHOLE_NUMBER = /(?!(?<= )\d+ d\d)\d+(?![.,]?\d)/y;
const BRACKETED_LABEL = / ?\[((?=[^[\]]{0,80}\p{L})[^[\]]{1,80})\]/uy;
const ADDING = / ?([+-]) ?/y;
/** "x" means repeat, not multiply, after a bonus or a d20, or when it and one digit end the message. */
const MULTIPLYING = / ?([*/]|(?<![+-] ?\d{1,9} ?)x(?! ?\p{L}{2}| ?\d(?:[.!?]*$|,| separate))) ?/iuy;
const MULTIPLYING_A_D20 = / ?([*/]) ?/y;

/** Each modifier's pattern, and the fields that it sets. */
const MODIFIERS: [RegExp, (dice: Dice, typed: string[]) => Partial<Dice>][] = [
  [/ ?k([hl]?)(\d+|\b)/iy, (_, [end, count]) => ({ keeps: { end: endOf(end), count: Number(count || 1) } })],
  [/ ?dh(\d+|\b)|-h\b/iy, (_, [count]) => ({ dropsHighest: Number(count || 1) })],
  [/(?: ?dl|d(?=\d)| d(?=1\b))(\d+|\b)|-l\b/iy, (_, [count]) => ({ dropsLowest: Number(count || 1) })],
  [
    new RegExp(String.raw`(?:!(?![!p])| ?e(?=\d|$| ))(${COMPARISON}|\d+)?`, 'iy'),
    ({ faces }, [typed]) => ({ explodes: facesOf(typed ?? `${faces.to}`) }),
  ],
  [
    new RegExp(String.raw` ?r(o|r)?(${COMPARISON}|\d+|\b)`, 'iy'),
    ({ faces }, [kind = '', typed]) => ({ rerolls: { ...facesOf(typed || `${faces.from}`), isOnce: /o/i.test(kind) } }),
  ],
  [/ ?min?(\d+)/iy, (_, [least]) => ({ clamp: { from: Number(least), to: UNBOUNDED } })],
  [/ ?max?(\d+)/iy, (_, [most]) => ({ clamp: { from: -UNBOUNDED, to: Number(most) } })],
  [new RegExp(` ?(${COMPARISON})`, 'y'), (_, [typed = '']) => ({ successes: facesOf(typed) })],
  [new RegExp(String.raw`f(${COMPARISON}|\d+)`, 'iy'), (_, [typed = '']) => ({ failures: facesOf(typed) })],
];

const endOf = (letter = ''): 'lowest' | 'highest' => (letter.toLowerCase() === 'l' ? 'lowest' : 'highest');

/** Parses the longest notation from `start`. The caller validates what follows it. */
export function readNotation(text: string, start: number): { expression: Expression; end: number } | undefined {
  const parser = new Parser(text, start);
  const expression = parser.sum(0);
  return expression && { expression, end: parser.place };
}

class Parser {
  private hasD20 = false;

  constructor(
    private readonly text: string,
    public place: number,
  ) {}

  sum(depth: number): Expression | undefined {
    return this.chain(
      () => ADDING,
      () =>
        this.chain(
          () => (this.hasD20 ? MULTIPLYING_A_D20 : MULTIPLYING),
          () => this.labelled(depth),
        ),
    );
  }

  private chain(operators: () => RegExp, operand: () => Expression | undefined): Expression | undefined {
    let left = operand();
    while (left) {
      const before = this.place;
      const [typed] = this.take(operators()) ?? [];
      const right = typed === undefined ? undefined : operand();
      if (!typed || !right) {
        this.place = before;
        break;
      }
      left = { type: 'operation', operator: typed.replace(/x/i, '*') as Operator, left, right };
    }
    return left;
  }

  private labelled(depth: number): Expression | undefined {
    const factor = this.factor(depth);
    if (!factor || factor.type === 'operation') return factor;
    const [label] = this.take(BRACKETED_LABEL) ?? [];
    return label === undefined ? factor : { ...factor, label };
  }

  private factor(depth: number): Expression | undefined {
    if (depth > MAX_DEPTH) throw new Refusal(`brackets go ${MAX_DEPTH} deep at most`);
    if (this.take(/-/y)) {
      const inner = this.factor(depth + 1);
      return inner && { type: 'negation', inner };
    }
    if (this.take(/\( ?/y)) {
      const inner = this.sum(depth + 1);
      return inner && this.take(/ ?\)/y) && { type: 'brackets', inner };
    }
    const [count, sides] = this.take(DICE) ?? [];
    if (sides) return this.modified({ type: 'dice', count: Number(count || 1), faces: sidesOf(sides) });
    const start = this.place;
    return this.take(WHOLE_NUMBER) && { type: 'number', value: Number(this.text.slice(start, this.place)) };
  }

  private modified(dice: Dice): Dice {
    this.hasD20 ||= isD20(dice);
    const start = this.place;
    for (const [pattern, change] of MODIFIERS) {
      const typed = this.take(pattern);
      if (!typed) continue;
      const changes = change(dice, typed);
      if (Object.keys(changes).every((key) => !(key in dice))) return this.modified({ ...dice, ...changes });
      this.place = start;
    }
    return dice;
  }

  /** If the pattern matches here, advances past it and returns its groups. */
  private take(pattern: RegExp): string[] | undefined {
    pattern.lastIndex = this.place;
    const found = pattern.exec(this.text);
    if (found) this.place = pattern.lastIndex;
    return found?.slice(1);
  }
}

function sidesOf(typed: string): Faces {
  if (typed.toLowerCase() === 'f') return FATE;
  return { from: 1, to: typed === '%' ? PERCENTILE_SIDES : Number(typed) };
}
