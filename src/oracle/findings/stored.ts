// Loads the saved rolls, the saved lists and the members that a message needs, and fills its draw with them.

import type { Steps } from '../../common/steps.js';
import { type Known, namesTheAsker } from '../../draws/lists/filling.js';
import { MAX_ITEMS } from '../../draws/lists/items.js';
import type { Draw, List, Members, Plan } from '../../draws/plan.js';
import { joinedIn, readRaffleCommand } from '../../draws/raffles.js';
import { readDraw } from '../../draws/read.js';
import type { Caution } from '../../guard/caution.js';
import { withSafeName } from '../../guard/guard.js';
import { type Message, withDraw } from '../../message.js';
import { handleSavedRequests } from '../../saved/editing.js';
import { listNamed, withRole } from '../../saved/lists.js';
import { type SavedRequest, savedRequestsIn } from '../../saved/requests.js';
import { lazyRolls } from '../../saved/shelf.js';
import { type Part, plainText, type RichText } from '../../text/parts.js';
import type { Chosen, MembersUse, Resources, Stored } from '../context.js';
import type { Question } from '../question.js';

type Loaded = { message: Message; stored: Stored };

const ORDERS_A_ROLL = /\b(?:roll|r|cast) (?!\d|d\d|an? d)/i;
const AGAINST_A_NUMBER = /\b(?:vs\.?|versus) (?:[ad]c ?)?\d/i;
const SAYS_ME = /\b(?:me|myself|my|i)\b/i;
const WORDS_IN_A_NAMED_ROLL = 4;
const NO_MEMBERS_HERE =
  'I can only see members on a chat platform. List the names instead, as in “pick from Ann, Bo, Cy”.';
const ONLY_JOINED = 'A draw among those who join is public, and cannot take in a role or a channel too.';
const NOT_PRIVATE = 'Nothing was drawn, because everyone here would see it. Use /delphi, or send me a direct message.';

export function* loadStored(
  { message, isRepeat }: Question,
  match: Chosen | undefined,
  resources: Resources,
  caution: Caution,
): Steps<Loaded> {
  const failed = { message, stored: { hasFailed: true } };
  const raffleCommand =
    resources.members && !resources.isFromOtherUser && !isRepeat && readRaffleCommand(message.content);
  if (raffleCommand) return { message, stored: { raffleCommand } };
  const requests = resources.isFromOtherUser || isRepeat ? [] : savedRequestsIn(message.content);
  const edited = requests.length > 0 ? yield* loadEdit(requests, resources, caution) : undefined;
  if (edited) return { message, stored: edited };
  const rolls = !isRepeat && mayNameARoll(message, match) ? yield* resources.rolls() : { entries: [] };
  if (!rolls && ORDERS_A_ROLL.test(message.text) && message.draw?.plan.kind !== 'dice') return failed;
  const saved = lazyRolls(rolls?.entries ?? []);
  const isNamed = [...saved.keys()].some((name) => message.text.toLowerCase().includes(name));
  const asked = (isNamed ? readDraw(message.content, saved) : undefined) ?? message.asked;
  if (asked?.isPrivate && resources.isPublic && message.draw) return { message, stored: { problem: NOT_PRIVATE } };
  if (asked && 'list' in asked.plan) return yield* withList(message, asked, asked.plan.list, resources, caution);
  return { message: asked === message.asked ? message : withDraw(message, asked), stored: {} };
}

function* loadEdit(
  requests: readonly SavedRequest[],
  resources: Resources,
  caution: Caution,
): Steps<Stored | undefined> {
  const [rolls, stored] = [yield* resources.rolls(), yield* resources.lists()];
  if (!rolls || !stored) return { hasFailed: true };
  const { role } = requests.find(({ role, verb }) => role && verb !== 'undo' && verb !== 'delete') ?? {};
  const members = role && (yield* membersIn({ type: 'role', role }, resources, caution));
  if (typeof members === 'string') return { problem: members };
  if (members && members.length > MAX_ITEMS) return { problem: `Turns can be kept for ${MAX_ITEMS} people at most.` };
  const lists = role && members ? withRole(stored, role, members) : stored;
  const asker = requests.some(({ value, name }) => SAYS_ME.test(`${plainText(value)} ${name}`))
    ? yield* askerAsAnItem(resources, caution)
    : undefined;
  const edit = handleSavedRequests(requests, { rolls, lists, asker, now: resources.now });
  return edit && { edit };
}

function* askerAsAnItem({ name, entity }: Resources, caution: Caution): Steps<Part | undefined> {
  const known = yield* name();
  const person = { text: entity ? `@${known ?? 'someone'}` : (known ?? ''), entity };
  return person.text ? withSafeName(person, caution) : undefined;
}

/** A pool's members, or an error message. */
function* membersIn(
  source: Members,
  { members }: Resources,
  caution: Caution,
  use: MembersUse = {},
): Steps<RichText[] | string> {
  const people = members ? yield* members(source, use) : NO_MEMBERS_HERE;
  if (typeof people === 'string') return people;
  return people.length > 0
    ? people.map((person) => [withSafeName(person, caution)])
    : 'There is nobody there to draw from.';
}

export const ordersARoll = ({ draw, text }: Message): boolean => draw?.plan.kind === 'dice' || ORDERS_A_ROLL.test(text);

/** Whether the message could name a saved roll: "roll fireball", "smite", "longsword + 1d4". */
function mayNameARoll({ body, reading, draw, text }: Message, match: Chosen | undefined): boolean {
  const isPartlyRead =
    draw?.plan.kind === 'refused' ||
    (draw?.plan.kind === 'dice' && (draw.label.length > 0 || draw.plan.rolls.length > 1));
  const isShortUnmatched =
    reading.kind === 'statement' && match?.rule.role === 'guess' && body.length <= WORDS_IN_A_NAMED_ROLL;
  // "atk vs 16" reads as a choice until "atk" is known to be a roll.
  const hasATarget = draw?.plan.kind === 'pick' && AGAINST_A_NUMBER.test(text);
  return isPartlyRead || isShortUnmatched || hasATarget || (!draw && ORDERS_A_ROLL.test(text));
}

/** A plain pick from one pool needs only as many people as it picks. */
function sampleFor(plan: Plan): number | undefined {
  if (plan.kind !== 'pick' || plan.mayRepeat || plan.passedOver) return undefined;
  const { items, sources, without, weights } = plan.list;
  return sources.length === 1 && items.length + without.length === 0 && !weights ? plan.count : undefined;
}

function* withList(message: Message, asked: Draw, list: List, resources: Resources, caution: Caution): Steps<Loaded> {
  if (list.sources.length === 0 && !namesTheAsker(list)) return { message, stored: {} };
  if (joinedIn(asked.plan)) {
    const problem = !resources.members
      ? NO_MEMBERS_HERE
      : list.sources.length > 1 || asked.isPrivate
        ? ONLY_JOINED
        : undefined;
    return { message, stored: problem ? { problem } : { opensSignUp: true } };
  }
  const sample = sampleFor(asked.plan);
  const known: Known = { asker: namesTheAsker(list) ? yield* resources.name() : undefined };
  const stored: Stored = {};
  const members: RichText[] = [];
  for (const source of list.sources) {
    if (source.type === 'saved') {
      stored.lists = yield* resources.lists();
      if (!stored.lists)
        return { message, stored: { hasFailed: list.items.length === 0 && asked.standing !== 'tentative' } };
      known.saved = listNamed(stored.lists, source.name)?.items;
      continue;
    }
    if (source.type === 'joined') continue;
    const people = yield* membersIn(source, resources, caution, { isPrivate: asked.isPrivate, sample });
    if (typeof people === 'string') return { message, stored: { problem: people } };
    members.push(...people);
    known.isSample = people.length === sample;
    if (source.type !== 'role' || asked.plan.kind !== 'turn') continue;
    const lists = yield* resources.lists();
    if (!lists) return { message, stored: { hasFailed: true } };
    stored.lists = withRole(lists, source.role, people);
  }
  const isStillTentative = asked.standing === 'tentative' && !known.saved;
  return { message: isStillTentative ? message : withDraw(message, asked, { ...known, members }), stored };
}
