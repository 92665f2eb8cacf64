// What the engine adds to any pack's help, from what this place can do.

import { ROLL } from '../draws/kinds.js';
import { authored, type Reply } from '../reply/reply.js';
import type { Config } from './config.js';
import type { Resources } from './context.js';
import { topicsInHelp } from './topics.js';

const DRAWS = 'I also roll and pick: "roll 2d6+3", "pick 2 of a, b, c", "next from hosts" for a saved list.';
const RAFFLES = 'With others here: "raffle a mug, ends in 2 hours", "pick someone", "secret santa @Ann @Bo @Cy".';

/** `isPacks` is whether the help so far is the pack's, which lists its own draws. */
export function moreHelp({ rulebooks }: Config, { members, isShared }: Resources, isPacks: boolean): Reply {
  const showsDraws = rulebooks.some(({ rules }) =>
    rules.some(({ needs }) => needs.includes(ROLL) || needs.includes('draw.dice')),
  );
  const lines = [showsDraws && !isPacks && DRAWS, showsDraws && members && isShared && RAFFLES];
  return [...lines.flatMap((line) => (line ? authored(`\n${line}`) : [])), ...topicsInHelp(rulebooks)];
}
