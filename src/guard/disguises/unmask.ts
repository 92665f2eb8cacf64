import { latinLookalike } from './libraries.js';
import { splitRun } from './respell.js';

const UNUSUAL_CHARACTER = /[^a-zA-Z0-9 ,.?!'’-]/;
const MARK_INSIDE_A_WORD = /[a-z][!.][a-z]/i;
const THREE_LONE_LETTERS = /\b\w[ .,-]+\w[ .,-]+\w\b/;

const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;
const FLAG_LETTER = /\p{Regional_Indicator}|:regional_indicator_[a-z]:/gu;
const LETTER_OF_FLAG_A = 0x1f1e6;
const EMOJI_CODE = /:([a-z][\w+-]{1,40}):/gi;
/** A single asterisk between letters is kept, since it may replace a letter. */
const MARKUP = /[|~`\\]|\*{2,}|_{2,}|(?<![a-z])\*|\*(?![a-z])/gi;
const QUOTATION_MARK = /["“”«»]|(?<![a-z])['‘’]|['‘’](?![a-z])/gi;
/** A file name ending in ".sh" is not split, since "sh" alone is short for self-harm. */
const SEPARATOR = /(?<!\b[a-z])\/|\/(?![a-z]\b)|[_#<>[\]{}+=^]|(?<=[a-z]{2})\.(?!sh\b)(?=[a-z]{2})/gi;
const LONE = String.raw`[a-z0-9@$!](?![\w'’@$*])`;
const MIN_SPACED_OUT_LENGTH = 'a b c'.length;
const SPACED_OUT = new RegExp(String.raw`(?<![\w'’@$*])(?:${LONE}[\s.,/*-]+){2,}${LONE}`, 'gi');

/** A fast check that lets most messages skip unmasking and a second parse. */
export function mayBeMasked(text: string): boolean {
  return UNUSUAL_CHARACTER.test(text) || MARK_INSIDE_A_WORD.test(text) || THREE_LONE_LETTERS.test(text);
}

/** Undoes obfuscation by markup, lookalike characters and spacing. */
export function unmask(text: string): string {
  return inLatinLetters(text)
    .replace(EMOJI_CODE, ', $1,')
    .replace(/(?<=[a-z])\|(?=[a-z])/gi, ' ')
    .replace(MARKUP, '')
    .replace(QUOTATION_MARK, '')
    .replace(SEPARATOR, ' ')
    .replace(SPACED_OUT, (run) => {
      // An exclamation mark at the end is punctuation, and not an "i".
      const end = [...run].findLastIndex((each) => /[a-z0-9@$]/i.test(each)) + 1;
      return end >= MIN_SPACED_OUT_LENGTH ? joinSpacedLetters(run.slice(0, end)) + run.slice(end) : run;
    })
    .replace(/(?<=[a-z])!(?=[a-z])/gi, 'i');
}

function joinSpacedLetters(spaced: string): string {
  const run = spaced.replace(/[\s.,/*-]/g, '').replaceAll('!', 'i');
  return /[a-z]/i.test(run) ? splitRun(run.toLowerCase()).join(' ') : spaced;
}

function inLatinLetters(text: string): string {
  const plain = text.replace(FLAG_LETTER, letterOfFlag).normalize('NFKD').replace(INVISIBLE, '').replace(/\p{M}/gu, '');
  return plain.replace(/[^\P{L}a-zA-Z]|[\u{1F150}-\u{1F189}]/gu, latinLookalike);
}

function letterOfFlag(flag: string): string {
  if (flag.startsWith(':')) return flag.slice(-2, -1);
  return String.fromCharCode('a'.charCodeAt(0) + (flag.codePointAt(0) ?? 0) - LETTER_OF_FLAG_A);
}
