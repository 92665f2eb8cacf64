const MAX_PREFIXES = 10;
const MAX_PREFIX_LENGTH = 32;

/** The comma or colon after a name, but not the colon that opens an :emoji:. */
export const AFTER_AN_ADDRESS = /^\s*(?:[,:](?![\w+-]+:))?\s*/;

export const PREFIX_REMEDY = `Give up to ${MAX_PREFIXES} prefixes of up to ${MAX_PREFIX_LENGTH} characters, separated by commas and not starting with "/", such as !oracle,!8ball.`;

/** Longest first, so that "!oracle" is tried before "!". Undefined when the list is not usable. */
export function parsePrefixes(text: string): string[] | undefined {
  const prefixes = [...new Set(text.split(',').map((prefix) => prefix.trim().normalize('NFC').toLowerCase()))].filter(
    Boolean,
  );
  const isUsable = (prefix: string): boolean => prefix.length <= MAX_PREFIX_LENGTH && !prefix.startsWith('/');
  if (prefixes.length === 0 || prefixes.length > MAX_PREFIXES || !prefixes.every(isUsable)) return undefined;
  return prefixes.sort((a, b) => b.length - a.length);
}

/** The text after one of the prefixes, or undefined. A prefix ends at the edge of a word: "!o" does not catch "!oops". */
export function afterPrefix(text: string, prefixes: readonly string[]): string | undefined {
  if (prefixes.length === 0) return undefined;
  const typed = text.trimStart().normalize('NFC');
  for (const prefix of prefixes) {
    if (typed.slice(0, prefix.length).toLowerCase() !== prefix) continue;
    const rest = typed.slice(prefix.length);
    const isMidWord = /[\p{L}\p{N}]$/u.test(prefix)
      ? /^[\p{L}\p{N}_]|^['’-]\p{L}/u.test(rest)
      : rest.startsWith(prefix);
    if (!isMidWord) return rest.replace(AFTER_AN_ADDRESS, '');
  }
  return undefined;
}
