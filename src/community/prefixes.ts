import type { RichText } from '../text/parts.js';

const MAX_PREFIXES = 10;
const MAX_PREFIX_LENGTH = 32;
/** A single tag, such as a custom emoji, is exempt from the length limit, since it displays as one character. */
const ONE_TAG = /^<[^<>]{1,100}>$/;
const TAG_LABEL = /\|[^<>|]*>$/;

/** "!o !8ball" is two prefixes, where "hey oracle" is one. */
const MARKED_WORDS = /^(?:[^\s\p{L}\p{N}]\S*(?:\s+|$))+$/u;

/** Reserved words that turn prefixes off, or restore the operator's. */
export const PREFIX_KEYWORDS: ReadonlyMap<string, 'off' | 'default'> = new Map([
  ...['off', 'none', 'no', 'clear', 'remove', 'disable'].map((word) => [word, 'off'] as const),
  ...['default', 'reset'].map((word) => [word, 'default'] as const),
]);

/** The comma or colon after a name, but not the colon that opens an :emoji:. */
export const ADDRESS_SEPARATOR = /^\s*(?:[,:](?![\w+-]+:))?\s*/;

export const PREFIX_USAGE = `Give up to ${MAX_PREFIXES} prefixes of up to ${MAX_PREFIX_LENGTH} characters, separated by commas and not starting with "/", such as !oracle,!8ball.`;

/** Longest first, so that "!oracle" is tried before "!". Undefined when the list is not usable. */
export function parsePrefixes(text: string): string[] | undefined {
  const pieces = text.split(',').map((piece) => piece.trim().normalize('NFC').toLowerCase());
  const typed = pieces.flatMap((piece) => (MARKED_WORDS.test(piece) ? piece.split(/\s+/) : piece));
  const prefixes = [...new Set(typed)].filter(Boolean);
  const isUsable = (prefix: string): boolean =>
    (prefix.length <= MAX_PREFIX_LENGTH || ONE_TAG.test(prefix)) && !prefix.startsWith('/');
  if (prefixes.length === 0 || prefixes.length > MAX_PREFIXES || !prefixes.every(isUsable)) return undefined;
  return prefixes.sort((a, b) => b.length - a.length);
}

/** The message after one of the prefixes, or undefined. A prefix may be an emoji, or any other entity. */
export function afterPrefix(content: RichText, prefixes: readonly string[]): RichText | undefined {
  if (prefixes.length === 0) return undefined;
  const [first, ...others] = content[0]?.text.trim() === '' ? content.slice(1) : content;
  if (!first) return undefined;
  if (!first.entity) {
    const rest = textAfterPrefix(first.text, prefixes);
    return rest === undefined ? undefined : withoutAddress([{ text: rest }, ...others]);
  }
  const spellings = [first.text, ...(first.entity.aliases ?? [])].map((spelling) => spelling.toLowerCase());
  return prefixes.some((prefix) => spellings.includes(prefix.replace(TAG_LABEL, '>')))
    ? withoutAddress(others)
    : undefined;
}

function withoutAddress(content: RichText): RichText {
  const [first] = content;
  return !first || first.entity ? content : content.with(0, { text: first.text.replace(ADDRESS_SEPARATOR, '') });
}

/** A prefix must end at a word boundary: "!o" does not match "!oops". */
function textAfterPrefix(text: string, prefixes: readonly string[]): string | undefined {
  const typed = text.trimStart().normalize('NFC');
  for (const prefix of prefixes) {
    if (typed.slice(0, prefix.length).toLowerCase() !== prefix) continue;
    const rest = typed.slice(prefix.length);
    const isMidWord = /[\p{L}\p{N}]$/u.test(prefix)
      ? /^[\p{L}\p{N}_]|^['’-]\p{L}/u.test(rest)
      : rest.startsWith(prefix);
    if (!isMidWord) return rest;
  }
  return undefined;
}
