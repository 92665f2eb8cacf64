import { LRUCache } from 'lru-cache';

/** Drops the least recently used entry when full. Unlike the library's `max`, it takes no memory until it is used. */
export function boundedMap<Value extends NonNullable<unknown>>(maxEntries: number): LRUCache<string, Value> {
  return new LRUCache({ maxSize: maxEntries, sizeCalculation: () => 1 });
}
