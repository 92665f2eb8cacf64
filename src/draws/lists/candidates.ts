import type { TypedList } from '../../english/questions/lists.js';
import { readList } from '../../english/questions/lists.js';
import { read } from '../../english/questions/reading.js';
import { saysUnavailable } from '../../english/questions/redoing.js';
import { textToScan } from '../../english/words/entities.js';
import { tokenize } from '../../english/words/tokenize.js';
import type { RichText } from '../../text/parts.js';
import { plainText } from '../../text/parts.js';
import { type Adjustment, REPEATS_ONLY_ONCE, unreadChange } from '../adjustment.js';
import type { Condition, Remark } from './conditions.js';
import { conditionsIn, without } from './conditions.js';
import { miscutItemOf, readNameRun } from './name-runs.js';
import { namedIn, wordsOf } from './naming.js';
import type { Pool } from './pools.js';
import { withoutRestated } from './restated.js';
import { readWeights } from './weights.js';

/** A list once all that was said about its items has been applied. */
export interface Candidates extends TypedList {
  /** In the items' order. Absent when all are equally likely. */
  weights?: number[] | undefined;
  /** Items that were given their place in an order. */
  first: RichText[];
  last: RichText[];
  /** Why nothing can be drawn from it. */
  problem?: string | undefined;
}

/** What a list depends on, beyond the message. */
export interface Known {
  pool?: Pool & { items: RichText[] };
  /** The asker's name, for "not me". */
  asker?: string | undefined;
  adjustment?: Adjustment | undefined;
}

const AN_ORDER =
  /\b(?:pick|choose|select|draw|shuffle|random\w*|nominate|order|split|divide|teams|groups|pair|assign)\b/i;
const MARKED_AWAY =
  /\((?:on |is |he's |she's )?(?:away|out|off|(?:off )?sick|ill|absent|busy|holiday|vacation|leave|ooo|pto)\b[^)]*\)$/i;
const THE_ASKER = /\b(?:me|myself|i(?= am|'m| can| did| went))\b/gi;
const NAME_BREAK = /, (?:and |not )?| and (?:not )?| n?or | & /i;

export function readCandidates(content: RichText, known: Known): Candidates | undefined {
  if (known.pool) return narrowed(known.pool, known.pool.conditions, known, true);
  const isOrder = AN_ORDER.test(textToScan(content));
  let conditions = conditionsIn(content, true);
  // What turns out to name no item was part of the list, or of the talk round it.
  while (conditions.length > 0) {
    const list = listIn(without(conditions, content));
    const real = conditions.filter((each) => list && isAbout(each, list.items, isOrder));
    if (list && real.length === conditions.length) return narrowed(list, real, known, isOrder);
    conditions = real;
  }
  const list = typedList(content);
  return list && narrowed(list, [], known, isOrder);
}

function typedList(content: RichText): TypedList | undefined {
  const list = readList(content);
  return list && !miscutItemOf(withoutRestated(list).list) ? list : (readNameRun(content) ?? list);
}

function listIn(content: RichText): TypedList | undefined {
  const list = typedList(content);
  const items = list ? [] : [...read(tokenize(content)).options];
  return list ?? (items.length > 0 ? { items, lead: '', before: [] } : undefined);
}

function isAbout({ phrase, effect, isCertain }: Condition, items: readonly RichText[], isOrder: boolean): boolean {
  if (isCertain || /^(?:me|myself)$/i.test(phrase)) return true;
  const names = readWeights(items, '')?.items ?? items;
  const isLoose = names.every((item) => /^\P{Ll}/u.test(plainText(item)));
  return namedIn(phrase, names, isLoose).length > 0 && (isOrder || effect.type !== 'unknown');
}

export function narrowed(typed: TypedList, said: readonly Remark[], known: Known, isOrder = false): Candidates {
  const { list, remarks } = known.pool ? { list: typed, remarks: [] } : withoutRestated(typed);
  const conditions = [...said, ...remarks];
  const weighed = known.pool ? undefined : readWeights(list.items, list.lead);
  const all = weighed?.items ?? list.items;
  const weights = new Map(all.map((item, place) => [item, weighed?.weights[place] ?? 1]));
  const named = (phrase: string): RichText[] =>
    namedIn(phrase.replace(THE_ASKER, `you ${known.asker ?? ''}`), all, true);
  const placed = (type: string): RichText[] =>
    conditions.flatMap(({ effect, phrase }) => (effect.type === type ? named(phrase) : []));
  for (const { effect, phrase } of conditions)
    if (effect.type === 'weight') for (const item of named(phrase).slice(0, 1)) weights.set(item, effect.weight);
  const leftOut = new Set([...placed('left-out'), ...(known.adjustment?.leftOut ?? []).flatMap(named)]);
  const present = all.filter(
    (item) => !leftOut.has(item) && weights.get(item) !== 0 && !MARKED_AWAY.test(textToScan(item)),
  );
  const items = notPassedOver(present, known.adjustment);
  const isEven = items.every((item) => weights.get(item) === 1);
  return {
    ...list,
    items,
    weights: isEven ? undefined : items.map((item) => weights.get(item) ?? 1),
    first: placed('first'),
    last: placed('last'),
    problem:
      items.length === 0
        ? 'that leaves nothing to choose from'
        : (miscutProblem(list, known) ?? problemWith(conditions, named, isOrder) ?? changeProblem(known, named)),
  };
}

/** "Something else" passes over the earlier picks, as many of the latest as still leaves enough to pick from. */
function notPassedOver(items: RichText[], { passedOver = [] }: Adjustment = {}): RichText[] {
  const needed = passedOver.at(-1)?.length ?? 0;
  for (const oldest of passedOver.keys()) {
    const gone = new Set(passedOver.slice(oldest).flat());
    const left = items.filter((item) => !gone.has(plainText(item)));
    if (left.length >= needed) return left;
  }
  return items;
}

function miscutProblem(list: TypedList, { pool }: Known): string | undefined {
  const item = pool ? undefined : miscutItemOf(list);
  return (
    item &&
    `I cannot tell whether “${plainText(item)}” is one of the options. Say what to do, then a colon, then the list`
  );
}

function changeProblem(
  { adjustment: { change, times } = {} }: Known,
  named: (phrase: string) => RichText[],
): string | undefined {
  if (times) return REPEATS_ONLY_ONCE;
  return change && !(saysUnavailable(wordsOf(change)) && named(change).length > 0) ? unreadChange(change) : undefined;
}

function problemWith(
  conditions: readonly Remark[],
  named: (phrase: string) => RichText[],
  isOrder: boolean,
): string | undefined {
  const unclear = conditions.find(
    ({ effect, phrase }) => isOrder && effect.type === 'unknown' && named(phrase).length > 0,
  );
  if (unclear) return `I cannot tell what to do about “${unclear.phrase.trim()}”`;
  const stranger = conditions
    .flatMap(({ isCertain, phrase }) => (isCertain ? phrase.split(NAME_BREAK) : []))
    .find((name) => named(name).length === 0 && !/^(?:me|myself|bots?|the bots?)$/i.test(name));
  return stranger && `I cannot tell which of them is “${stranger}”`;
}
