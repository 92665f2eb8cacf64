import type { Random } from '../../common/random.js';
import { weightedIndex } from '../../common/random.js';
import { NUMBER, numberFrom } from '../../english/words/numbers.js';
import type { RichText } from '../../text/parts.js';
import { plainText } from '../../text/parts.js';
import type { Draw, DrawKind } from '../draw.js';
import { refused } from '../draw.js';
import type { Candidates } from './candidates.js';
import { inASentence, refuseIfTooMany } from './items.js';
import { distinct } from './naming.js';

const ASKING_FOR = String.raw`\b(?:pick|choose|select|draw|need|give me|which|^any)(?: me| us| any| the top| the best)? ?`;
const A_COUNT = String.raw`(${NUMBER})(?![\d/v%]|:\d)|a (?:couple|pair)`;
const UP_TO_THE_LIST = String.raw`(?: of |(?: \w+){0,2}(?:s:| from| out of| among))`;
/** "2 winners from" and "grab two of" count wherever they stand, but not "for the 2 of us". */
const BEFORE_THE_LIST = String.raw`(?<=\s)(?<!\b(?:the|these|those|for|at|in|of|to) )(?=${NUMBER}${UP_TO_THE_LIST})`;
const SEVERAL = new RegExp(`(?:${ASKING_FOR}|^|${BEFORE_THE_LIST})(?:${A_COUNT})`, 'i');
const ASKED_FOR_SEVERAL = new RegExp(`${ASKING_FOR}(?:${A_COUNT})`, 'i');
const ALL_BUT = new RegExp(`\\ball but (${NUMBER})`, 'i');
const MAY_REPEAT = /(?:repeats|duplicates) (?:ok|okay|allowed|fine)/i;
const ARRANGES = /\b(?:split|divide|pair|assign|distribute|each)\b/i;
const ASKS_FOR_ONE = /\b(?:one|1|someone|who|which|what)\b/i;
const SHARES_OUT = /\bgets? (?:them|these|those)\b/i;
/** No other draw has made sense of it, and one pick is not what it asks for. */
const asksForMore = (lead: string): boolean =>
  SHARES_OUT.test(lead) || (ARRANGES.test(lead) && !ASKS_FOR_ONE.test(lead));
const UNREAD =
  'I cannot tell what to do with that list. I can pick from it, shuffle it, make teams, or pair it with another';

/** "pick 2 of a, b, c". One pick is no draw, but the `{pick}` of any choice. */
export const picks: DrawKind = {
  name: 'picks',
  cue: /random|pick|choose|select|draw|need|give me|which|split|divide|pair|assign|distribute|each|gets? th|(?:of|from|among):? |s: /,
  read(request) {
    const list = request.list();
    const draw = list && pickingAsAsked(list);
    return draw && { ...draw, usesList: 'choose' };
  },
};

function pickingAsAsked(list: Candidates): Draw | undefined {
  const count = countAsked(list);
  if (count === 1) return asksForMore(list.lead || plainText(list.before)) ? refused(UNREAD) : undefined;
  if (MAY_REPEAT.test(list.lead)) return refused('my picks are all different. Pick one, and say “again” for each more');
  return refuseIfTooMany(count) ?? picking(list, count);
}

function countAsked({ lead, before, items }: Candidates): number {
  const [, spared] = ALL_BUT.exec(lead) ?? [];
  if (spared) return items.length - numberFrom(spared);
  if (/\bhalf of\b/i.test(lead)) return items.length / 2;
  const several = SEVERAL.exec(lead) ?? ASKED_FOR_SEVERAL.exec(plainText(before));
  return several ? numberFrom(several[1] ?? 'two') : 1;
}

function picking(list: Candidates, count: number): Draw {
  const size = distinct(list.items).length;
  if (count < 1 || count > size || !Number.isInteger(count)) return refused(`${count} cannot be picked from ${size}`);
  return {
    perform(random) {
      const picked = pickDistinct(list, count, random);
      return { text: inASentence(picked), results: picked.map(plainText) };
    },
  };
}

export function pickDistinct({ items, weights }: Candidates, count: number, random: Random): RichText[] {
  const open = distinct(items);
  const chances = open.map((item) => weights?.[items.indexOf(item)] ?? 1);
  return Array.from({ length: count }).flatMap(() => {
    const place = weightedIndex(chances, random);
    chances.splice(place, 1);
    return open.splice(place, 1);
  });
}
