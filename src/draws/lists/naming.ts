import { ROLES } from '../../english/words/function-words.js';
import type { RichText } from '../../text/parts.js';
import { plainText } from '../../text/parts.js';

const WORD = /[\p{L}\p{N}]+|\p{Extended_Pictographic}/gu;
const ARTICLE = /^(?:the|an?) (?=.)/;

export const wordsOf = (text: string): string[] => text.toLowerCase().match(WORD) ?? [];

/** An item's identity. Two mentions of one person have the same key, whatever their display names. */
export const keyOf = (item: RichText): string =>
  item[0]?.entity?.id ?? item[0]?.entity?.aliases?.[0] ?? plainText(item).toLowerCase();

export function distinct(items: readonly RichText[]): RichText[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}

const nameOf = (item: RichText): string => wordsOf(plainText(item)).join(' ').replace(ARTICLE, '');

/** Builds a lookup from a name to its items. "Sam" matches "Sam Smith" if no other item has that word. */
export function indexByName(items: readonly RichText[]): (name: RichText) => RichText[] {
  const [byKey, byName, byWord] = [
    new Map<string, RichText[]>(),
    new Map<string, RichText[]>(),
    new Map<string, RichText[]>(),
  ];
  const add = (index: Map<string, RichText[]>, key: string, item: RichText): unknown =>
    index.get(key)?.push(item) ?? index.set(key, [item]);
  for (const item of items) {
    add(byKey, keyOf(item), item);
    add(byName, nameOf(item), item);
    for (const word of new Set(wordsOf(plainText(item)))) if (!ROLES.has(word)) add(byWord, word, item);
  }
  return (name) => {
    const loose = byWord.get(nameOf(name));
    return (
      // A mention followed by more words does not match by key.
      (name.length === 1 ? byKey.get(keyOf(name)) : undefined) ??
      (nameOf(name) ? byName.get(nameOf(name)) : undefined) ??
      (loose?.length === 1 ? loose : [])
    );
  };
}
