import type { Dice, Expression, Faces, Operator } from './expression.js';
import { includes, partsOf } from './expression.js';
import { calculate, clamped, LONGEST_CHAIN } from './limits.js';

interface Rolled {
  total: number;
  text: string;
}

/** Throws one die. */
type Thrower = (faces: Faces) => number;

interface Die {
  face: number;
  text: string;
}

const SIGNS: Record<Operator, string> = { '+': '+', '-': '-', '*': '×', '/': '÷' };

/** "11 (rolled [5, 3] + 3)", or just "17" for one plain die. */
export function roll(expression: Expression, thrower: Thrower): Rolled {
  const { total: signed, text } = evaluate(expression, thrower);
  // Never -0.
  const total = signed + 0;
  const working = text.replace(/^\(([^()]*)\)$/, '$1').replace(/^\[([^[]*)\]$/, '$1');
  const isDivided = partsOf(expression).some((part) => part.type === 'operation' && part.operator === '/');
  const isCount = expression.type === 'dice' && expression.successes;
  const noun = isCount ? (total === 1 ? ' success' : ' successes') : '';
  if (working === String(total) && !isCount) return { total, text: working };
  return { total, text: `${total}${noun} (rolled ${working}${isDivided ? ', rounded down' : ''})` };
}

function evaluate(expression: Expression, thrower: Thrower): Rolled {
  if (expression.type === 'operation') {
    const [left, right] = [evaluate(expression.left, thrower), evaluate(expression.right, thrower)];
    const { operator } = expression;
    return {
      total: calculate(left.total, operator, right.total),
      text: `${left.text} ${SIGNS[operator]} ${right.text}`,
    };
  }
  const label = expression.label ? ` ${expression.label}` : '';
  if (expression.type === 'number') return { total: expression.value, text: `${expression.value}${label}` };
  const { total, text } =
    expression.type === 'dice' ? throwDice(expression, thrower) : evaluate(expression.inner, thrower);
  if (expression.type === 'negation') return { total: -total, text: `-${text}${label}` };
  const hasBrackets = expression.type === 'brackets' && expression.inner.type === 'operation';
  return { total, text: `${hasBrackets ? `(${text})` : text}${label}` };
}

function throwDice(dice: Dice, thrower: Thrower): Rolled {
  const throwOne = (): number => thrower(dice.faces);
  const thrown = Array.from({ length: dice.count }, throwOne).flatMap((face) => followUp(face, dice, throwOne));
  const dropped = droppedFrom(thrown, dice);
  const kept = thrown.filter((die) => !dropped.includes(die));
  const { successes, failures } = dice;
  const worth = ({ face }: Die): number =>
    successes ? (includes(successes, face) ? 1 : includes(failures, face) ? -1 : 0) : face;
  const mark = (die: Die): string => (successes ? ['✗', '', '✓'][worth(die) + 1] : '') ?? '';
  const drops = dropped.length > 0 ? `, dropped ${dropped.map(({ text }) => text).join(', ')}` : '';
  return {
    total: kept.reduce((sum, die) => sum + worth(die), 0),
    text: `[${kept.map((die) => die.text + mark(die)).join(', ')}${drops}]`,
  };
}

/** What comes of one die: "6!, 2" when it explodes, and "1→4" when it is replaced. */
function followUp(first: number, { explodes, rerolls, clamp }: Dice, throwOne: () => number): Die[] {
  const faces = [first];
  let face = first;
  while (includes(explodes ?? rerolls, face) && faces.length < (rerolls?.isOnce ? 2 : LONGEST_CHAIN)) {
    face = throwOne();
    faces.push(face);
  }
  if (explodes)
    return faces.map((each, place) => ({ face: each, text: `${each}${place < faces.length - 1 ? '!' : ''}` }));
  if (clamped(face, clamp) !== face) faces.push(clamped(face, clamp));
  return [{ face: clamped(face, clamp), text: faces.join('→') }];
}

function droppedFrom(thrown: readonly Die[], { keeps, dropsLowest = 0, dropsHighest = 0 }: Dice): Die[] {
  const rising = thrown.toSorted((a, b) => a.face - b.face);
  const spare = keeps ? thrown.length - keeps.count : 0;
  const [low, high] = keeps ? (keeps.end === 'highest' ? [spare, 0] : [0, spare]) : [dropsLowest, dropsHighest];
  return [...rising.slice(0, low), ...rising.slice(rising.length - high)];
}
