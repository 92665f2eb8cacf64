// Loads the saved rolls, the saved lists and the members that a message needs, and fills its draw with them.

import { once } from '../../common/memo.js';
import type { Steps } from '../../common/steps.js';
import { readSavedRoll } from '../../draws/dice/read.js';
import { type Known, namesTheAsker } from '../../draws/lists/filling.js';
import type { Draw, List } from '../../draws/plan.js';
import { readDraw } from '../../draws/read.js';
import type { Caution } from '../../guard/caution.js';
import { examineName } from '../../guard/guard.js';
import { type Message, withDraw } from '../../message.js';
import { EDITS } from '../../saved/editing.js';
import { savedRequestsIn } from '../../saved/requests.js';
import { named } from '../../saved/shelf.js';
import { type Part, type RichText, richTextOf } from '../../text/parts.js';
import type { Chosen, Resources, Stored } from '../context.js';
import type { Question } from '../question.js';

type Loaded = { message: Message; stored: Stored };

const ORDERS_A_ROLL = /\b(?:roll|r|cast) (?!\d|d\d|an? d)/i;
const WORDS_IN_A_NAMED_ROLL = 4;
const NO_MEMBERS_HERE =
  'I can only see members on a chat platform. List the names instead, as in “pick from Ann, Bo, Cy”.';
const NOT_PRIVATE = 'Nothing was drawn, because everyone here would see it. Use /delphi, or send me a direct message.';

export function* loadStored(
  { message, isRepeat }: Question,
  match: Chosen | undefined,
  resources: Resources,
  caution: Caution,
): Steps<Loaded> {
  const failed = { message, stored: { hasFailed: true } };
  const requests = resources.isSecondhand || isRepeat ? [] : savedRequestsIn(message.content);
  if (requests.length > 0) {
    const [rolls, lists] = [yield* resources.rolls(), yield* resources.lists()];
    if (!rolls || !lists) return failed;
    const edit = requests.map((request) => EDITS[request.verb](request, { rolls, lists })).find(Boolean);
    if (edit) return { message, stored: { edit } };
  }
  const rolls = !isRepeat && mayNameARoll(message, match) ? yield* resources.rolls() : { entries: [] };
  if (!rolls && ORDERS_A_ROLL.test(message.text) && message.draw?.plan.kind !== 'dice') return failed;
  const saved = new Map(rolls?.entries.map(({ name, roll }) => [name, once(() => readSavedRoll(richTextOf(roll)))]));
  const isNamed = [...saved.keys()].some((name) => message.text.toLowerCase().includes(name));
  const asked = (isNamed ? readDraw(message.content, saved) : undefined) ?? message.asked;
  if (asked?.isPrivate && resources.isPublic && message.draw) return { message, stored: { problem: NOT_PRIVATE } };
  if (asked && 'list' in asked.plan)
    return yield* withList(message, asked, asked.plan.list, isRepeat, resources, caution);
  return { message: asked === message.asked ? message : withDraw(message, asked), stored: {} };
}

const unsaid = ({ entity }: Part): string =>
  `member ${entity?.id ?? entity?.aliases?.[0]?.replace(/\W/g, '') ?? ''}`.trim();

export const ordersARoll = ({ draw, text }: Message): boolean => draw?.plan.kind === 'dice' || ORDERS_A_ROLL.test(text);

/** "roll fireball", "smite", "longsword + 1d4" */
function mayNameARoll({ body, reading, draw, text }: Message, match: Chosen | undefined): boolean {
  const isPartlyRead =
    draw?.plan.kind === 'refused' ||
    (draw?.plan.kind === 'dice' && (draw.label.length > 0 || draw.plan.rolls.length > 1));
  const isUnread = reading.kind === 'statement' && match?.rule.role === 'guess' && body.length <= WORDS_IN_A_NAMED_ROLL;
  return isPartlyRead || isUnread || (!draw && ORDERS_A_ROLL.test(text));
}

function* withList(
  message: Message,
  asked: Draw,
  list: List,
  isRepeat: boolean | undefined,
  resources: Resources,
  caution: Caution,
): Steps<Loaded> {
  if (list.sources.length === 0 && !namesTheAsker(list)) return { message, stored: {} };
  const known: Known = { asker: namesTheAsker(list) ? yield* resources.name() : undefined };
  const stored: Stored = {};
  const members: RichText[] = [];
  for (const source of list.sources) {
    if (source.type === 'saved') {
      stored.lists = yield* resources.lists();
      if (!stored.lists)
        return { message, stored: { hasFailed: list.items.length === 0 && asked.standing !== 'tentative' } };
      known.saved = named(stored.lists, source.name)?.items;
      continue;
    }
    if (source.type === 'joined' && resources.members && !isRepeat) return { message, stored: { opensSignUp: true } };
    const people = resources.members ? yield* resources.members(source) : NO_MEMBERS_HERE;
    if (typeof people === 'string' || people.length === 0)
      return {
        message,
        stored: { problem: typeof people === 'string' ? people : 'There is nobody there to draw from.' },
      };
    // A name that the guard dislikes keeps its chance, and is not said.
    for (const person of people)
      members.push([examineName(person.text, caution) ? { ...person, text: unsaid(person) } : person]);
  }
  const isStillTentative = asked.standing === 'tentative' && !known.saved;
  return { message: isStillTentative ? message : withDraw(message, asked, { ...known, members }), stored };
}
