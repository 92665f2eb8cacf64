// Deals replies and list entries like cards: a channel hears every entry of a pool before any comes twice.

import { type Random, weightedIndex } from '../common/random.js';
import { templateId } from './template.js';

/** For each pool, a hash of its entries and one mark per entry. The most recently used pool comes first. */
export type Decks = readonly (readonly [pool: number, marks: string])[];

type Pool<Item> = readonly (Item & { id: number })[];

/** `LATEST` was dealt in the last reply that used the pool, and stays out of the next shuffle. */
const [UNHEARD, HEARD, LATEST] = ['0', '1', '2'];
/** A larger pool is drawn from at random. */
const MAX_POOL_SIZE = 2000;
/** Of all a channel's decks as stored. The least recently used are dropped. */
const MAX_STORED_LENGTH = 4000;
const STORED_LENGTH_OF_A_HASH = 15;

const hashes = new WeakMap<object, number>();

function hashOf(pool: Pool<object>): number {
  const hash = hashes.get(pool) ?? templateId(pool.map(({ id }) => id).join());
  hashes.set(pool, hash);
  return hash;
}

/** Deals for one reply. */
export class Dealer {
  private readonly changed = new Map<number, string>();

  constructor(
    private readonly before: Decks,
    readonly random: Random,
  ) {}

  /** What to keep for the next reply. */
  get decks(): Decks {
    let length = 0;
    return [...this.changed, ...this.before.filter(([hash]) => !this.changed.has(hash))].filter(([, marks]) => {
      length += marks.length + STORED_LENGTH_OF_A_HASH;
      return length <= MAX_STORED_LENGTH;
    });
  }

  /** An entry with weight 0 is not dealt, and at least one must have more. */
  draw<Item>(pool: Pool<Item>, weightOf: (item: Item) => number = () => 1): Item {
    if (pool.length === 1) return pool[0] as Item;
    const weights = pool.map(weightOf);
    if (pool.length > MAX_POOL_SIZE) return pool[this.pick(weights) ?? 0] as Item;
    const hash = hashOf(pool);
    let marks = this.changed.get(hash) ?? this.marksOf(hash, pool.length);
    const pickUnheard = (): number | undefined =>
      this.pick(weights.map((weight, place) => (marks[place] === UNHEARD ? weight : 0)));
    let drawn = pickUnheard();
    if (drawn === undefined) {
      marks = marks.replaceAll(HEARD, (mark, place) => (weights[place] ? UNHEARD : mark));
      drawn = pickUnheard() ?? this.pick(weights) ?? 0;
    }
    if (!this.changed.has(hash)) marks = marks.replaceAll(LATEST, HEARD);
    this.changed.set(hash, marks.slice(0, drawn) + LATEST + marks.slice(drawn + 1));
    return pool[drawn] as Item;
  }

  private marksOf(hash: number, size: number): string {
    return this.before.find(([pool, marks]) => pool === hash && marks.length === size)?.[1] ?? UNHEARD.repeat(size);
  }

  /** Undefined if every weight is 0. */
  private pick(weights: readonly number[]): number | undefined {
    return weights.some(Boolean) ? weightedIndex(weights, this.random) : undefined;
  }
}
