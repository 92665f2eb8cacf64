/** Wherever a pack takes a list, it also takes a single value. */
export function many<Item>(value: Item | Item[] | undefined): Item[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? value : [value];
}
