import { randomBetween } from '../../common/random.js';
import { joined } from '../lists/items.js';
import { type DicePlan, type Kind, type Roll, type RollResult, text } from '../plan.js';
import { type Faces, includes, notationOf, UNBOUNDED } from './expression.js';
import { checkRolls } from './limits.js';
import { roll } from './rolling.js';

const targetOf = ({ from, to }: Faces): string => (to === UNBOUNDED ? `${from}` : `${to} or less`);
const unnamed = ({ expression, target }: Roll): string =>
  notationOf(expression) + (target ? ` vs ${targetOf(target)}` : '');
const repeats = (times: number): string => (times > 1 ? `${times}x ` : '');
const named = ({ name }: Pick<Roll, 'name'>, rest: string): ReturnType<typeof text> =>
  name ? text(name, ': ', rest) : text(rest);

/** Formats a result: "11 (rolled [5, 3] + 3), a success", or just "17" for one plain die. */
function formatResult(result: RollResult): ReturnType<typeof text> {
  const { total, unit, working, isSuccess } = result;
  const verdict = isSuccess === undefined ? '' : `, a ${isSuccess ? 'success' : 'failure'}`;
  return named(result, `${total}${unit}${working ? ` (rolled ${working})` : ''}${verdict}`);
}

export const dice: Kind<DicePlan> = {
  placeholder: () => 'draw.dice',
  describe: ({ rolls, times }) =>
    text(
      repeats(times),
      joined(
        rolls.map((each) => named(each, unnamed(each))),
        '; ',
      ),
    ),
  summarise: ({ rolls, times }) => text(repeats(times), [...new Set(rolls.map(unnamed))].join('; ')),
  check: ({ rolls, times }) =>
    checkRolls(
      rolls.map(({ expression }) => expression),
      times,
    ),
  perform({ rolls, times, thrown: earlier = [] }, random) {
    const thrown: number[] = [];
    const thrower = ({ from, to }: Faces): number => {
      const face = earlier[thrown.length] ?? randomBetween(from, to, random);
      thrown.push(face);
      return face;
    };
    const made = Array.from({ length: times }).flatMap(() =>
      rolls.map(({ expression, name, target }): RollResult => {
        const result = roll(expression, thrower);
        return { ...result, name, isSuccess: target && includes(target, result.total) };
      }),
    );
    const between = rolls.some(({ name, target }) => name || target) ? '; ' : ', then ';
    return {
      text: joined(made.map(formatResult), between),
      results: made.map(({ total }) => total),
      thrown,
      rolls: made,
    };
  },
};
