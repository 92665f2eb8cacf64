// Nobody lists a name twice by chance. Whatever the wording, its second mention says something about it.

import type { TypedList } from '../../english/questions/lists.js';
import { saysUnavailable } from '../../english/questions/redoing.js';
import { sliceRichText, textToScan } from '../../english/words/entities.js';
import { ROLES } from '../../english/words/function-words.js';
import type { RichText } from '../../text/parts.js';
import { plainText } from '../../text/parts.js';
import { effectOf, type Remark } from './conditions.js';
import { namedIn, wordsOf } from './naming.js';

const SHORT_FOR_WITHOUT = /\bw\/o |(?<=^| )-(?=\S)/;
const isCapitalised = (text: string): boolean => text.split(' ').every((word) => /^[\p{Lu}@]/u.test(word));
const remarkOf = (phrase: string): Remark => ({ phrase, effect: effectOf(phrase), isCertain: false });

/** Takes "besides Bo" out of "Cy besides Bo", and "Bo excluded" out of the list. */
export function withoutRestated(list: TypedList): { list: TypedList; remarks: Remark[] } {
  const names = list.items.filter((item) => !textToScan(item).includes(' ') || isCapitalised(plainText(item)));
  const haveCapitals = names.length > 1 && names.every((name) => isCapitalised(plainText(name)));
  const remarks = list.lead
    .replace(SHORT_FOR_WITHOUT, 'without ')
    .split(/[,.;:?!]| - /)
    .filter((clause) => haveCapitals && namedIn(clause, names, false).length > 0)
    .map(remarkOf);
  const items = list.items.flatMap((item): RichText[] => {
    const text = plainText(item).replace(SHORT_FOR_WITHOUT, 'without ');
    const named = names.includes(item) ? [] : namedIn(text, names, false);
    if (named.length === 0 || !(haveCapitals || rulesOut(text, named))) return [item];
    const [opening = ''] = textToScan(item).split(' ');
    const first = sliceRichText(item, 0, opening.length);
    const word = plainText(first);
    const isOrdinary = ROLES.has(word) || saysUnavailable([word]) || (haveCapitals && !isCapitalised(word));
    const isAnItem = !isOrdinary && text.startsWith(word) && namedIn(word, names, false).length === 0;
    remarks.push(remarkOf(isAnItem ? text.slice(word.length) : text));
    return isAnItem ? [first] : [];
  });
  return { list: { ...list, items }, remarks };
}

/** Among everyday words, "coffee without milk" and "iced coffee" are options beside "coffee". */
function rulesOut(text: string, named: readonly RichText[]): boolean {
  const words = wordsOf(text.replace(/n['’]t\b/g, ' not'));
  const nameWords = named.flatMap((name) => wordsOf(plainText(name)));
  const place = words.findIndex((word) => nameWords.includes(word));
  return saysUnavailable(place > 0 ? words.slice(0, place) : words.slice(-1));
}
