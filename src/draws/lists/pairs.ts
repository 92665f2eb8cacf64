import type { Random } from '../../common/random.js';
import { randomIndex, shuffled } from '../../common/random.js';
import { itemsIn } from '../../english/questions/lists.js';
import { saysUnavailable } from '../../english/questions/redoing.js';
import { sliceRichText, textToScan } from '../../english/words/entities.js';
import { ROLES } from '../../english/words/function-words.js';
import type { RichText } from '../../text/parts.js';
import { plainText, richTextOf } from '../../text/parts.js';
import { REPEATS_ONLY_ONCE } from '../adjustment.js';
import type { Draw, DrawKind, Drawn, DrawRequest } from '../draw.js';
import { refused } from '../draw.js';
import type { Candidates } from './candidates.js';
import { onLines, refuseIfTooMany } from './items.js';
import { nameRunsIn } from './name-runs.js';
import { distinct, namedIn, wordsOf } from './naming.js';
import { pickDistinct } from './picks.js';

const ASSIGNING =
  /\b(?:assign|match(?: up)?|pair(?: up)?|deal(?: out)?|hand(?: out)?|distribute|allocate|divide|split|give)(?: each of)? (.+?) (?:to|with|among|between|a different \w+ from):? $/di;
const NAMING_PARTS =
  /^(?:.*?\b(?:pick|choose|select|draw|need|want)(?: me| us)? )?(.+ and .+?)(?: for [^,:]+?)?(?: (?:from|out of|among|of):?|:) ?$/di;
const PART = String.raw`\p{L}[\p{L}-]*(?: (?!(?:and|one|an?|out|from)\b)\p{L}+)?`;
const MORE_PARTS = `(?:(?:, an?|,? and an?|,? (?:and )?one) ${PART})+`;
/** "one primary one backup:", or "… pick a host and a scribe" */
const ONE_OF_EACH_PART = new RegExp(
  String.raw`(?:\bone|(?<=pick |choose |need )an?) ${PART}${MORE_PARTS}(?=(?: out of| from)?\W*$)`,
  'iu',
);
/** "primary and backup for the weekend:" */
const BARE_PARTS =
  /^(?:pick |choose )?(\p{Ll}+(?: \p{Ll}+)?) and (\p{Ll}+(?: \p{Ll}+)??)(?: for [^:]+)?(?::| from| out of)/u;
const OPENS_A_PART = /(?:^|,? (?:and )?)(?:an?|one) /i;
const PAIRING = /\b(?:assign|match|pair|each|give everyone|who \w+ what)\b/;
/** What may follow the second of two lists. Anything else could change the draw. */
const CLOSING =
  /^(?:[\s\]).,!]|randomly|at random|assign|pair|match|them|up|one each|please)*(?:for \p{L}+ \p{L}+)?$/iu;
const ONE_OF = /^(?:an?|one|1|the) /i;
const NAMED_LIST =
  /(?<=^|[.;?\n] ?| and |choose |pick )(?:an? )?(\p{L}[\p{L} ]{1,20}?)(?:: | \(|(?<=^\p{L}+|\. \p{L}+) )([^.;:()\n]+,[^.;:()\n]+)/dgu;
const OF_EACH = /\b(?:one|1) (?:of|from) each\b|\b(?:pick|choose) an? [\w ]+ \(.*\) and an? /i;

/** "assign dishes, bins to Ann, Bo", "pick a host and a scribe from …", "secret santa for …" */
export const pairs: DrawKind = {
  name: 'pairs',
  cue: /assign|match|pair|deal|hand|distribute|allocate|divide|split|give|santa|each| and |one |who \w+ what/,
  read(request) {
    const ofTwoLists = fromNamedLists(request) ?? fromTwoRuns(request);
    const ofOne = ofTwoLists ? undefined : fromOneList(request.list());
    return ofTwoLists ?? (ofOne && { ...ofOne, usesList: 'arrange' });
  },
};

function fromOneList(list: Candidates | undefined): Draw | undefined {
  if (!list) return undefined;
  const tooMany = refuseIfTooMany(list.items.length);
  if (/secret santa|gift exchange/i.test(list.lead)) return tooMany ?? inACircle(distinct(list.items));
  const before = textToScan(list.before);
  const itemsAt = (found: RegExpExecArray | null): RichText[] =>
    found?.indices?.[1] ? itemsIn(sliceRichText(list.before, ...found.indices[1])) : [];
  const tasks = itemsAt(ASSIGNING.exec(before));
  if (tasks.length > 1) return list.weights ? casting(tasks, list) : sharing(tasks, list.items);
  const [counted] = ONE_OF_EACH_PART.exec(list.lead || before) ?? [];
  if (counted) return casting(counted.split(OPENS_A_PART).filter(Boolean).map(richTextOf), list);
  const bare = BARE_PARTS.exec(before)?.slice(1) ?? [];
  if (bare.length > 0 && !wordsOf(bare.join(' ')).some((word) => ROLES.has(word)))
    return casting(bare.map(richTextOf), list);
  const parts = itemsAt(NAMING_PARTS.exec(before));
  const isCasting = /pick|choose|select|draw|need|want|winner|^(?:an?|one) /i.test(before);
  if (parts.length < 2 || !isCasting || parts.some((part) => plainText(part).split(' ').length > WORDS_IN_A_PART))
    return undefined;
  if (parts.some((part) => SEVERAL.test(plainText(part))))
    return refused('each part takes one pick, so name it once for each');
  return casting(
    parts.map((part) => sliceRichText(part, ONE_OF.exec(textToScan(part))?.[0].length ?? 0, Infinity)),
    list,
  );
}

const WORDS_IN_A_PART = 3;
const SEVERAL = /^(?:[2-9]|two|three|four|five) /i;

/** "race: elf, dwarf; class: bard, monk. one of each", "mentors: Mo, Nat. mentees: Oli, Pam. pair them" */
function fromNamedLists({ text, content }: DrawRequest): Draw | undefined {
  const isOfEach = OF_EACH.test(text);
  if (!isOfEach && !(PAIRING.test(text) && /\b(?:them|these)\b|:.*:/s.test(text))) return undefined;
  const lists = [...textToScan(content).matchAll(NAMED_LIST)].map(({ indices }) => ({
    name: sliceRichText(content, ...(indices?.[1] ?? [0, 0])),
    items: itemsIn(sliceRichText(content, ...(indices?.[2] ?? [0, 0]))),
  }));
  const [left, right, third] = lists;
  if (!left || !right) return undefined;
  if (!isOfEach) return third ? refused('I can pair two lists at a time') : sharing(left.items, right.items);
  const pickEach = (random: Random): RichText[] =>
    lists.map(({ items }) => items[randomIndex(items.length, random)] ?? []);
  const names = lists.map(({ name }) =>
    sliceRichText(name, /^(?:choose|pick) an? /i.exec(textToScan(name))?.[0].length ?? 0, Infinity),
  );
  return { perform: (random) => sideBySide(names, pickEach(random)) };
}

/** "give each of Ann, Bo a different one of France, Japan" */
function fromTwoRuns({ text, content }: DrawRequest): Draw | undefined {
  const [left, right, third] = PAIRING.test(text) ? nameRunsIn(content) : [];
  if (!left || !right || third || !CLOSING.test(text.slice(right.end))) return undefined;
  const around = text.slice(0, left.start) + text.slice(left.end, right.start);
  return /[,?\d]/.test(around) || saysUnavailable(wordsOf(around)) ? undefined : sharing(left.items, right.items);
}

/** A different item for each part. */
function casting(parts: readonly RichText[], list: Candidates): Draw {
  const size = distinct(list.items).length;
  if (parts.length > size) return refused(`${parts.length} parts cannot be filled from ${size}`);
  return { perform: (random) => sideBySide(parts, pickDistinct(list, parts.length, random)) };
}

/** Nobody gets a second task before everyone has one. */
function sharing(tasks: readonly RichText[], people: readonly RichText[]): Draw {
  if (tasks.length === 0 || people.length === 0) return refused('that leaves nothing to pair');
  return {
    again({ leftOut = [], times }) {
      if (times) return refused(REPEATS_ONLY_ONCE);
      const staying = (items: readonly RichText[]): RichText[] =>
        items.filter((item) => !leftOut.some((phrase) => namedIn(phrase, items, false).includes(item)));
      return sharing(staying(tasks), staying(people));
    },
    perform(random) {
      const queue = shuffled(people, random);
      const shares = tasks.map((_, place) => queue[place % queue.length] ?? []);
      return sideBySide(tasks, shuffled(shares, random));
    },
  };
}

/** Each gives to the next in a random circle, so nobody has themselves. */
function inACircle(people: readonly RichText[]): Draw {
  if (people.length < 2) return refused('an exchange needs two people');
  return {
    perform(random) {
      const circle = shuffled(people, random);
      return sideBySide(
        people,
        people.map((giver) => circle[(circle.indexOf(giver) + 1) % circle.length] ?? []),
      );
    },
  };
}

function sideBySide(left: readonly RichText[], right: readonly RichText[]): Drawn {
  const lines = left.map((item, place) => [...item, { text: ' → ' }, ...(right[place] ?? [])]);
  return { text: onLines(lines, () => ''), results: right.map(plainText) };
}
