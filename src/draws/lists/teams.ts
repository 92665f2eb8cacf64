import { shuffled } from '../../common/random.js';
import { NUMBER, numberFrom } from '../../english/words/numbers.js';
import type { RichText } from '../../text/parts.js';
import { plainText } from '../../text/parts.js';
import type { Draw, DrawKind, Drawn } from '../draw.js';
import { refused } from '../draw.js';
import { inASentence, onLines, refuseIfTooLong } from './items.js';

const TEAMING = new RegExp(
  `\\b(?:(${NUMBER}) (?:\\w+ )?)?(teams|groups|pairs|pair up|sides|squads)\\b(?: of (${NUMBER}))?`,
  'i',
);
const MAKING_TEAMS =
  /\b(?:split|divide|make|create|form|put|sort|separate|group|pair|into|random|pick \w+ teams)\b|^(?:\w+ )?teams\b/i;

/** "split a, b, c, d into two teams" */
export const teams: DrawKind = {
  name: 'teams',
  cue: /teams|groups|pair|sides|squads/,
  read(request) {
    const list = request.list();
    const teaming = list && MAKING_TEAMS.test(list.lead) && TEAMING.exec(list.lead);
    if (!list || !teaming) return undefined;
    const { items } = list;
    const [, typedCount, noun = '', typedSize] = teaming;
    const size = typedSize ? numberFrom(typedSize) : /^pair/i.test(noun) ? 2 : undefined;
    const count = typedCount ? numberFrom(typedCount) : size ? Math.ceil(items.length / size) : 2;
    return { ...(refuseIfTooLong(list) ?? dealing(items, count)), usesList: 'arrange' };
  },
};

function dealing(items: readonly RichText[], count: number): Draw {
  if (count < 1 || count > items.length) return refused(`${items.length} cannot make ${count} teams`);
  return { perform: (random) => deal(shuffled(items, random), count) };
}

function deal(items: readonly RichText[], count: number): Drawn {
  const hands = Array.from({ length: count }, (_, hand) => items.filter((_, index) => index % count === hand));
  return { text: onLines(hands.map(inASentence), (place) => `Team ${place}: `), results: hands.flat().map(plainText) };
}
