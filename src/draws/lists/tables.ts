import { gate } from '../grammar/leftovers.js';
import type { Reader } from '../grammar/reader.js';
import { phrase } from '../grammar/scanner.js';
import type { Draw } from '../plan.js';
import { savedList } from './sources.js';

const TIMES = String.raw`(?<times>\d+) times`;
const ROLL_ON = phrase(`roll(?: ${TIMES})? on`);
const AFTER_THE_NAME = phrase(TIMES, 'for|privately|secretly|please|[.,!?]+|#\\S*');

/** "roll on loot", "roll twice on the encounters table" */
export const readTableRoll: Reader = (scanner) => {
  const verb = scanner.order(ROLL_ON);
  if (!verb) return undefined;
  const read = (): Draw | undefined => {
    const after = scanner.search(AFTER_THE_NAME, verb.end);
    const name = { start: verb.end, end: after?.start ?? scanner.length };
    const words = scanner.in(name);
    if (words.length === 0 || words.some(({ type }) => type !== 'word')) return undefined;
    scanner.use({ start: verb.start, end: after?.groups.times ? after.end : name.end });
    const count = Number(verb.groups.times ?? after?.groups.times ?? 1);
    const list = { items: [], sources: [savedList(scanner, name)], without: [] };
    return {
      plan: { kind: 'pick', count, mayRepeat: true, isTable: true, list },
      // "Roll on the floor" is a draw only if such a list is saved.
      standing: words[0]?.role && words.at(-1)?.word !== 'table' ? 'tentative' : 'order',
      ...gate(scanner, { core: name }),
    };
  };
  return { at: verb.start, read };
};
