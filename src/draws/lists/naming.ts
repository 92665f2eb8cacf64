import { ROLES } from '../../english/words/function-words.js';
import type { RichText } from '../../text/parts.js';
import { plainText } from '../../text/parts.js';

const WORD = /[\p{L}\p{N}]+|\p{Extended_Pictographic}/gu;
const ARTICLE = /^(?:the|an?) (?=.)/;

export const wordsOf = (text: string): string[] => text.toLowerCase().match(WORD) ?? [];

/** The same for two mentions of one person, whatever they are called. */
export const keyOf = (item: RichText): string =>
  item[0]?.entity?.id ?? item[0]?.entity?.aliases?.[0] ?? plainText(item).toLowerCase();

export function distinct(items: readonly RichText[]): RichText[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}

/** The items that a phrase names. With `isLoose`, "Sam" is enough for "Sam Smith" if no other item has it. */
export function namedIn(phrase: string, items: readonly RichText[], isLoose: boolean): RichText[] {
  const names = new Map(items.map((item) => [item, wordsOf(plainText(item)).join(' ').replace(ARTICLE, '')]));
  const named = new Set<string>();
  let left = ` ${wordsOf(phrase).join(' ')} `;
  // The longest first, so that "Sam Smith" does not name "Sam" too.
  for (const name of [...names.values()].sort((a, b) => b.length - a.length)) {
    if (!name || !left.includes(` ${name} `)) continue;
    named.add(name);
    left = left.replaceAll(` ${name} `, ' | ');
  }
  for (const word of isLoose ? wordsOf(left).filter((each) => !ROLES.has(each)) : []) {
    const [only, another] = [...names.values()].filter((name) => name.split(' ').includes(word));
    if (only && !another) named.add(only);
  }
  return items.filter((item) => named.has(names.get(item) ?? ''));
}
