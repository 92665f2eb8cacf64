// Parses numbers that are written as words.

const UP_TO_NINETEEN = `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen
  sixteen seventeen eighteen nineteen`.split(/\s+/);
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const VALUES = new Map([
  ...UP_TO_NINETEEN.map((word, value) => [word, value] as const),
  ...TENS.map((word, place) => [word, 20 + 10 * place] as const),
]);
const SCALES = new Map(Object.entries({ dozen: 12, hundred: 100, thousand: 1e3, million: 1e6, billion: 1e9 }));
const FACES = 'ones twos threes fours fives sixes sevens eights nines tens'.split(' ');
const IDIOMS: [words: string[], value: number][] = [
  [['half', 'a', 'dozen'], 6],
  [['a', 'couple', 'of'], 2],
  [['a', 'pair', 'of'], 2],
  [['a', 'couple'], 2],
  [['a', 'single'], 1],
];
const MULTIPLES = new Map(Object.entries({ twice: 2, thrice: 3 }));

export const isNumberWord = (word: string): boolean => VALUES.has(word);

/** Converts "sixes" to "6s", and "twice" to "2 times". */
export function inDigits(word: string): string[] | undefined {
  if (FACES.includes(word)) return [`${FACES.indexOf(word) + 1}s`];
  return MULTIPLES.has(word) ? [`${MULTIPLES.get(word)}`, 'times'] : undefined;
}

/** Parses a number such as "two hundred and fifty" or "a dozen". `end` is the index of the next word. */
export function readNumberWords(
  wordAt: (place: number) => string,
  start: number,
): { value: number; end: number } | undefined {
  const idiom = IDIOMS.find(
    ([words]) =>
      words.every((word, offset) => wordAt(start + offset) === word) && /\w/.test(wordAt(start + words.length)),
  );
  if (idiom) return { value: idiom[1], end: start + idiom[0].length };
  const isOne = wordAt(start) === 'a' && SCALES.has(wordAt(start + 1));
  const head = isOne ? { value: 1, end: start + 1 } : underAHundred(wordAt, start);
  const scale = SCALES.get(wordAt(head?.end ?? start));
  if (!scale) return head;
  const [value, end] = [(head?.value ?? 1) * scale, (head?.end ?? start) + 1];
  // In "between one hundred and two hundred", the "and" joins the ends of a range.
  const rest = underAHundred(wordAt, wordAt(end) === 'and' ? end + 1 : end);
  return rest && !SCALES.has(wordAt(rest.end)) ? { value: value + rest.value, end: rest.end } : { value, end };
}

function underAHundred(wordAt: (place: number) => string, start: number): { value: number; end: number } | undefined {
  const value = VALUES.get(wordAt(start));
  if (value === undefined) return undefined;
  const units = TENS.includes(wordAt(start)) ? VALUES.get(wordAt(start + 1)) : undefined;
  return units && units < 10 ? { value: value + units, end: start + 2 } : { value, end: start + 1 };
}
