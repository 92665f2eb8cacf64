import { stripVTControlCharacters } from 'node:util';

/** The one form in which text is read: composed accents, single spaces, and no control or invisible characters. */
export function normalize(text: string): string {
  if (!/[^!-~ ]| {2}/.test(text)) return text.trim();
  return stripVTControlCharacters(text)
    .normalize('NFC')
    .replace(/\p{Cs}/gu, '\uFFFD')
    .replace(/[\u200B\u2060\uFEFF\u202A-\u202E\u2066-\u2069]/g, '')
    .replace(/[\s\p{Cc}]+/gu, (gap) => (gap.includes('\n') ? '\n' : ' '))
    .trim();
}

/** "café" as "cafe". Other scripts keep their marks, which make other letters. */
export function withoutAccents(text: string): string {
  return /\P{ASCII}/u.test(text)
    ? text
        .normalize('NFD')
        .replace(/(?<=[a-z])\p{M}+/giu, '')
        .normalize('NFC')
    : text;
}

/** For comparing two texts apart from case, spacing and punctuation. */
export const lettersAndDigits = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
