const NUMBER_WORDS = new Map([
  ...'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'
    .split(' ')
    .map((word, value) => [word, value] as const),
  ...Object.entries({
    twenty: 20,
    thirty: 30,
    forty: 40,
    fifty: 50,
    sixty: 60,
    hundred: 100,
    thousand: 1000,
    million: 1_000_000,
  }),
]);

/** A whole number in digits or as a word, for use inside a regex. */
export const NUMBER = String.raw`(?:\d{1,3}(?:,\d{3})+|\d+|(?:(?:a|one) )?(?:${[...NUMBER_WORDS.keys()].join('|')})\b)`;

export function numberFrom(typed: string): number {
  const size = typed.toLowerCase().replace(/^-|^(?:a|one) |,/g, '');
  return (typed.startsWith('-') ? -1 : 1) * (NUMBER_WORDS.get(size) ?? Number(size));
}
