import { memoisedByWord } from '../../common/memo.js';
import { levenshtein } from '../../common/on-demand.js';
import { ROLES } from '../../english/words/function-words.js';
import { isKnownWord } from '../../english/words/lexicon.js';
import { isTypoOf } from '../../english/words/typos.js';
import { isInTable } from '../senses.js';
import { table } from '../table.js';
import { findOffence } from './libraries.js';

const LETTER_FOR = new Map(
  Object.entries({ 0: 'o', 1: 'i', 3: 'e', 4: 'a', 5: 's', 6: 'g', 7: 't', 8: 'b', 9: 'g', $: 's', '@': 'a' }),
);
const NUMBER_AND_UNIT = /^(\d[\d.]*)(mg|mcg|ml|g|kg|lbs?|cals?|kcal|yo|yrs?|x|f|c|am|pm|st|nd|rd|th|s|k|d\d+)$/;
const WORD_AND_NUMBER = /^([a-z]{3,})\d{2,}$/;
const ENDING = /(?:e?[sdz]|ers?|ing?|y|ots?)$/;
const MAX_WORD_LENGTH = 24;
const MIN_RUN_LENGTH = 6;
const MAX_RUN_LENGTH = 80;
const MAX_DROPPED_VOWELS = 2;
const MIN_PIECE_LENGTH = 3;

export function isWord(word: string): boolean {
  return (
    ROLES.has(word) || isInTable(word) || isKnownWord(word) || (word.endsWith('s') && isKnownWord(word.slice(0, -1)))
  );
}

export function withoutDigits(word: string): string {
  return word.replace(/[\d$@]/g, (character) => LETTER_FOR.get(character) ?? character);
}

export function squeeze(word: string): string {
  return word.replace(/(.)\1+/g, '$1');
}

/** Whether `typed` is `word` with asterisks for some of its letters. */
export function isCensored(typed: string, word: string): boolean {
  return typed.length === word.length && [...typed].every((letter, index) => letter === '*' || letter === word[index]);
}

/** The intended word or words, with spellings that evade filters undone. */
export function respell(word: string): string[] {
  const { spellings } = table();
  if (Object.hasOwn(spellings, word)) return spellings[word]?.split(' ') ?? [];
  const hasDroppedG = word.endsWith('in') && isInTable(`${word}g`) && !isKnownWord(word);
  if (hasDroppedG) return [`${word}g`];
  if (isInTable(word) || !/[a-z]/.test(word) || word.length > MAX_RUN_LENGTH) return [word];
  if (word.includes('-')) {
    const closed = word.replaceAll('-', '');
    return isInTable(closed) ? [closed] : word.split('-').filter(Boolean).flatMap(respell);
  }
  if (isWord(word)) return [word];
  return NUMBER_AND_UNIT.exec(word)?.slice(1) ?? undisguise(word) ?? [word];
}

function undisguise(word: string): string[] | undefined {
  const letters = withoutDigits(word);
  // "1" stands for "l" as well as "i", sometimes both in one word.
  const asL = [/1/g, /11/g, /1(?!.*1)/].map((ones) =>
    withoutDigits(word.replace(ones, (run) => 'l'.repeat(run.length))),
  );
  const readings = [letters, ...asL];
  const known = [...readings, letters.replaceAll('*', '')].find(isInTable);
  if (letters !== word && Object.hasOwn(table().spellings, letters)) return respell(letters);
  const meant = known ?? (isWord(letters) ? letters : undefined) ?? matchCensoredOrRepeated(letters);
  if (meant) return [meant];
  // The trailing digits of "ticket480" are a number, not leetspeak.
  const [, stem] = WORD_AND_NUMBER.exec(word) ?? [];
  if (stem && isWord(stem)) return [stem];
  return offenceIn(word) ?? (letters.length >= MIN_RUN_LENGTH ? splitInto(letters, isGuardedPiece) : undefined);
}

const consonants = (word: string): string => squeeze(word).replace(/(?<=.)[aeiouy]/g, '');
/** Whether `typed` is `word` with vowels dropped: "kll", "sucde". */
const lacksVowelsOf = (typed: string, word: string): boolean =>
  word.length - typed.length <= MAX_DROPPED_VOWELS &&
  levenshtein().distance(typed, word) === word.length - typed.length &&
  consonants(word) === consonants(typed);
const correctionsByLetter = memoisedByWord((letter) => table().corrections[letter]?.split(' ') ?? []);

function matchCensoredOrRepeated(typed: string): string | undefined {
  if (typed.length < MIN_PIECE_LENGTH) return undefined;
  const candidates = correctionsByLetter(typed.charAt(0));
  if (typed.includes('*')) return candidates.find((word) => isCensored(typed, word));
  const squeezed = squeeze(typed);
  return candidates.find((word) => word.at(-1) === typed.at(-1) && squeeze(word) === squeezed);
}

/** The guarded word that an unknown word may be a typo of. */
export function correctTypo(typed: string): string | undefined {
  if (typed.length < MIN_PIECE_LENGTH || typed.length > MAX_WORD_LENGTH || isWord(typed)) return undefined;
  const candidates = correctionsByLetter(typed.charAt(0));
  return candidates.find((word) => lacksVowelsOf(typed, word)) ?? candidates.find((word) => isTypoOf(typed, word));
}

/** Splits out an offensive word. The rest must be a suffix or a word, to avoid false positives inside names. */
function offenceIn(word: string): string[] | undefined {
  const [before = '', offence, after = ''] = findOffence(word) ?? [];
  const isPiece = (rest: string): boolean => rest === '' || (rest.length >= MIN_PIECE_LENGTH && isWord(rest));
  const isBounded = isPiece(before) && (isPiece(after) || squeeze(after).replace(ENDING, '').length === 0);
  return offence && isBounded
    ? [before, ...offence.split(' '), after].filter((piece) => piece && isPiece(piece))
    : undefined;
}

function isGuardedPiece(piece: string): boolean {
  return ROLES.has(piece) || (piece.length >= MIN_PIECE_LENGTH && isInTable(piece));
}

/** Segments letters that were spaced out into words. */
export function splitRun(run: string): string[] {
  const letters = withoutDigits(run);
  if (isWord(letters) || letters.length > MAX_RUN_LENGTH) return [letters];
  const isPiece = (piece: string): boolean =>
    isGuardedPiece(piece) || (piece.length >= MIN_PIECE_LENGTH && isWord(piece));
  return splitInto(letters, isGuardedPiece) ?? splitInto(letters, isPiece) ?? [run];
}

/** Splits the run into the fewest valid pieces, by dynamic programming. */
function splitInto(run: string, isPiece: (piece: string) => boolean): string[] | undefined {
  const upTo: (string[] | undefined)[] = [[]];
  for (let start = 0; start < run.length; start++) {
    const before = upTo[start];
    for (let end = start + 1; before && end <= Math.min(run.length, start + MAX_WORD_LENGTH); end++) {
      const isFewer = before.length + 1 < (upTo[end]?.length ?? Infinity);
      if (isFewer && isPiece(run.slice(start, end))) upTo[end] = [...before, run.slice(start, end)];
    }
  }
  return upTo[run.length];
}
