import { memoisedByWord } from '../common/memo.js';
import { readMessage } from '../message.js';
import { isCensored, isWord, squeeze, withoutDigits } from './disguises/respell.js';
import { unmasked } from './words.js';

const ENDING = /^(?:e?[sd]|ers?|ing?|y|z)?$/;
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
  if (letters.length < wanted.length) return false;
  const [squeezed, stem] = [squeeze(letters), squeeze(withoutDigits(wanted))];
  const isInflected = squeezed.startsWith(stem) && ENDING.test(squeezed.slice(stem.length));
  return isInflected || squeezed === stem.replace(/e$/, 'ing') || squeezed === stem.replace(/y$/, 'ies');
}

/** "xxbananaxx", but not "class" for "lass". */
function hides(typed: string, wanted: string): boolean {
  return wanted.length >= SHORTEST_INSIDE && withoutDigits(typed).includes(wanted) && !isWord(typed);
}
