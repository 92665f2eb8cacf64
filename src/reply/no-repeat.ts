import { type Random, randomIndex } from '../common/random.js';

/** How many of a conversation's latest replies and list entries are kept out of the next draw. */
const RECENT_LENGTH = 64;

/** Draws at random, without repeating what the conversation has just heard. */
export class NoRepeat {
  /** `recent` holds ids, newest first. */
  constructor(
    public recent: readonly number[],
    private readonly random: Random,
  ) {}

  /** Avoids the most recent half of the pool at most, so that it neither runs dry nor becomes predictable. */
  draw<Item extends { id: number }>(pool: readonly Item[]): Item {
    let drawn = pool[randomIndex(pool.length, this.random)] as Item;
    if (pool.length === 1) return drawn;
    if (this.recent.includes(drawn.id)) {
      const avoided = this.recent
        .filter((id) => pool.some((each) => each.id === id))
        .slice(0, Math.floor(pool.length / 2));
      if (avoided.includes(drawn.id)) {
        const fresh = pool.filter(({ id }) => !avoided.includes(id));
        drawn = fresh[randomIndex(fresh.length, this.random)] ?? drawn;
      }
    }
    const recent = [drawn.id];
    for (const id of this.recent) if (id !== drawn.id && recent.length < RECENT_LENGTH) recent.push(id);
    this.recent = recent;
    return drawn;
  }
}
