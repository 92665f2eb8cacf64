/** Which faces count, as in ">=8". */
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
  /** A face outside it counts as the nearer end. */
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

/** Thrown while a roll is read. Its message completes "Alas, …". */
export class RollRefused extends Error {}

const MOST_QUOTED = 30;

export function unreadable(part: string): RollRefused {
  return new RollRefused(`I cannot read “${part.trim().slice(0, MOST_QUOTED)}” in that roll`);
}

export const includes = (faces: Faces | undefined, face: number): boolean =>
  faces !== undefined && face >= faces.from && face <= faces.to;

/** The expression and all that is inside it. */
export function partsOf(expression: Expression): Expression[] {
  if (expression.type === 'operation') return [expression, ...partsOf(expression.left), ...partsOf(expression.right)];
  return 'inner' in expression ? [expression, ...partsOf(expression.inner)] : [expression];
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

/** "d20+5+d4" as "d20+d4". */
export function withoutBonus(expression: Expression): Expression {
  if (expression.type === 'brackets') return { ...expression, inner: withoutBonus(expression.inner) };
  if (expression.type !== 'operation' || !'+-'.includes(expression.operator)) return expression;
  const { left, right, operator } = expression;
  if (right.type === 'number') return withoutBonus(left);
  return left.type === 'number' && operator === '+' ? right : { ...expression, left: withoutBonus(left) };
}

/** With its one d20 thrown twice, keeping the higher or the lower. */
export function withAdvantage(expression: Expression, end: 'lowest' | 'highest'): Expression {
  const copy = structuredClone(expression);
  const [check, another] = diceIn(copy).filter(({ faces }) => faces.to === 20);
  if (!check || another || (check.keeps?.count ?? check.count) !== 1)
    throw new RollRefused('advantage needs a roll with one d20');
  Object.assign(check, { count: 2, keeps: { end, count: 1 } });
  return copy;
}
