import { randomBetween } from '../../common/random.js';
import { joined } from '../lists/items.js';
import { type DicePlan, type Kind, type Roll, text } from '../plan.js';
import { type Faces, includes, notationOf, UNBOUNDED } from './expression.js';
import { checkRolls } from './limits.js';
import { roll } from './rolling.js';

const targetOf = ({ from, to }: Faces): string => (to === UNBOUNDED ? `${from}` : `${to} or less`);
const unnamed = ({ expression, target }: Roll): string =>
  notationOf(expression) + (target ? ` vs ${targetOf(target)}` : '');
const repeats = (times: number): string => (times > 1 ? `${times}x ` : '');
const named = ({ name }: Roll, rest: string): ReturnType<typeof text> => (name ? text(name, ': ', rest) : text(rest));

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
      rolls.map((each) => {
        const { total, text } = roll(each.expression, thrower);
        const verdict = each.target ? `, a ${includes(each.target, total) ? 'success' : 'failure'}` : '';
        return { total, shown: named(each, text + verdict) };
      }),
    );
    const between = rolls.some(({ name, target }) => name || target) ? '; ' : ', then ';
    return {
      text: joined(
        made.map(({ shown }) => shown),
        between,
      ),
      results: made.map(({ total }) => total),
      thrown,
    };
  },
};
