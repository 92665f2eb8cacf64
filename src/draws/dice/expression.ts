/** An inclusive range of faces or totals, such as ">=8". */
export interface Faces {
  from: number;
  to: number;
}

/** Dice of one kind, thrown together. */
export interface Dice {
  type: 'dice';
  count: number;
  /** A Fate die runs from -1 to 1. */
  faces: Faces;
  label?: string;
  explodes?: Faces;
  rerolls?: Faces & { isOnce: boolean };
  /** A face outside this range is clamped to it. */
  clamp?: Faces;
  keeps?: { end: 'lowest' | 'highest'; count: number };
  dropsLowest?: number;
  dropsHighest?: number;
  successes?: Faces;
  failures?: Faces;
}

export type Operator = '+' | '-' | '*' | '/';

export type Expression =
  | Dice
  | { type: 'number'; value: number; label?: string }
  | { type: 'brackets' | 'negation'; inner: Expression; label?: string }
  | { type: 'operation'; operator: Operator; left: Expression; right: Expression };

/** The bound of an open-ended range. It is finite because plans are stored as JSON. */
export const UNBOUNDED = Number.MAX_SAFE_INTEGER;

/** The faces that ">=8", "<3" or "6" names. */
export function facesOf(comparison: string): Faces {
  const value = Number(comparison.replace(/[<>= ]/g, ''));
  const margin = comparison.includes('=') ? 0 : 1;
  if (comparison.startsWith('>')) return { from: value + margin, to: UNBOUNDED };
  return comparison.startsWith('<') ? { from: -UNBOUNDED, to: value - margin } : { from: value, to: value };
}

export const includes = (faces: Faces | undefined, face: number): boolean =>
  faces !== undefined && face >= faces.from && face <= faces.to;

/** Every node of the expression, in pre-order. */
export function partsOf(expression: Expression, parts: Expression[] = []): Expression[] {
  parts.push(expression);
  if (expression.type === 'operation') return partsOf(expression.right, partsOf(expression.left, parts));
  return 'inner' in expression ? partsOf(expression.inner, parts) : parts;
}

export function diceIn(expression: Expression): Dice[] {
  return partsOf(expression).filter((part) => part.type === 'dice');
}

/** Applies the operator to the whole of `left`. */
export function operation(left: Expression, operator: Operator, right: Expression): Expression {
  const needsBrackets = left.type === 'operation' && '*/'.includes(operator);
  return { type: 'operation', operator, left: needsBrackets ? { type: 'brackets', inner: left } : left, right };
}

export function plus(expression: Expression, bonus: number): Expression {
  return operation(expression, bonus < 0 ? '-' : '+', { type: 'number', value: Math.abs(bonus) });
}

/** Removes constant terms: "d20+5+d4" becomes "d20+d4". */
export function withoutBonus(expression: Expression): Expression {
  if (expression.type === 'brackets') return { ...expression, inner: withoutBonus(expression.inner) };
  if (expression.type !== 'operation' || !'+-'.includes(expression.operator)) return expression;
  const { left, right, operator } = expression;
  if (right.type === 'number') return withoutBonus(left);
  return left.type === 'number' && operator === '+' ? right : { ...expression, left: withoutBonus(left) };
}

/** A copy with each of its dice changed. */
export function mapDice(expression: Expression, change: (dice: Dice) => Dice): Expression {
  if (expression.type === 'dice') return change(expression);
  if (expression.type === 'operation')
    return { ...expression, left: mapDice(expression.left, change), right: mapDice(expression.right, change) };
  return 'inner' in expression ? { ...expression, inner: mapDice(expression.inner, change) } : expression;
}

export const isD20 = ({ faces }: Dice): boolean => faces.to === 20;

const comparisonOf = ({ from, to }: Faces): string =>
  to === UNBOUNDED ? `>=${from}` : from === to ? `=${to}` : `<=${to}`;

export function notationOf(expression: Expression): string {
  if (expression.type === 'operation')
    return notationOf(expression.left) + expression.operator + notationOf(expression.right);
  const label = expression.label ? ` [${expression.label}]` : '';
  if (expression.type === 'dice') return notationOfDice(expression) + label;
  if (expression.type === 'number') return expression.value + label;
  const inner = notationOf(expression.inner);
  return (expression.type === 'negation' ? `-${inner}` : `(${inner})`) + label;
}

function notationOfDice(dice: Dice): string {
  const { count, faces, clamp, rerolls, explodes, keeps, dropsLowest, dropsHighest, successes, failures } = dice;
  const isPlainExplosion = explodes?.from === faces.to && explodes.to === faces.to && !successes;
  const pieces = [
    `${count}d${faces.from < 0 ? 'F' : faces.to}`,
    clamp && (clamp.to === UNBOUNDED ? `min${clamp.from}` : `max${clamp.to}`),
    rerolls && `${rerolls.isOnce ? 'ro' : 'r'}${comparisonOf(rerolls).replace(/^=(?!-)/, '')}`,
    explodes && `!${isPlainExplosion ? '' : comparisonOf(explodes)}`,
    keeps && `k${keeps.end[0]}${keeps.count}`,
    dropsLowest && `dl${dropsLowest}`,
    dropsHighest && `dh${dropsHighest}`,
    successes && comparisonOf(successes),
    failures && `f${comparisonOf(failures)}`,
  ];
  return pieces.filter(Boolean).join('');
}
