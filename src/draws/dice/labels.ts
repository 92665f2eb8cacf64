import type { DicePlan } from '../plan.js';
import { type Expression, notationOf } from './expression.js';
import { SKILLS } from './read.js';

const BARE_DICE = /^\d+d\d+(?: \[.*\])?$/;
const NAMES_A_CHECK = new RegExp(
  `\\b(?:${SKILLS}|initiative|saving throw|save|check|attack|damage)\\b(?= (?:to|for|against|vs|on|check|save)\\b|[:,#+]|$)`,
  'i',
);

/** Whether the roll has a modifier, a target, a skill or a save. A bare die may be deciding something real instead. */
export const isGameRoll = ({ rolls }: DicePlan, typed: string): boolean =>
  rolls.some(({ expression, target }) => target || !BARE_DICE.test(notationOf(expression))) ||
  NAMES_A_CHECK.test(typed);

/** The same rolls, with none of the asker's words. */
export const withoutLabels = (plan: DicePlan): DicePlan => ({
  ...plan,
  rolls: plan.rolls.map(({ expression, target }) => ({ expression: unlabelled(expression), target })),
});

function unlabelled(expression: Expression): Expression {
  if (expression.type === 'operation')
    return { ...expression, left: unlabelled(expression.left), right: unlabelled(expression.right) };
  const { label, ...rest } = expression;
  return 'inner' in rest ? { ...rest, inner: unlabelled(rest.inner) } : rest;
}
