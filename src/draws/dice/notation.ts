import type { Dice, Expression, Faces, Operator } from './expression.js';
import { RollRefused, unreadable } from './expression.js';

const MOST_NESTED = 20;
const SIDES_OF_A_PERCENTAGE = 100;
const FATE: Faces = { from: -1, to: 1 };

const COMPARISON = String.raw`(?:<=|>=|<|>|=) ?-?\d+`;
const DICE = /(\d*)d(\d+|%|f(?!or))/iy;
const WHOLE_NUMBER = /\d+(?![.,]?\d)/y;
const BRACKETED_LABEL = / ?\[([^[\]]*\p{L}[^[\]]*)\]/uy;
/** The "slashing" of "1d8+3 slashing + 2d6 fire", but not the "with a" of "d20 with a -2". */
const LABEL_WITHIN = / (?!(?:x|and|at|but|with) )(\p{L}+(?: \p{L}+){0,2})(?= ?\+ ?[\d(]| ?\+ ?d\d| -\d)/uy;
const ADDING = / ?([+-]) ?/y;
const MULTIPLYING = / ?([*/]|x(?! ?\p{L}{2})) ?/iuy;

/** Each thing that can follow dice, and what it does to them. */
const MODIFIERS: [RegExp, (dice: Dice, typed: string[]) => Partial<Dice>][] = [
  [/ ?k([hl]?)(\d+|\b)/iy, (_, [end, count]) => ({ keeps: { end: endOf(end), count: Number(count || 1) } })],
  [/ ?dh(\d+|\b)|-h\b/iy, (_, [count]) => ({ dropsHighest: Number(count || 1) })],
  [/(?: ?dl|d(?=\d))(\d+|\b)|-l\b/iy, (_, [count]) => ({ dropsLowest: Number(count || 1) })],
  [
    /(![!p])/iy,
    (_, [typed = '']) => {
      throw unreadable(typed);
    },
  ],
  [
    new RegExp(String.raw`!(${COMPARISON}|\d+)?`, 'iy'),
    ({ faces }, [typed]) => ({ explodes: facesOf(typed ?? `${faces.to}`) }),
  ],
  [
    new RegExp(String.raw` ?r(o|r)?(${COMPARISON}|\d+|\b)`, 'iy'),
    ({ faces }, [kind = '', typed]) => ({ rerolls: { ...facesOf(typed || `${faces.from}`), isOnce: /o/i.test(kind) } }),
  ],
  [/ ?min?(\d+)/iy, (_, [least]) => ({ clamp: { from: Number(least), to: Infinity } })],
  [/ ?max?(\d+)/iy, (_, [most]) => ({ clamp: { from: -Infinity, to: Number(most) } })],
  [new RegExp(` ?(${COMPARISON})`, 'y'), (_, [typed = '']) => ({ successes: facesOf(typed) })],
  [new RegExp(String.raw`f(${COMPARISON}|\d+)`, 'iy'), (_, [typed = '']) => ({ failures: facesOf(typed) })],
];

const endOf = (letter = ''): 'lowest' | 'highest' => (letter.toLowerCase() === 'l' ? 'lowest' : 'highest');

function facesOf(comparison: string): Faces {
  const value = Number(comparison.replace(/[<>= ]/g, ''));
  const margin = comparison.includes('=') ? 0 : 1;
  if (comparison.startsWith('>')) return { from: value + margin, to: Infinity };
  return comparison.startsWith('<') ? { from: -Infinity, to: value - margin } : { from: value, to: value };
}

/** Reads as much notation as there is from `start`. The caller judges what follows it. */
export function readNotation(text: string, start: number): { expression: Expression; end: number } | undefined {
  const parser = new Parser(text, start);
  const expression = parser.sum(0);
  return expression && { expression, end: parser.place };
}

class Parser {
  private hasDice = false;

  constructor(
    private readonly text: string,
    public place: number,
  ) {}

  sum(depth: number): Expression | undefined {
    return this.chain(ADDING, () => this.chain(MULTIPLYING, () => this.labelled(depth)));
  }

  private chain(operators: RegExp, operand: () => Expression | undefined): Expression | undefined {
    let left = operand();
    while (left) {
      const before = this.place;
      const [typed] = this.take(operators) ?? [];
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
    const [label] = this.take(BRACKETED_LABEL) ?? (this.hasDice ? this.take(LABEL_WITHIN) : undefined) ?? [];
    return label === undefined ? factor : { ...factor, label };
  }

  private factor(depth: number): Expression | undefined {
    if (depth > MOST_NESTED) throw new RollRefused(`brackets go ${MOST_NESTED} deep at most`);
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
    this.hasDice = true;
    const start = this.place;
    for (const [pattern, change] of MODIFIERS) {
      const typed = this.take(pattern);
      if (!typed) continue;
      const changes = change(dice, typed);
      if (Object.keys(changes).some((key) => key in dice)) throw unreadable(this.text.slice(start, this.place));
      return this.modified({ ...dice, ...changes });
    }
    return dice;
  }

  /** The pattern's groups, if it matches here. */
  private take(pattern: RegExp): string[] | undefined {
    pattern.lastIndex = this.place;
    const found = pattern.exec(this.text);
    if (found) this.place = pattern.lastIndex;
    return found?.slice(1);
  }
}

function sidesOf(typed: string): Faces {
  if (typed.toLowerCase() === 'f') return FATE;
  return { from: 1, to: typed === '%' ? SIDES_OF_A_PERCENTAGE : Number(typed) };
}
