import { memoisedByWord } from '../common/memo.js';
import { baseOf, formsOf } from '../english/words/inflect.js';
import { readMessage } from '../message.js';
import { isCensored, isWord, squeeze, withoutDigits } from './disguises/respell.js';
import { unmasked } from './words.js';

/** "bananaz", "firin", "hackers" */
const CHAT_ENDING = /(?<=...)(?:z|ers?|(?<=in)g)$/;
/** A shorter word turns up inside names by chance. */
const SHORTEST_INSIDE = 4;

/** The words of a text as a reader would make them out, before any guess at what they mean. */
export function wordsSeen(text: string): string[] {
  const [{ words }] = unmasked(readMessage(text)).passages;
  return words.flatMap(({ word }) => word.replace(/^@/, '').split('-')).filter(Boolean);
}

const wordsOfEntry = memoisedByWord(wordsSeen);

/** The first of a community's avoided words that the text holds, in any disguise or inflection. */
export function findAvoided(text: string, avoid: readonly string[]): string | undefined {
  const words = wordsSeen(text);
  const spellings = [...words, ...words.slice(1).map((word, index) => words[index] + word)];
  return avoid.find((entry) => {
    const wanted = wordsOfEntry(entry);
    const standsAt = (start: number): boolean =>
      wanted.every((each, offset) => spells(words[start + offset] ?? '', each));
    const closed = wanted.join('');
    return (
      words.some((word, start) => standsAt(start) || hides(word, closed)) ||
      spellings.some((spelling) => withoutDigits(spelling) === closed)
    );
  });
}

function spells(typed: string, wanted: string): boolean {
  if (typed === wanted || isCensored(typed, wanted) || typed.replaceAll('*', '') === wanted) return true;
  const letters = withoutDigits(typed);
  // "as" is not "ass", so a doubled letter may be added but not left out.
  const isSpelling = (form: string): boolean =>
    letters.length >= form.length &&
    squeeze(letters.replace(CHAT_ENDING, '')) === squeeze(form.replace(CHAT_ENDING, ''));
  return [wanted, ...formsOf(baseOf(withoutDigits(wanted)))].some(isSpelling) || baseOf(letters) === baseOf(wanted);
}

/** "xxbananaxx", but not "class" for "lass". */
function hides(typed: string, wanted: string): boolean {
  return wanted.length >= SHORTEST_INSIDE && withoutDigits(typed).includes(wanted) && !isWord(typed);
}
