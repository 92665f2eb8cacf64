const EMPTY: never[] = [];

/** For an array that is kept and not changed. One that was built up has room to grow, which can be most of a rule's memory. */
export function compact<Item>(items: readonly Item[]): Item[] {
  return items.length === 0 ? EMPTY : items.slice();
}
