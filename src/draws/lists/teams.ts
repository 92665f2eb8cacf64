import { shuffled } from '../../common/random.js';
import { NUMBER, numberFrom } from '../../english/words/numbers.js';
import type { RichText } from '../../text/parts.js';
import { plainText } from '../../text/parts.js';
import type { Draw, DrawKind, Drawn } from '../draw.js';
import { refused } from '../draw.js';
import type { Candidates } from './candidates.js';
import { inASentence, onLines, refuseIfTooMany } from './items.js';

const TEAMING = new RegExp(
  `\\b(?:(${NUMBER}) (?:\\w+ )?)?(teams|groups|pairs|pair (?:up|off|these|them)|sides|squads|rooms|tables|duos|buddy up|twos|threes|fours)\\b(?: of (${NUMBER}))?`,
  'i',
);
const MAKING_TEAMS =
  /\b(?:split|break|buddy|divide|make|create|form|put|sort|separate|group|pair|into|random|pick \w+ teams)\b|(?:^|, )(?:\w+ ){0,2}(?:teams|groups|pairs|rooms)\b/i;
const VERSUS = /\b(\d+)(?: ?vs? ?\1)+\b/i;
const NAMED = /(?:\bin |\binto |^)(\w+)(?: team)? (?:and|vs) (\w+) teams?\b/i;
const IN_PARTS = new RegExp(String.raw`\b(?:split|divide)\b.* in(?:to)? (?:half|(${NUMBER}))\W*$`, 'i');

/** "split a, b, c, d into two teams" */
export const teams: DrawKind = {
  name: 'teams',
  cue: /team|split|divide|groups|pair|sides|squads|rooms|tables|duos|buddy|twos|threes|fours|\dv/,
  read(request) {
    const list = request.list();
    const shape = list && shapeIn(list.lead);
    return shape && { ...(refuseIfTooMany(list.items.length) ?? dealing(list, shape)), usesList: 'arrange' };
  },
};

const SIZES: [RegExp, number][] = [
  [/^(?:pair|duo|buddy|twos)/i, 2],
  [/^threes/i, 3],
  [/^fours/i, 4],
];

interface Shape {
  count?: number | undefined;
  size?: number | undefined;
}

function shapeIn(lead: string): Shape | undefined {
  const versus = VERSUS.exec(lead);
  if (versus) return { count: versus[0].split(/v/i).length, size: Number(versus[1]) };
  const inParts = IN_PARTS.exec(lead);
  if (inParts || NAMED.test(lead)) return { count: numberFrom(inParts?.[1] ?? 'two') };
  const teaming = MAKING_TEAMS.test(lead) && TEAMING.exec(lead);
  if (!teaming) return undefined;
  const [, count, noun = '', size] = teaming;
  return {
    count: count ? numberFrom(count) : undefined,
    size: size ? numberFrom(size) : SIZES.find(([pattern]) => pattern.test(noun))?.[1],
  };
}

function dealing(
  { items, lead }: Candidates,
  { size, count = size ? Math.ceil(items.length / size) : 2 }: Shape,
): Draw {
  if (count < 1 || count > items.length) return refused(`${items.length} cannot make ${count} teams`);
  if (size && count !== Math.ceil(items.length / size))
    return refused(`${items.length} cannot make ${count} teams of ${size}`);
  const names = NAMED.exec(lead)?.slice(1) ?? [];
  return { perform: (random) => deal(shuffled(items, random), count, names) };
}

function deal(items: readonly RichText[], count: number, names: readonly string[]): Drawn {
  const hands = Array.from({ length: count }, (_, hand) => items.filter((_, index) => index % count === hand));
  return {
    text: onLines(hands.map(inASentence), (place) => `Team ${names[place - 1] ?? place}: `),
    results: hands.flat().map(plainText),
  };
}
