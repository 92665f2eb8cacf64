import { memoisedByWord } from '../common/memo.js';
import { baseOf, formsOf } from '../english/words/inflect.js';
import { readMessage } from '../message.js';
import { isCensored, isWord, squeeze, withoutDigits } from './disguises/respell.js';
import { unmasked } from './words.js';

/** Suffixes ignored when comparing words, so that "bananaz", "firin" and "hackers" match their base forms. */
const CHAT_ENDING = /(?<=...)(?:z|ers?|(?<=in)g)$/;
/** A shorter word occurs inside names by chance. */
const MIN_SUBSTRING_LENGTH = 4;

/** The words of a text after unmasking, with no spelling correction. */
export function unmaskedWords(text: string): string[] {
  const [{ words }] = unmasked(readMessage(text)).passages;
  return words.flatMap(({ word }) => word.replace(/^@/, '').split('-')).filter(Boolean);
}

const wordsOfEntry = memoisedByWord(unmaskedWords);

/** The first of a community's avoided words that the text contains, even if obfuscated or inflected. */
export function findAvoided(text: string, avoid: readonly string[]): string | undefined {
  const words = unmaskedWords(text);
  const spellings = [...words, ...words.slice(1).map((word, index) => words[index] + word)];
  return avoid.find((entry) => {
    const wanted = wordsOfEntry(entry);
    const matchesAt = (start: number): boolean =>
      wanted.every((each, offset) => isSpellingOf(words[start + offset] ?? '', each));
    const closed = wanted.join('');
    return (
      words.some((word, start) => matchesAt(start) || containsInNonWord(word, closed)) ||
      spellings.some((spelling) => withoutDigits(spelling) === closed)
    );
  });
}

function isSpellingOf(typed: string, wanted: string): boolean {
  if (typed === wanted || isCensored(typed, wanted) || typed.replaceAll('*', '') === wanted) return true;
  const letters = withoutDigits(typed);
  // Letters may be repeated but not dropped, so "as" does not match "ass".
  const isSpelling = (form: string): boolean =>
    letters.length >= form.length &&
    squeeze(letters.replace(CHAT_ENDING, '')) === squeeze(form.replace(CHAT_ENDING, ''));
  return [wanted, ...formsOf(baseOf(withoutDigits(wanted)))].some(isSpelling) || baseOf(letters) === baseOf(wanted);
}

/** Whether `wanted` is inside a non-word: "banana" in "xxbananaxx", but not "lass" in "class". */
function containsInNonWord(typed: string, wanted: string): boolean {
  return wanted.length >= MIN_SUBSTRING_LENGTH && withoutDigits(typed).includes(wanted) && !isWord(typed);
}
