// Saving, changing and showing rolls and lists.

import { checkInlineRolls, hasInlineRoll } from '../draws/dice/inline.js';
import { readSavedDraw } from '../draws/dice/read.js';
import { describe, prepareDraw } from '../draws/kinds.js';
import { joinWithAnd, MAX_ITEMS, TOO_MANY } from '../draws/lists/items.js';
import { distinct, indexByName, wordsOf } from '../draws/lists/naming.js';
import { itemsIn, listFromSaved } from '../draws/lists/saved.js';
import { Refusal, text } from '../draws/plan.js';
import type { RichText } from '../text/parts.js';
import { plainText, richTextOf } from '../text/parts.js';
import { isLive, listNamed, titleOf, withItems, writeLists } from './lists.js';
import { type Edit, isTheAsker, type Report, requireAsker, requireItem, type Saved, textReport } from './report.js';
import type { SavedRequest } from './requests.js';
import { MAX_LISTS, named, replacing, type SavedList } from './shelf.js';
import { itemsWithStatus, TURN_EDITS } from './turn-edits.js';

const LIMITS = { rolls: 50, rollLength: 200, itemLength: 200, nameLength: 32 };
/** Enough for the longest list of ordinary names, with their ids. */
const MAX_LIST_JSON_LENGTH = 20_000;

/** The report for the first request that applies to a saved roll or list. A `Refusal` becomes a report too. */
export function handleSavedRequests(requests: readonly SavedRequest[], saved: Saved): Report | undefined {
  try {
    return requests.reduce<Report | undefined>((report, each) => report ?? EDITS[each.verb](each, saved), undefined);
  } catch (error) {
    if (error instanceof Refusal) return { ...textReport('Nothing was changed: ', error.reason, '.'), isRefusal: true };
    throw error;
  }
}

const EDITS: Record<SavedRequest['verb'], Edit> = {
  ...TURN_EDITS,

  save({ name, value, role }, saved) {
    const items = distinct(itemsIn(value));
    const isRoll = isARoll(value, items);
    if (role || (!isRoll && items.length < 2)) return undefined;
    if (name.length > LIMITS.nameLength || readSavedDraw(richTextOf(name), false))
      throw new Refusal(`a name has ${LIMITS.nameLength} letters at most, and is not dice itself`);
    return isRoll ? saveRoll(name, value, saved) : saveList(name, withAsker([], items, saved), saved);
  },

  add: ({ name, value }, saved) =>
    editList(name, saved, (items) => {
      if (addsToAList(value, saved)) throw new Refusal('that looks like two changes. Say one at a time');
      return withAsker(items, itemsIn(value), saved);
    }),

  remove: ({ name, value }, saved) =>
    editList(name, saved, (items) => {
      const removed = itemsIn(value).map((typed) => requireItem(items, typed, saved));
      if (items.every((item) => removed.includes(item)))
        throw new Refusal(`that would empty ${name}. Say “delete ${name}” for that`);
      return items.filter((item) => !removed.includes(item));
    }),

  /** If a roll and a list share the name, the user's roll is deleted. */
  delete({ name }, { rolls, lists, now }) {
    const [roll, list] = [named(rolls, name), listNamed(lists, name)];
    if (roll)
      return { ...textReport(`Deleted your roll ${name}. It was ${roll.roll}.`), write: replacing(rolls, name) };
    if (!list) return undefined;
    const title = titleOf(list);
    const report = textReport(
      'Deleted the list ',
      title,
      '. It was ',
      joinWithAnd(list.items),
      '. “undo ',
      title,
      '” brings it back.',
    );
    return { ...report, write: writeLists(lists, [withItems(list, [])], now) };
  },

  show({ name }, { rolls, lists, now }) {
    const [roll, list] = [named(rolls, name), listNamed(lists, name)];
    return list
      ? textReport('The list ', titleOf(list), ' has ', itemsWithStatus(list, now), '.')
      : roll && textReport(`Your roll ${name} is ${roll.roll}.`);
  },

  index({ name }, { rolls, lists }) {
    if (name === 'rolls') {
      const lines = rolls.entries.map((each) => `\n${each.name}: ${each.roll}`);
      return lines.length > 0
        ? textReport('Your rolls:', ...lines)
        : textReport('You have no rolls. Try “save fireball as 8d6”.');
    }
    const lines = lists.entries.filter(isLive).map((each) => text('\n', titleOf(each), ` (${each.items.length})`));
    return lines.length > 0
      ? textReport('Lists here:', ...lines)
      : textReport('There are no lists here. Try “save hosts as Ann, Bo, Cy”.');
  },
};

/** "d20 to hit, 2d6 damage" is a roll. "2d4 goblins, an ogre" and "1-3 rats, 4 d6 wolves" are lists. */
function isARoll(value: RichText, items: readonly RichText[]): boolean {
  const [first = []] = items;
  if (
    !readSavedDraw(first) ||
    hasInlineRoll(plainText(value)) ||
    (items.length > 1 && /^\d+[-–:]\d*\W/.test(plainText(first)))
  )
    return false;
  if (readSavedDraw(value)?.plan.kind === 'refused') return items.length < 3;
  return items.length < 2 || !/\p{L}s$/u.test(plainText(first).replace(/\b\d+s$|dice$| x\d+$/, ''));
}

/** "add Bo to hosts and Cy to judges" is parsed with "Bo to hosts and Cy" as the items. */
function addsToAList(value: RichText, { lists }: Saved): boolean {
  const spaced = (words: string): string => ` ${wordsOf(words).join(' ')} `;
  const typed = spaced(plainText(value)).replace(/ (?:to|on|in|into)(?: the| our| my)?(?= )/g, ' to');
  return lists.entries.some((list) => isLive(list) && typed.includes(spaced(`to ${list.name}`)));
}

/** Appends `added`, replacing "me" with the asker unless their name is already listed. */
function withAsker(items: readonly RichText[], added: readonly RichText[], saved: Saved): RichText[] {
  const isListed = (): boolean => indexByName(items)(requireAsker(saved)).length > 0;
  return distinct([
    ...items,
    ...added.flatMap((item) => (!isTheAsker(item) ? [item] : isListed() ? [] : [requireAsker(saved)])),
  ]);
}

function saveRoll(name: string, value: RichText, { rolls }: Saved): Report | undefined {
  const read = readSavedDraw(value);
  const draw = read && prepareDraw(read);
  if (!draw) return undefined;
  if (draw.plan.kind === 'refused') throw new Refusal(draw.plan.reason);
  const roll = plainText(text(describe(draw.plan), draw.label.length > 0 ? text(' # ', draw.label) : ''));
  const old = named(rolls, name);
  if (roll.length > LIMITS.rollLength) throw new Refusal(`a saved roll has ${LIMITS.rollLength} characters at most`);
  if (!old && rolls.entries.length >= LIMITS.rolls)
    throw new Refusal(`you have ${LIMITS.rolls} rolls, which is the most. Delete one first`);
  const report = textReport(`Saved ${name} as ${roll}.${old ? ` It was ${old.roll}.` : ''} Say “roll ${name}”.`);
  return { ...report, write: replacing(rolls, name, { name, roll }) };
}

function saveList(name: string, items: RichText[], saved: Saved): Report {
  const old = listNamed(saved.lists, name);
  if (!old && saved.lists.entries.filter(isLive).length >= MAX_LISTS)
    throw new Refusal(`this channel has ${MAX_LISTS} lists, which is the most. Delete one first`);
  const isTable = listFromSaved(items).weights || items.some((item) => hasInlineRoll(plainText(item)));
  const hint = isTable ? ` Say “roll on ${name}”.` : ` Say “pick from ${name}” or “next from ${name}”.`;
  const was = old ? text(' It was ', joinWithAnd(old.items), `, which “undo ${name}” brings back.`) : hint;
  const report = textReport(`Saved ${name} as `, joinWithAnd(items), '.', was);
  return storeList(old ?? { name, items: [], turns: [] }, items, report, saved);
}

function editList(name: string, saved: Saved, edit: (items: RichText[]) => RichText[]): Report | undefined {
  const list = listNamed(saved.lists, name);
  if (!list) return undefined;
  if (list.role) throw new Refusal('the turns of ', titleOf(list), ' follow its members, so change those');
  const items = edit(list.items);
  const kept = list.items.find((item) => items.includes(item)) ?? [];
  const shownIn = (all: RichText[]): string => plainText(listFromSaved(all).items[all.indexOf(kept)] ?? []);
  // The ranges would become part of the entries' text.
  if (items.length > 1 && shownIn(items) !== shownIn(list.items) && shownIn(items) === plainText(kept))
    throw new Refusal(
      `the entries of ${name} have ranges, which must follow on from one another. Write one as “7: a sword”, or save the whole table again`,
    );
  return storeList(list, items, textReport(`The list ${name} now has `, joinWithAnd(items), '.'), saved);
}

function storeList(list: SavedList, items: RichText[], report: Report, { lists, now }: Saved): Report {
  if (items.length > MAX_ITEMS) throw new Refusal(TOO_MANY);
  if (JSON.stringify(items).length > MAX_LIST_JSON_LENGTH)
    throw new Refusal('that list is too long to keep. Shorten its items, or use fewer');
  if (items.some((item) => plainText(item).length > LIMITS.itemLength))
    throw new Refusal(`an item has ${LIMITS.itemLength} characters at most`);
  for (const item of listFromSaved(items).items) checkInlineRolls(plainText(item));
  return { ...report, write: writeLists(lists, [withItems(list, items)], now) };
}
