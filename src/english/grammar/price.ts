import type { Token } from '../words/tokens.js';
import { NEVER, USUAL, type WordClass } from '../words/word-classes.js';

/** How unlikely a reading is, with the named costs that add up to it. The cheapest reading wins. */
export class Price {
  constructor(
    readonly total: number,
    private readonly name = '',
    private readonly word = '',
    private readonly first?: Price,
    private readonly second?: Price,
  ) {}

  plus(other: Price): Price {
    if (other === FREE || this === IMPOSSIBLE) return this;
    if (this === FREE || other === IMPOSSIBLE) return other;
    return new Price(this.total + other.total, '', '', this, other);
  }

  /** The cheaper of the two, and this one if they are level. */
  or(other: Price): Price {
    return other.total < this.total ? other : this;
  }

  items(): { name: string; cost: number }[] {
    if (this.first && this.second) return [...this.first.items(), ...this.second.items()];
    return this.total === 0
      ? []
      : [{ name: this.word ? `"${this.word}" as ${this.name}` : this.name, cost: this.total }];
  }
}

export const FREE: Price = new Price(0);
export const IMPOSSIBLE: Price = new Price(NEVER, 'impossible');

/** What the lexicon charges for reading a word as this class. */
export function as(wordClass: WordClass, { costs, text }: Token): Price {
  const cost = costs[wordClass];
  return cost === USUAL ? FREE : cost >= NEVER ? IMPOSSIBLE : new Price(cost, wordClass, text);
}

export function when(applies: boolean, price: Price): Price {
  return applies ? price : FREE;
}

/**
 * A cost, and a question with a bar where its subject ends. A test checks that the cheapest split is at the bar, and
 * that the cost is part of that split or of a rival. Below zero, a cost is a reward.
 */
export type NamedCost = readonly [cost: number, example: string];

export function pricesOf<Name extends string>(table: Record<Name, NamedCost>): Record<Name, Price> {
  const prices = Object.entries<NamedCost>(table).map(([name, [cost]]) => [name, new Price(cost, name)]);
  return Object.fromEntries(prices);
}
