import { randomInt } from 'node:crypto';

const SECURE_STEPS = 2 ** 47;

/** Returns a number from 0 up to but not including 1. */
export type Random = () => number;

/** A Weyl sequence put through MurmurHash3's finaliser, so that neighbouring seeds give unrelated answers. */
export function seededRandom(seed: number): Random {
  let state = mix(seed | 0) ^ mix(Math.floor(seed / 2 ** 32) + 1);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    return (mix(state) >>> 0) / 2 ** 32;
  };
}

function mix(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

/** From the system's secure generator, so that earlier draws tell nothing of the next. */
const secureRandom: Random = () => randomInt(SECURE_STEPS) / SECURE_STEPS;

export function randomFor(seed: number | undefined): Random {
  return seed === undefined ? secureRandom : seededRandom(seed);
}

export function randomIndex(length: number, random: Random): number {
  return Math.min(length - 1, Math.floor(random() * length));
}

/** Both ends included. A seeded number has only 32 bits, too few to be fair over a wide range, so two are joined. */
export function randomBetween(low: number, high: number, random: Random): number {
  return low + randomIndex(high - low + 1, () => (random() + random() / 2 ** 32) % 1);
}

/** Fisher and Yates's shuffle, in which every order is as likely. */
export function shuffled<Item>(items: readonly Item[], random: Random): Item[] {
  const left = [...items];
  return items.flatMap(() => left.splice(randomIndex(left.length, random), 1));
}

/** Each place is as likely as its share of the weights. */
export function weightedIndex(weights: readonly number[], random: Random): number {
  let left = random() * weights.reduce((sum, weight) => sum + weight, 0);
  for (const [place, weight] of weights.entries()) {
    left -= weight;
    if (left < 0) return place;
  }
  return weights.length - 1;
}
