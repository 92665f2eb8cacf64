import { readSavedDraw } from '../draws/dice/read.js';
import { describe, prepared } from '../draws/kinds.js';
import { inASentence, MAX_ITEMS, TOO_MANY } from '../draws/lists/items.js';
import { distinct, indexByName, keyOf } from '../draws/lists/naming.js';
import { itemsIn } from '../draws/lists/saved.js';
import { type Piece, text } from '../draws/plan.js';
import type { RichText } from '../text/parts.js';
import { plainText, richTextOf } from '../text/parts.js';
import type { SavedRequest } from './requests.js';
import { MAX_LISTS, named, replacing, type SavedList, type SavedRoll, type Shelf, type Write } from './shelf.js';

const LIMITS = { rolls: 50, rollLength: 200, itemLength: 80, nameLength: 32 };
/** Enough for the longest list of ordinary names, with their ids. */
const MAX_LIST_BYTES = 20_000;

export interface Saved {
  rolls: Shelf<SavedRoll>;
  lists: Shelf<SavedList>;
}

/** What is to be done, or why it is not. It holds users' words, so all of it is an echo. */
export interface Report {
  text: RichText;
  isRefusal?: boolean;
  write?: Write;
}

const said = (...pieces: Piece[]): Report => ({ text: text(...pieces) });
const refusal = (...pieces: Piece[]): Report => ({ ...said('Nothing was changed: ', ...pieces, '.'), isRefusal: true });

/** Each gives undefined where the words turn out to be about something else: "show me the money". */
export const EDITS: Record<SavedRequest['verb'], (request: SavedRequest, saved: Saved) => Report | undefined> = {
  save({ name, value }, saved) {
    const items = distinct(itemsIn(value));
    // "2d4 goblins, an ogre" is a list, and "d20 to hit, 2d6 damage" a roll.
    const isRoll =
      readSavedDraw(items[0] ?? []) !== undefined &&
      (readSavedDraw(value)?.plan.kind === 'refused'
        ? items.length < 3
        : items.length < 2 || !/\p{L}s$/u.test(plainText(items[0] ?? []).replace(/\b\d+s$|dice$/, '')));
    if (!isRoll && items.length < 2) return undefined;
    if (name.length > LIMITS.nameLength || readSavedDraw(richTextOf(name), false))
      return refusal(`a name has ${LIMITS.nameLength} letters at most, and is not dice itself`);
    return isRoll ? saveRoll(name, value, saved) : saveList(name, items, saved);
  },

  add: ({ name, value }, saved) => editList(name, saved, (items) => distinct([...items, ...itemsIn(value)])),

  remove: ({ name, value }, saved) =>
    editList(name, saved, (items) => {
      const matching = indexByName(items);
      const missing = itemsIn(value).find((typed) => matching(typed).length !== 1);
      if (missing) return refusal('I cannot tell which of ', inASentence(items), ' is “', missing, '”');
      const gone = itemsIn(value).flatMap(matching);
      const left = items.filter((item) => !gone.includes(item));
      return left.length > 0 ? left : refusal(`that would empty ${name}. Say “delete ${name}” for that`);
    }),

  /** Where both have the name, the speaker's own goes first. */
  delete({ name }, { rolls, lists }) {
    const [roll, list] = [named(rolls, name), named(lists, name)];
    if (roll) return { ...said(`Deleted your roll ${name}. It was ${roll.roll}.`), write: replacing(rolls, name) };
    return (
      list && {
        ...said(`Deleted the list ${name}. It was `, inASentence(list.items), '.'),
        write: replacing(lists, name),
      }
    );
  },

  show({ name }, { rolls, lists }) {
    const [roll, list] = [named(rolls, name), named(lists, name)];
    return list
      ? said(`The list ${name} has `, inASentence(list.items), '.')
      : roll && said(`Your roll ${name} is ${roll.roll}.`);
  },

  index({ name }, { rolls, lists }) {
    if (name === 'rolls') {
      const lines = rolls.entries.map((each) => `\n${each.name}: ${each.roll}`);
      return lines.length > 0 ? said('Your rolls:', ...lines) : said('You have no rolls. Try “save fireball as 8d6”.');
    }
    const lines = lists.entries.map((each) => `\n${each.name} (${each.items.length})`);
    return lines.length > 0
      ? said('Lists here:', ...lines)
      : said('There are no lists here. Try “save hosts as Ann, Bo, Cy”.');
  },
};

function saveRoll(name: string, value: RichText, { rolls }: Saved): Report | undefined {
  const read = readSavedDraw(value);
  const draw = read && prepared(read);
  if (!draw || draw.plan.kind === 'refused')
    return draw?.plan.kind === 'refused' ? refusal(draw.plan.reason) : undefined;
  const roll = plainText(text(describe(draw.plan), draw.label.length > 0 ? text(' # ', draw.label) : ''));
  const old = named(rolls, name);
  if (roll.length > LIMITS.rollLength) return refusal(`a saved roll has ${LIMITS.rollLength} characters at most`);
  if (!old && rolls.entries.length >= LIMITS.rolls)
    return refusal(`you have ${LIMITS.rolls} rolls, which is the most. Delete one first`);
  const report = said(`Saved ${name} as ${roll}.${old ? ` It was ${old.roll}.` : ''} Say “roll ${name}”.`);
  return { ...report, write: replacing(rolls, name, { name, roll }) };
}

function saveList(name: string, items: RichText[], { lists }: Saved): Report {
  const old = named(lists, name);
  if (!old && lists.entries.length >= MAX_LISTS)
    return refusal(`this channel has ${MAX_LISTS} lists, which is the most. Delete one first`);
  const was = old ? [' It was ', inASentence(old.items), '.'] : [];
  const report = said(
    `Saved ${name} as `,
    inASentence(items),
    '.',
    ...was,
    ` Say “pick from ${name}” or “next from ${name}”.`,
  );
  return withItems(lists, old ?? { name, items: [], turns: [] }, items, report);
}

function editList(
  name: string,
  { lists }: Saved,
  edit: (items: RichText[]) => RichText[] | Report,
): Report | undefined {
  const list = named(lists, name);
  const items = list && edit(list.items);
  if (!list || !Array.isArray(items)) return items as Report | undefined;
  return withItems(lists, list, items, said(`The list ${name} now has `, inASentence(items), '.'));
}

/** Those who stay keep their place in the turns. */
function withItems(lists: Shelf<SavedList>, list: SavedList, items: RichText[], report: Report): Report {
  if (items.length > MAX_ITEMS || JSON.stringify(items).length > MAX_LIST_BYTES) return refusal(TOO_MANY);
  if (items.some((item) => plainText(item).length > LIMITS.itemLength))
    return refusal(`an item has ${LIMITS.itemLength} characters at most`);
  const turns = list.turns.filter((key) => items.some((item) => keyOf(item) === key));
  return { ...report, write: replacing(lists, list.name, { ...list, items, turns }) };
}
