import { EMOJI } from '../words/emoji.js';
import { ENTITY } from '../words/entities.js';

/** A stretch of a message's text. */
export type Stretch = [start: number, end: number];

export type Separator =
  'line' | 'bar' | 'semicolon' | 'marker' | 'quote' | 'versus' | 'comma' | 'slash' | 'and' | 'space';

const QUOTED = '"[^"\\n]+"|“[^“”\\n]+”|«[^«»\\n]+»';
const KEPT_WHOLE = new RegExp(String.raw`${QUOTED}|\([^()\n]+\)|https?://[^\s,|]+|\b(?:and/or|y/n|w/o?)\B|\bw/`, 'gi');
const MARKER = String.raw`(?:\d{1,2}[.)]|[a-e]\)|[•·*+–—-])`;
const LEADING = new RegExp(String.raw`^(?:[\s,;:]|${MARKER}\s|•|(?:or|and)\s(?=.))+`, 'i');
const TRAILING = /(?:[\s,;:.!?？。]|\s(?:or|please|pls|thanks|for (?:me|us)))+$/i;
/** In "Ann has 2. Pick one", the 2 numbers no item. */
const OPENS_WITH_A_MARKER = /^\s*(?:\d[.)]|a\))|•/;
const THOUSANDS = /(?<=\d),(?=\d{3}\b)/g;
const SET_PAIR =
  /\b(?:mac and cheese|fish and chips|rock and roll|salt and (?:pepper|vinegar)|dungeons and dragons)\b/gi;
const ATOM = new RegExp(String.raw`${EMOJI}|${ENTITY}|[^\s${ENTITY}\p{Extended_Pictographic}]+`, 'gu');

/** The strongest first: "rice, beans | soup" has two items. */
const SEPARATORS: [Separator, RegExp][] = [
  ['line', /\n/g],
  ['bar', /\|/g],
  ['semicolon', /[;；]/g],
  ['marker', /(?:^|\s)(?:\d{1,2}[.)]|[a-e]\)|•)\s/g],
  ['versus', /\s(?:vs?\.?|versus)\s|(?<=.),(?=.*\s(?:vs\.?|versus)\s)/gi],
  ['comma', /[,，、]|\sor\s/gi],
  // A slash with a space only before it opens a path or a command.
  ['slash', /(?<!\s\/\S.*)(?:(?<=\S)\/|\/(?=\s))/g],
];

/** The text with what must not be split blanked out, letter for letter. */
export function masked(text: string): string {
  return text.replace(KEPT_WHOLE, (kept) =>
    /^["“«]/.test(kept) ? `"${'x'.repeat(kept.length - 2)}"` : 'x'.repeat(kept.length),
  );
}

function cut(text: string, [start, end]: Stretch, separator: RegExp): Stretch[] {
  const pieces: Stretch[] = [];
  let from = start;
  for (const { index, 0: found } of text.slice(start, end).matchAll(separator)) {
    pieces.push([from, start + index]);
    from = start + index + found.length;
  }
  return [...pieces, [from, end] as Stretch].map((piece) => trimmed(text, piece)).filter(([a, b]) => b > a);
}

function trimmed(text: string, [start, end]: Stretch): Stretch {
  const piece = text.slice(start, end);
  // The colons of ":taco:" are no punctuation.
  const isShortcode = (edge: string): boolean => /:[\w+-]+:/.test(edge);
  const first = isShortcode(piece.trimStart().split(' ')[0] ?? '') ? /^\s*/ : LEADING;
  const last = isShortcode(piece.trimEnd().split(' ').at(-1) ?? '') ? /[\s,.!?]+$/ : TRAILING;
  const [from, to] = [start + (first.exec(piece)?.[0].length ?? 0), end - (last.exec(piece)?.[0].length ?? 0)];
  return /^"x+"$/.test(text.slice(from, to)) ? [from + 1, to - 1] : [from, to];
}

/** Cuts a stretch of masked text at its strongest separator. */
export function splitItems(text: string, whole: Stretch): { separator: Separator; items: Stretch[] } {
  const list = text.slice(...whole);
  const hasOtherSeparator = /, |\sor\s|\sand\s/.test(list);
  const plain = (hasOtherSeparator ? text.replace(THOUSANDS, 'x') : text).replace(SET_PAIR, (pair) =>
    'x'.repeat(pair.length),
  );
  if (/^(?:\s*"x+"[\s.?!]*){2,}$/.test(list))
    return { separator: 'quote', items: cut(plain, whole, /(?<=x")(?=\s*")/g) };
  for (const [separator, pattern] of SEPARATORS) {
    const items = cut(plain, whole, pattern);
    const last = items.at(-1);
    if (!last || items.length < 2 || (separator === 'marker' && !OPENS_WITH_A_MARKER.test(list))) continue;
    // "ann, bo and cy"
    const endsInAnd = separator === 'comma' && !/\sor\s|, and\s/i.test(list);
    return { separator, items: endsInAnd ? [...items.slice(0, -1), ...cutAtAnd(plain, last)] : items };
  }
  const joined = cutAtAnd(plain, whole);
  if (joined.length > 1) return { separator: 'and', items: joined };
  const [start, end] = trimmed(plain, whole);
  const atoms = [...plain.slice(start, end).matchAll(ATOM)];
  return {
    separator: 'space',
    items: atoms.map(({ index, 0: atom }) => trimmed(plain, [start + index, start + index + atom.length])),
  };
}

/** Of the three in "salt and lime and oil and vinegar", only the middle one separates. */
function cutAtAnd(text: string, stretch: Stretch): Stretch[] {
  const pieces = cut(text, stretch, /\s(?:and|&)\s/gi);
  const [a, b, c, d] = pieces;
  return a && b && c && d && pieces.length === 4
    ? [
        [a[0], b[1]],
        [c[0], d[1]],
      ]
    : pieces;
}
