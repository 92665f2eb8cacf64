/**
 * Sorted lines of "word number", each after a line break. It is searched as text: a Map of the lexicon would take
 * 100 ms and 15 MB to build.
 */
export type WordIndex = string;

/** An index holds only ASCII, so that it takes one byte a letter. */
const inAscii = (word: string): string => word.replace(/[^ -~]/g, (unit) => `%${unit.charCodeAt(0).toString(16)}`);

/** Many words share a value, so each value is listed once, and a word's number is its value's place. */
export function indexWords(entries: readonly [word: string, value: string][]): { words: WordIndex; values: string[] } {
  const places = new Map<string, number>();
  const lines = entries.map(([word, value]) => {
    if (!places.has(value)) places.set(value, places.size);
    return `${inAscii(word)} ${places.get(value)}`;
  });
  return { words: `\n${lines.sort().join('\n')}\n`, values: [...places.keys()] };
}

export function numberIn(words: WordIndex, typed: string): number | undefined {
  const word = inAscii(typed);
  let [low, high] = [1, words.length];
  while (low < high) {
    const start = words.lastIndexOf('\n', ((low + high) >> 1) - 1) + 1;
    const space = words.indexOf(' ', start);
    const end = words.indexOf('\n', space);
    const entry = words.slice(start, space);
    if (entry === word) return Number(words.slice(space + 1, end));
    if (entry < word) low = end + 1;
    else high = start;
  }
  return undefined;
}
