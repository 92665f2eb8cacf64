import { Refusal } from '../plan.js';
import type { Dice, Expression, Faces } from './expression.js';
import { diceIn } from './expression.js';

export const MAX_DICE = 100;
const MAX_SIDES = 1_000_000;
/** The largest share of a die's faces that may explode or be rerolled. More would give very long chains. */
const MAX_RETHROW_SHARE = 0.9;
/** The limit on expected throws, including explosions and rerolls. */
const MAX_THROWS = 300;
/** The most throws of one die. Within the limits above, the chance of reaching it is under 1 in 10^45. */
export const MAX_CHAIN_LENGTH = 1000;

/** Throws unless every roll can be made, and its total is exact. */
export function checkRolls(rolls: readonly Expression[], times: number): void {
  const dice = rolls.flatMap(diceIn);
  for (const each of dice) checkDice(each);
  const sumOf = (size: (dice: Dice) => number): number => times * dice.reduce((sum, each) => sum + size(each), 0);
  if (times < 1) throw new Refusal('a roll is made at least once');
  if (sumOf(({ count }) => count) > MAX_DICE) throw new Refusal(`a roll can have ${MAX_DICE} dice at most`);
  if (sumOf((each) => each.count / (1 - rethrowShare(each))) > MAX_THROWS)
    throw new Refusal('those dice would be thrown again too often');
  for (const roll of rolls) boundsOf(roll);
}

function checkDice(dice: Dice): void {
  const { count, faces, keeps, dropsLowest = 0, dropsHighest = 0, explodes, rerolls, clamp } = dice;
  const dropped = dropsLowest + dropsHighest;
  if (count < 1 || faces.to < 1) throw new Refusal('a roll needs a die, and a die needs a side');
  if (faces.to > MAX_SIDES) throw new Refusal(`a die has ${MAX_SIDES.toLocaleString('en')} sides at most`);
  if (keeps && dropped > 0) throw new Refusal('a roll can keep dice or drop them, but not both');
  if (keeps && (keeps.count < 1 || keeps.count > count))
    throw new Refusal(`${keeps.count} cannot be kept from ${count}`);
  if (dropped >= count) throw new Refusal(`dropping ${dropped} of ${count} leaves no dice`);
  if ([explodes, rerolls, clamp].filter(Boolean).length > 1)
    throw new Refusal('tables differ on how explosions, rerolls and minimums combine, so I do one at a time');
  if (dice.failures && !dice.successes) throw new Refusal('failures can be counted only against successes');
  if (rethrowShare(dice) > MAX_RETHROW_SHARE) throw new Refusal('that roll might never end');
}

function rethrowShare({ faces, explodes, rerolls }: Dice): number {
  const again = explodes ?? (rerolls?.isOnce ? undefined : rerolls);
  const shared = again ? Math.min(again.to, faces.to) - Math.max(again.from, faces.from) + 1 : 0;
  return Math.max(0, shared) / (faces.to - faces.from + 1);
}

/** Bounds on the total. Throws a `Refusal` if it could exceed the safe integer range. */
function boundsOf(expression: Expression): Faces {
  const ends = extremesOf(expression);
  if (!ends.every((end) => Math.abs(end) <= Number.MAX_SAFE_INTEGER))
    throw new Refusal('that total could be too large to count exactly');
  return { from: Math.min(...ends), to: Math.max(...ends) };
}

function extremesOf(expression: Expression): number[] {
  if (expression.type === 'number') return [expression.value];
  if (expression.type === 'dice') return extremesOfDice(expression);
  if (expression.type !== 'operation')
    return Object.values(boundsOf(expression.inner)).map((end) => (expression.type === 'negation' ? -end : end));
  const [left, right] = [boundsOf(expression.left), boundsOf(expression.right)];
  if (expression.operator === '/' && right.from <= 0 && right.to >= 0)
    throw new Refusal('that roll could divide by zero');
  return Object.values(left).flatMap((a) => Object.values(right).map((b) => calculate(a, expression.operator, b)));
}

function extremesOfDice({ count, faces, explodes, clamp, successes }: Dice): number[] {
  const most = count * (explodes ? MAX_CHAIN_LENGTH : 1);
  if (successes) return [-most, most];
  return Object.values(faces).flatMap((face) => [clamped(face, clamp), most * clamped(face, clamp)]);
}

export const clamped = (face: number, clamp: Faces | undefined): number =>
  clamp ? Math.min(clamp.to, Math.max(clamp.from, face)) : face;

export function calculate(left: number, operator: string, right: number): number {
  if (operator === '+') return left + right;
  if (operator === '-') return left - right;
  return operator === '*' ? left * right : Math.floor(left / right);
}
