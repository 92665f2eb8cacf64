// The tokenizer for draws. Number words become digits, and dice notation is parsed into one token.

import { EMOJI } from '../../english/words/emoji.js';
import { ENTITY, textToScan } from '../../english/words/entities.js';
import type { Role } from '../../english/words/function-words.js';
import { isKnownWord } from '../../english/words/lexicon.js';
import { wordToken } from '../../english/words/tokens.js';
import { isTypoOf } from '../../english/words/typos.js';
import { type Costs, costsOf } from '../../english/words/word-classes.js';
import type { RichText } from '../../text/parts.js';
import { diceIn } from '../dice/expression.js';
import { readNotation } from '../dice/notation.js';
import type { Roll } from '../plan.js';
import { inDigits, isNumberWord, readNumberWords } from './number-words.js';

export interface Token {
  /** What phrases match: lower case, with digits for a number, or a class such as `<dice>`. It holds no space. */
  word: string;
  /** A `name` is opaque: a mention, a link, an emoji or a quotation. A `mark` is punctuation. */
  type: 'word' | 'number' | 'dice' | 'name' | 'mark' | 'symbol';
  /** Character offsets in the scanned text. */
  start: number;
  end: number;
  role?: Role | undefined;
  costs: Costs;
  isCapitalised?: boolean;
  /** For dice, or the name of a saved roll. */
  rolls?: Roll[];
}

const LETTERS = String.raw`[\p{L}\p{N}\p{M}_]+`;
const TITLE = String.raw`(?:Dr|Mrs?|Ms|St|Jr|Prof|vs|[A-Z](?=\. \p{Lu}\p{Ll})|[A-Z][a-z]{2}(?=\. \d))\.`;
const PIECES = {
  name: String.raw`${ENTITY}|"[^"\n]{1,200}"|“[^“”\n]{1,200}”|«[^«»\n]{1,200}»|https?://[^\s,|]*[^\s,|.!?)]|${EMOJI}`,
  number: String.raw`(?:(?<![\w)+-])-|\+)?\d+(?:THOUSANDS|\.\d+)?(?:['’]?s\b|(?=x\b|x\d)|(?![\p{L}\d_]|:\d\d))`,
  // "x3" and "DC15" are two tokens, and so is "Bo's".
  word: String.raw`(?:x|dc|ac|DC|AC|roll)(?=\d)|[wW]/o?(?![a-z]{2})|and/or|y/n|${TITLE}|(?:[@$€£]|(?<!\d)#)?${LETTERS}(?:[.'’:-]${LETTERS})*`,
  other: String.raw`[<>]=|->|=>|\.{2,}|[?!]+|\S|\n`,
};
const PIECE = Object.entries(PIECES)
  .map(([name, source]) => `(?<${name}>${source})`)
  .join('|');
const WITH_THOUSANDS = new RegExp(PIECE.replace('THOUSANDS', String.raw`(?:,\d{3})+\b`), 'uy');
const WITHOUT_THOUSANDS = new RegExp(PIECE.replace('THOUSANDS|', ''), 'uy');
/** In "pick 100,200,300" the commas separate items, not thousands. */
const LIST_OF_NUMBERS = /(?:pick|choose|shuffle|from|:) \d+(?:,\d+){1,200}[.?!]?$/i;

const SIGNS: Record<string, string> = {
  '−': '-',
  '–': '-',
  '—': '-',
  '×': 'x',
  '∗': '*',
  '÷': '/',
  '，': ',',
  '、': ',',
};
const SPELLINGS = new Map(
  Object.entries({
    'w/': 'with',
    'w/o': 'without',
    're-roll': 'reroll',
    're-rolling': 'rerolling',
    versus: 'vs',
    'v.': 'vs',
    chose: 'choose',
    randomise: 'randomize',
    gimme: 'give',
    lets: "let's",
    '&': 'and',
    '≥': '>=',
    '≤': '<=',
    '→': '->',
    '\n': '<line>',
    '；': ';',
  }),
);
/** Typos of these verbs are corrected in the first word of a message. */
const TYPO_CORRECTED_VERBS = ['choose', 'shuffle', 'assign', 'select', 'randomize', 'split'];
const MARK = /^(?:[,;:|()[\]"'“”‘’•·。？！-]|<line>|\.+|[?!]+)$/;
const A_DIE = /d(?:\d|%|f)/i;
const OPENS_WITH_DICE = /\d{0,9}d[\d%f]/iy;
const OPENS_A_SUM = /-?[\d(]|-d\d/y;
/** In "6x 3d6", "6x" is a repeat count and not a multiplication. */
const REPEATS = /\d+ ?[x#] ?\(?\d*d[\d%f]/iy;
/** The words that a sum can follow. After any other, a number belongs to that word: "keep 3 + 1d4", "level 5 - 2d6". */
const BEFORE_A_SUM = /^(?:roll|r|throw|me|us|do|as)$/;
const PLURAL = /['’]?s\b/y;
const NO_COSTS = costsOf({});

const matchesAt = (pattern: RegExp, text: string, place: number): string | undefined => {
  pattern.lastIndex = place;
  return pattern.exec(text)?.[0];
};

export function tokensOf(content: RichText): Token[] {
  const text = textToScan(content).replace(/[−–—×∗÷，、]/g, (sign) => SIGNS[sign] ?? sign);
  // A label in square brackets is plain text, so it must hold no spoiler and no mention.
  const notation = content.some(({ entity, isHidden }) => entity || isHidden) ? text.replaceAll('[', '{') : text;
  const pieces = LIST_OF_NUMBERS.test(text) ? WITHOUT_THOUSANDS : WITH_THOUSANDS;
  const entities = content.flatMap(({ entity }) => entity?.kind ?? []);
  const tokens: Token[] = [];
  let noDiceUntil = A_DIE.test(text) ? 0 : Infinity;
  for (let start = 0; start < text.length; start = Math.max(start + 1, tokens.at(-1)?.end ?? 0)) {
    if (text[start] === ' ') continue;
    const read = start >= noDiceUntil && mayOpenNotation(text, start, tokens.at(-1)) && readNotation(notation, start);
    if (read && diceIn(read.expression).length > 0) {
      const isInBrackets = read.expression.type === 'brackets' && !read.expression.label;
      const expression = isInBrackets && 'inner' in read.expression ? read.expression.inner : read.expression;
      const end = read.end + (matchesAt(PLURAL, text, read.end)?.length ?? 0);
      tokens.push({
        word: '<dice>',
        type: 'dice',
        start,
        end,
        costs: NO_COSTS,
        rolls: [{ expression }],
      });
      continue;
    }
    if (read) noDiceUntil = read.end;
    pieces.lastIndex = start;
    const found = pieces.exec(text);
    if (!found) continue;
    // A quotation can hold entities too.
    const [entity] = entities.splice(0, found[0].split(ENTITY).length - 1);
    tokens.push(...tokensFor(found, start, found[0] === ENTITY ? entity : undefined));
  }
  return withNumbersRead(tokens);
}

function mayOpenNotation(text: string, start: number, previous: Token | undefined): boolean {
  if (matchesAt(OPENS_WITH_DICE, text, start)) return true;
  const isFree = previous?.type !== 'word' || BEFORE_A_SUM.test(previous.word) || text[start] === '(';
  return isFree && Boolean(matchesAt(OPENS_A_SUM, text, start)) && !matchesAt(REPEATS, text, start);
}

function tokensFor({ 0: typed, groups = {} }: RegExpExecArray, start: number, entity: string | undefined): Token[] {
  const place = { start, end: start + typed.length, costs: NO_COSTS };
  if (groups.name) {
    const kind = entity ?? (/^["“«]/.test(typed) ? 'quote' : typed.startsWith('http') ? 'link' : 'emoji');
    return [{ word: `<${kind}>`, type: 'name', ...place }];
  }
  if (groups.number) return [{ word: typed.replace(/[,'’]/g, ''), type: 'number', ...place }];
  if (groups.word) return wordsIn(typed, start);
  const word = SPELLINGS.get(typed) ?? typed;
  return [{ word, type: MARK.test(word) ? 'mark' : word === 'and' ? 'word' : 'symbol', ...place }];
}

function wordsIn(typed: string, start: number): Token[] {
  const { word: read, role, costs, isCapitalised } = wordToken(typed);
  const hyphen = typed.indexOf('-');
  const isAfterANumber = hyphen > 0 && isNumberWord(read.slice(0, hyphen));
  // "twenty-one" and "six-sided" are two words each.
  if (isAfterANumber)
    return [...wordsIn(typed.slice(0, hyphen), start), ...wordsIn(typed.slice(hyphen + 1), start + hyphen + 1)];
  const end = start + typed.length;
  if (!role && read.length > 2 && read.endsWith("'s") && read !== "let's")
    return [...wordsIn(typed.slice(0, -2), start), { word: "'s", type: 'word', start: end - 2, end, costs: NO_COSTS }];
  const word =
    SPELLINGS.get(read) ??
    (start === 0 && !isKnownWord(read) ? TYPO_CORRECTED_VERBS.find((verb) => isTypoOf(read, verb)) : undefined) ??
    read;
  // Capitalised after the first word, these are names and not function words or chat spellings: "Will", "May", "Wen".
  const isName = isCapitalised && start > 0 && /^(?:Will|May|Wen|An|Ya|So|Do)$/.test(typed);
  const type = typed.startsWith('@') ? 'name' : 'word';
  return [{ word, type, start, end, costs, isCapitalised, role: isName ? undefined : (role ?? wordToken(word).role) }];
}

function withNumbersRead(tokens: readonly Token[]): Token[] {
  const read: Token[] = [];
  const wordAt = (place: number): string => tokens[place]?.word ?? '';
  let next = 0;
  for (const [place, token] of tokens.entries()) {
    if (place < next) continue;
    const number = token.type === 'word' ? readNumberWords(wordAt, place) : undefined;
    const [digits, unit] = number ? [String(number.value)] : (inDigits(token.word) ?? []);
    next = number?.end ?? place + 1;
    const end = tokens[next - 1]?.end ?? token.end;
    read.push(digits ? { ...token, word: digits, type: 'number', role: undefined, end } : token);
    if (unit) read.push({ ...token, word: unit, role: undefined });
  }
  return read;
}
