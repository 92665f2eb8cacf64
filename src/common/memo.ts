const MAX_ENTRIES = 10_000;
const MAX_KEY_LENGTH = 24;

/** Remembers what `compute` says of single words. It starts afresh when full, which is cheaper than keeping an order. */
export function memoisedByWord<Value>(compute: (word: string) => Value): (word: string) => Value {
  const known = new Map<string, Value>();
  return (word) => {
    const value = known.get(word);
    if (value !== undefined) return value;
    if (word.length > MAX_KEY_LENGTH) return compute(word);
    if (known.size >= MAX_ENTRIES) known.clear();
    const key = intern(word);
    const computed = compute(key);
    known.set(key, computed);
    return computed;
  };
}

/** A property name is a string of its own: it does not keep its message alive, and it compares by identity. */
export function intern(word: string): string {
  return Object.keys({ __proto__: null, [word]: 0 })[0] ?? word;
}

/** Puts off making a value until it is first needed. */
export function once<Value>(create: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => {
    made ??= { value: create() };
    return made.value;
  };
}
