import type { Throw } from '../plan.js';
import type { Dice, Expression, Faces, Operator } from './expression.js';
import { includes, isD20, partsOf } from './expression.js';
import { calculate, clamped, MAX_CHAIN_LENGTH } from './limits.js';

interface Rolled {
  total: number;
  text: string;
  /** The faces of the d20s that count towards the total. */
  d20s: number[];
}

/** Throws one die. */
type Thrower = (faces: Faces) => number;

interface Die {
  face: number;
  text: string;
}

const SIGNS: Record<Operator, string> = { '+': '+', '-': '-', '*': '×', '/': '÷' };

const NATURALS = [1, 20];

export function roll(expression: Expression, thrower: Thrower): Throw {
  const { total: signed, text, d20s } = evaluate(expression, thrower);
  // Adding 0 turns -0 into 0.
  const total = signed + 0;
  const working = text.replace(/^\(([^()]*)\)$/, '$1').replace(/^\[([^[]*)\]$/, '$1');
  const isDivided = partsOf(expression).some((part) => part.type === 'operation' && part.operator === '/');
  const isCount = expression.type === 'dice' && expression.successes;
  return {
    total,
    unit: isCount ? (total === 1 ? ' success' : ' successes') : '',
    working: working === String(total) && !isCount ? undefined : `${working}${isDivided ? ', rounded down' : ''}`,
    natural: d20s.length === 1 ? NATURALS.find((face) => face === d20s[0]) : undefined,
  };
}

function evaluate(expression: Expression, thrower: Thrower): Rolled {
  if (expression.type === 'operation') {
    const [left, right] = [evaluate(expression.left, thrower), evaluate(expression.right, thrower)];
    const { operator } = expression;
    return {
      total: calculate(left.total, operator, right.total),
      text: `${left.text} ${SIGNS[operator]} ${right.text}`,
      d20s: [...left.d20s, ...right.d20s],
    };
  }
  const label = expression.label ? ` ${expression.label}` : '';
  if (expression.type === 'number') return { total: expression.value, text: `${expression.value}${label}`, d20s: [] };
  const { total, text, d20s } =
    expression.type === 'dice' ? throwDice(expression, thrower) : evaluate(expression.inner, thrower);
  if (expression.type === 'negation') return { total: -total, text: `-${text}${label}`, d20s };
  const hasBrackets = expression.type === 'brackets' && expression.inner.type === 'operation';
  return { total, text: `${hasBrackets ? `(${text})` : text}${label}`, d20s };
}

function throwDice(dice: Dice, thrower: Thrower): Rolled {
  const throwOne = (): number => thrower(dice.faces);
  const thrown = Array.from({ length: dice.count }, throwOne).flatMap((face) => resolveDie(face, dice, throwOne));
  const dropped = droppedFrom(thrown, dice);
  const kept = thrown.filter((die) => !dropped.includes(die));
  const { successes, failures } = dice;
  const scoreOf = ({ face }: Die): number =>
    successes ? (includes(successes, face) ? 1 : includes(failures, face) ? -1 : 0) : face;
  const mark = (die: Die): string => (successes ? ['✗', '', '✓'][scoreOf(die) + 1] : '') ?? '';
  const drops = dropped.length > 0 ? `, dropped ${dropped.map(({ text }) => text).join(', ')}` : '';
  return {
    total: kept.reduce((sum, die) => sum + scoreOf(die), 0),
    text: `[${kept.map((die) => die.text + mark(die)).join(', ')}${drops}]`,
    d20s:
      isD20(dice) && !successes ? kept.map(({ face, text }) => (dice.clamp ? Number.parseInt(text, 10) : face)) : [],
  };
}

/**
 * Applies explosions, rerolls and clamping to one die. Shown as "6!, 2" if it explodes, and "1→4" if it is replaced.
 */
function resolveDie(first: number, { explodes, rerolls, clamp }: Dice, throwOne: () => number): Die[] {
  const faces = [first];
  let face = first;
  while (includes(explodes ?? rerolls, face) && faces.length < (rerolls?.isOnce ? 2 : MAX_CHAIN_LENGTH)) {
    face = throwOne();
    faces.push(face);
  }
  if (explodes)
    return faces.map((each, place) => ({ face: each, text: `${each}${place < faces.length - 1 ? '!' : ''}` }));
  if (clamped(face, clamp) !== face) faces.push(clamped(face, clamp));
  return [{ face: clamped(face, clamp), text: faces.join('→') }];
}

function droppedFrom(thrown: readonly Die[], { keeps, dropsLowest = 0, dropsHighest = 0 }: Dice): Die[] {
  const ascending = thrown.toSorted((a, b) => a.face - b.face);
  const spare = keeps ? thrown.length - keeps.count : 0;
  const [low, high] = keeps ? (keeps.end === 'highest' ? [spare, 0] : [0, spare]) : [dropsLowest, dropsHighest];
  return [...ascending.slice(0, low), ...ascending.slice(ascending.length - high)];
}
