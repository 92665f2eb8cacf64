import { type Random, randomIndex, seededRandom, shuffled } from '../../common/random.js';
import { plainText, type RichText } from '../../text/parts.js';
import { type Drawn, type Kind, type PlanOf, Refusal, text } from '../plan.js';
import { describeList, joined, listed, MAX_ITEMS, presentItems, summariseList, TOO_MANY } from './items.js';
import { distinct } from './naming.js';
import { pickDistinct } from './picks.js';

/** Attempt limits. An exchange is refused unless `check` finds a valid cycle; `perform` may try far more shuffles. */
const MAX_SHUFFLES = { checking: 500, drawing: 50_000 };

function pairedLines(left: readonly RichText[], right: readonly RichText[]): Drawn {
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
    if (list.weights) return pairedLines(parts, pickDistinct(list, parts.length, random));
    const queue = shuffled(presentItems(list), random);
    return pairedLines(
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
    pairedLines(
      lists.map(({ name }) => name),
      lists.map(({ items }) => items[randomIndex(items.length, random)] ?? []),
    ),
};

const keptApart = ({ apart }: PlanOf<'exchange'>): RichText =>
  text(...apart.map((group) => text(', keep ', joined(group, ' and '), ' apart')));

/**
 * A random cycle in which each gives to the next, so nobody gets themselves. Rejection sampling makes every valid cycle
 * equally likely.
 */
function randomCycle({ list, apart }: PlanOf<'exchange'>, random: Random, maxAttempts: number): RichText[] {
  const people = distinct(presentItems(list));
  const mayGive = (giver: RichText, taker: RichText = []): boolean =>
    !apart.some((group) => group.includes(giver) && group.includes(taker));
  for (let attempt = 0; attempt < maxAttempts; attempt++) {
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
    // This only checks that a valid cycle exists, so a fixed seed is enough.
    randomCycle(plan, seededRandom(1), MAX_SHUFFLES.checking);
  },
  perform(plan, random) {
    const [people, circle] = [distinct(presentItems(plan.list)), randomCycle(plan, random, MAX_SHUFFLES.drawing)];
    return pairedLines(
      people,
      people.map((giver) => circle[(circle.indexOf(giver) + 1) % circle.length] ?? []),
    );
  },
};
