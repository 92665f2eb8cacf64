import type { Steps } from '../common/steps.js';
import { A_DIE } from '../draws/dice/terms.js';
import { withDiceSpelt } from '../draws/dice/wording.js';
import { inASentence, MAX_ITEMS, TOO_MANY } from '../draws/lists/items.js';
import { distinct, keyOf, namedIn } from '../draws/lists/naming.js';
import { itemsIn } from '../english/questions/lists.js';
import { readMessage } from '../message.js';
import type { RichText } from '../text/parts.js';
import { plainText, richTextOf } from '../text/parts.js';
import type { SavedRequest } from './requests.js';
import type { Saved, SavedList } from './shelf.js';
import { MAX_LISTS } from './shelf.js';

const LIMITS = { rolls: 50, rollLength: 200, itemLength: 80, nameLength: 32 };
/** Enough for the longest list of ordinary names, with their ids. */
const MAX_LIST_BYTES = 20_000;

/** What was done, or why it was not. It holds users' words, so all of it is an echo. */
export interface Report {
  text: RichText;
  isRefusal?: boolean;
}

const said = (...pieces: (string | RichText)[]): Report => ({
  text: pieces.flatMap((piece) => (typeof piece === 'string' ? richTextOf(piece) : piece)),
});
const refusal = (...pieces: (string | RichText)[]): Report => ({
  ...said('Nothing was changed: ', ...pieces, '.'),
  isRefusal: true,
});
const named = <Entry extends { name: string }>(entries: Entry[], name: string): Entry | undefined =>
  entries.find((entry) => entry.name === name);

/** Each gives undefined where the words turn out to be about something else: "show me the money". */
export const EDITS: Record<SavedRequest['verb'], (request: SavedRequest, saved: Saved) => Steps<Report | undefined>> = {
  *save({ name, value }, saved) {
    const items = distinct(itemsIn(value));
    const isRoll = A_DIE.test(withDiceSpelt(plainText(items[0] ?? [])));
    if (!isRoll && items.length < 2) return undefined;
    if (name.length > LIMITS.nameLength || A_DIE.test(name) || /^(?:an? )?dic?e$/.test(name))
      return refusal(`a name has ${LIMITS.nameLength} letters at most, and is not dice itself`);
    return yield* isRoll
      ? saveRoll(name, plainText(value).replace(/^roll /i, ''), saved)
      : saveList(name, items, saved);
  },

  add: ({ name, value }, saved) => editList(name, saved, (items) => distinct([...items, ...itemsIn(value)])),

  remove: ({ name, value }, saved) =>
    editList(name, saved, (items) => {
      const gone = itemsIn(value).map((typed) => ({ typed, found: matching(typed, items) }));
      const missing = gone.find(({ found }) => found.length !== 1);
      if (missing) return refusal('I cannot tell which of ', inASentence(items), ' is “', missing.typed, '”');
      const left = items.filter((item) => !gone.some(({ found }) => found.includes(item)));
      return left.length > 0 ? left : refusal(`that would empty ${name}. Say “delete ${name}” for that`);
    }),

  *delete({ name }, { rolls, lists }) {
    const taken = <Entry extends { name: string }>(entries: Entry[]): Entry | undefined =>
      named(entries, name) &&
      entries.splice(
        entries.findIndex((entry) => entry.name === name),
        1,
      )[0];
    // Where both have the name, the speaker's own goes first.
    const roll = yield* rolls.change(taken);
    if (roll) return said(`Deleted your roll ${name}. It was ${roll.roll}.`);
    const list = yield* lists.change(taken);
    return list && said(`Deleted the list ${name}. It was `, inASentence(list.items), '.');
  },

  *show({ name }, { rolls, lists }) {
    const list = named(yield* lists.read(), name);
    if (list) return said(`The list ${name} has `, inASentence(list.items), '.');
    const roll = named(yield* rolls.read(), name);
    return roll && said(`Your roll ${name} is ${roll.roll}.`);
  },

  *index({ name }, { rolls, lists }) {
    if (name === 'rolls') {
      const lines = (yield* rolls.read()).map((each) => `\n${each.name}: ${each.roll}`);
      return lines.length > 0 ? said('Your rolls:', ...lines) : said('You have no rolls. Try “save fireball as 8d6”.');
    }
    const lines = (yield* lists.read()).map((each) => `\n${each.name} (${each.items.length})`);
    return lines.length > 0
      ? said('Lists here:', ...lines)
      : said('There are no lists here. Try “save hosts as Ann, Bo, Cy”.');
  },
};

function matching(typed: RichText, items: readonly RichText[]): RichText[] {
  const same = items.filter((item) => keyOf(item) === keyOf(typed));
  return same.length > 0 ? same : namedIn(plainText(typed), items, true);
}

function* saveRoll(name: string, roll: string, { rolls }: Saved): Steps<Report> {
  const { draw } = readMessage(`roll ${roll}`);
  if (draw?.isRefused) return refusal(draw.perform(() => 0).text);
  if (roll.length > LIMITS.rollLength) return refusal(`a saved roll has ${LIMITS.rollLength} characters at most`);
  return yield* rolls.change((entries) => {
    const old = named(entries, name);
    if (!old && entries.length >= LIMITS.rolls)
      return refusal(`you have ${LIMITS.rolls} rolls, which is the most. Delete one first`);
    const report = said(`Saved ${name} as ${roll}.${old ? ` It was ${old.roll}.` : ''} Say “roll ${name}”.`);
    if (old) old.roll = roll;
    else entries.push({ name, roll });
    return report;
  });
}

function saveList(name: string, items: RichText[], { lists }: Saved): Steps<Report> {
  return lists.change((entries) => {
    const old = named(entries, name);
    if (!old && entries.length >= MAX_LISTS)
      return refusal(`this channel has ${MAX_LISTS} lists, which is the most. Delete one first`);
    const was = old ? [' It was ', inASentence(old.items), '.'] : [];
    const list = old ?? { name, items: [], turns: [] };
    const problem = fill(list, items);
    if (!old && !problem) entries.push(list);
    return (
      problem ??
      said(`Saved ${name} as `, inASentence(items), '.', ...was, ` Say “pick from ${name}” or “next from ${name}”.`)
    );
  });
}

function editList(
  name: string,
  { lists }: Saved,
  edit: (items: RichText[]) => RichText[] | Report,
): Steps<Report | undefined> {
  return lists.change((entries) => {
    const list = named(entries, name);
    const items = list && edit(list.items);
    if (!list || !Array.isArray(items)) return items as Report | undefined;
    return fill(list, items) ?? said(`The list ${name} now has `, inASentence(items), '.');
  });
}

/** Those who stay keep their place in the turns. */
function fill(list: SavedList, items: RichText[]): Report | undefined {
  if (items.length > MAX_ITEMS || JSON.stringify(items).length > MAX_LIST_BYTES) return refusal(TOO_MANY);
  if (items.some((item) => plainText(item).length > LIMITS.itemLength))
    return refusal(`an item has ${LIMITS.itemLength} characters at most`);
  list.items = items;
  list.turns = list.turns.filter((key) => items.some((item) => keyOf(item) === key));
  return undefined;
}
