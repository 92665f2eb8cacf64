import { type Random, randomIndex, seededRandom, shuffled } from '../../common/random.js';
import { plainText, type RichText } from '../../text/parts.js';
import { type Drawn, type Kind, type PlanOf, Refusal, text } from '../plan.js';
import { describeList, joined, listed, MAX_ITEMS, presentItems, summariseList, TOO_MANY } from './items.js';
import { distinct } from './naming.js';
import { pickDistinct } from './picks.js';

/** An exchange is refused unless the check finds a circle in this many shuffles. The draw may try far more. */
const SHUFFLES = { checking: 500, drawing: 50_000 };

function sideBySide(left: readonly RichText[], right: readonly RichText[]): Drawn {
  const lines = left.map((item, place) => text(item, ' → ', right[place] ?? []));
  return { text: joined(lines, '\n'), results: right.map(plainText) };
}

export const pairs: Kind<PlanOf<'pairs'>> = {
  placeholder: () => 'draw.pairs',
  describe: ({ parts, list }) => text('assign ', listed(parts), ' to ', describeList(list)),
  summarise: ({ parts, list }) => text(`${parts.length} among `, summariseList(list)),
  check({ parts, list, isOneEach }) {
    const size = distinct(presentItems(list)).length;
    if (parts.length > MAX_ITEMS) throw new Refusal(TOO_MANY);
    if (parts.length === 0) throw new Refusal('that leaves nothing to pair');
    if ((isOneEach || list.weights) && parts.length > size)
      throw new Refusal(`${parts.length} parts cannot be filled from ${size}`);
  },
  /** Nobody gets a second part before everyone has one. */
  perform({ parts, list }, random) {
    if (list.weights) return sideBySide(parts, pickDistinct(list, parts.length, random));
    const queue = shuffled(presentItems(list), random);
    return sideBySide(
      parts,
      shuffled(
        parts.map((_, place) => queue[place % queue.length] ?? []),
        random,
      ),
    );
  },
};

export const oneOfEach: Kind<PlanOf<'one-of-each'>> = {
  placeholder: () => 'draw.pairs',
  describe: ({ lists }) =>
    text(...lists.map(({ name, items }) => text(name, ': ', listed(items), '. ')), 'one of each'),
  summarise: ({ lists }) => text(lists.map(({ items }) => `1 of ${items.length}`).join(', ')),
  perform: ({ lists }, random) =>
    sideBySide(
      lists.map(({ name }) => name),
      lists.map(({ items }) => items[randomIndex(items.length, random)] ?? []),
    ),
};

const keptApart = ({ apart }: PlanOf<'exchange'>): RichText =>
  text(...apart.map((group) => text(', keep ', joined(group, ' and '), ' apart')));

/** Each gives to the next in a random circle, so nobody has themselves. Every circle that is allowed is as likely. */
function circleOf({ list, apart }: PlanOf<'exchange'>, random: Random, most: number): RichText[] {
  const people = distinct(presentItems(list));
  const mayGive = (giver: RichText, taker: RichText = []): boolean =>
    !apart.some((group) => group.includes(giver) && group.includes(taker));
  for (let attempt = 0; attempt < most; attempt++) {
    const circle = shuffled(people, random);
    if (circle.every((giver, place) => mayGive(giver, circle[(place + 1) % circle.length]))) return circle;
  }
  throw new Refusal('I found no way to keep those people apart');
}

export const exchange: Kind<PlanOf<'exchange'>> = {
  placeholder: () => 'draw.pairs',
  describe: (plan) => text('secret santa for ', describeList(plan.list), keptApart(plan)),
  summarise: (plan) => text('a circle of ', summariseList(plan.list), keptApart(plan)),
  check(plan) {
    if (distinct(presentItems(plan.list)).length < 2) throw new Refusal('an exchange needs two people');
    // Whether a circle exists does not depend on the draw, so any generator will do.
    circleOf(plan, seededRandom(1), SHUFFLES.checking);
  },
  perform(plan, random) {
    const [people, circle] = [distinct(presentItems(plan.list)), circleOf(plan, random, SHUFFLES.drawing)];
    return sideBySide(
      people,
      people.map((giver) => circle[(circle.indexOf(giver) + 1) % circle.length] ?? []),
    );
  },
};
