// Fills a plan's list with members and saved items, and resolves names to items.

import { plainText, type RichText, richTextOf } from '../../text/parts.js';
import { type List, type ListPlan, Refusal } from '../plan.js';
import { MAX_ITEMS, presentItems, TOO_MANY } from './items.js';
import { distinct, indexByName } from './naming.js';
import { ASKER } from './remarks.js';
import { listFromSaved } from './saved.js';

/** Data from outside the message that is needed to fill a list. */
export interface Known {
  /** The members of all the list's sources. */
  members?: readonly RichText[] | undefined;
  /** `members` has only as many as the pick needs, chosen at random. */
  isSample?: boolean;
  /** The items of the saved list that it names, if there is one. */
  saved?: readonly RichText[] | undefined;
  /** The asker's name, for "not me". */
  asker?: string | undefined;
}

export const namesTheAsker = ({ without }: List): boolean =>
  without.some((name) => plainText(name) === plainText(ASKER));

/** Throws a `Refusal` for a name that is not in the list, or a list that has nothing left. */
export function filled(plan: ListPlan, known: Known): ListPlan {
  const list = withItems(plan.list, known);
  const parts = plan.kind === 'pairs' ? plan.parts : [];
  const named = indexByName([...list.items, ...parts]);
  const itemsFor = (names: readonly RichText[]): RichText[] =>
    names.flatMap((name) => {
      if (plainText(name) === plainText(ASKER)) return [...named(name), ...named(richTextOf(known.asker ?? ''))];
      if (named(name).length > 0 || /^(?:the )?bots?$/i.test(plainText(name))) return named(name);
      throw new Refusal('I cannot tell which of them is “', name, '”');
    });
  const excluded = new Set(itemsFor(list.without));
  const narrowed = { ...list, without: list.items.filter((item) => excluded.has(item)) };
  const isPresent = (item: RichText): boolean => !excluded.has(item);
  const size = presentItems(narrowed).length;
  if (size === 0) throw new Refusal('that leaves nothing to choose from');
  if (size > MAX_ITEMS && (plan.kind !== 'pick' || list.sources.length === 0) && plan.kind !== 'pairs')
    throw new Refusal(TOO_MANY);
  switch (plan.kind) {
    case 'pick':
      return {
        kind: 'pick',
        count: plan.count,
        mayRepeat: plan.mayRepeat,
        ...(plan.isTable && { isTable: true }),
        list: withoutPassedOver(narrowed, plan.passedOver ?? [], plan.count),
      };
    case 'order':
      return {
        ...plan,
        list: narrowed,
        first: distinct(itemsFor(plan.first)).filter(isPresent),
        last: distinct(itemsFor(plan.last)).filter(isPresent),
      };
    case 'exchange':
      return { ...plan, list: narrowed, apart: plan.apart.map(itemsFor) };
    case 'pairs':
      return { ...plan, list: narrowed, parts: parts.filter(isPresent) };
    default:
      return { ...plan, list: narrowed };
  }
}

function withItems(list: List, { members = [], saved, isSample }: Known): List {
  const [source] = list.sources;
  if (source?.type !== 'saved')
    return source ? { ...list, items: distinct([...members, ...list.items]), ...(isSample && { isSample }) } : list;
  if (saved) return { ...list, ...listFromSaved(saved) };
  if (list.items.length > 1) return { ...list, sources: [] };
  throw new Refusal(
    `there is no list called ${source.name} here. Save one first, as in “save ${source.name} as Ann, Bo, Cy”`,
  );
}

/** For "something else": excludes as many of the most recent picks as possible while leaving `needed` items. */
function withoutPassedOver(list: List, passedOver: readonly string[][], needed: number): List {
  for (const oldest of passedOver.keys()) {
    const excluded = new Set(passedOver.slice(oldest).flat());
    const narrowed = {
      ...list,
      without: list.items.filter((item) => list.without.includes(item) || excluded.has(plainText(item))),
    };
    if (presentItems(narrowed).length >= needed) return narrowed;
  }
  return list;
}
