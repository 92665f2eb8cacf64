import { NEGATED, REPORTING_VERBS, ROLES, type Role, wordSet } from './function-words.js';
import { lookUp } from './lexicon.js';
import { COMMON, type Costs, costsOf, USUAL } from './word-classes.js';

export interface Token {
  /** As typed. */
  readonly text: string;
  /** In lower case, with straight apostrophes and chat spellings undone. */
  readonly word: string;
  /** A literal is a quotation, code or a link: one opaque name that is never rewritten. */
  readonly type: 'word' | 'literal' | 'mark' | 'emoji';
  readonly role: Role | undefined;
  readonly costs: Costs;
  readonly spaceBefore: boolean;
}

const NO_CLASS = costsOf({});
const NAME = costsOf({ name: USUAL, noun: USUAL });

/** Stands in for the tokens before the first and after the last, so that looking around needs no bounds checks. */
export const EDGE: Token = { text: '', word: '', type: 'mark', role: undefined, costs: NO_CLASS, spaceBefore: true };

const LITERAL = [
  '"[^"]+"',
  '“[^“”]+”',
  '«[^«»]+»',
  '```[^`]+```',
  '`[^`]+`',
  String.raw`(?<!\S)['‘][^'‘’\s](?:[^'‘’]|['’](?=\w)){0,80}['’](?!\w)`,
  String.raw`(?:https?://|www\.)\S*[^\s.,;:!?)]`,
].join('|');
const EMOJI = [
  String.raw`\p{Extended_Pictographic}[\p{Emoji_Modifier}\uFE0F]*(?:\u200D\p{Extended_Pictographic}\uFE0F?)*`,
  String.raw`\p{Regional_Indicator}+`,
  String.raw`(?<!\S)(?::[a-z_+][\w+-]{0,40}:|[:;=]-?[()DPp/|3]|<3|\^_?\^|[xX]D)(?![\w/])`,
].join('|');
const LETTER = String.raw`[^\s.,;:!?()"“”…—–。、，！？¿¡؟।\p{Extended_Pictographic}]`;
const ABBREVIATION = String.raw`(?:(?:[MDmd]rs?|[Mm]s|[Ss]t|[JSjs]r|[Pp]rof|Mt|vs|Inc|Ltd)\.|(?:\p{L}\.){2,}|[A-HJ-Z]\.(?= \p{Lu}\p{Ll}+\b(?! (?:I|it|you|the|my)\b)))(?= )`;
const WORD = String.raw`${ABBREVIATION}|(?:(?<!\S)\.{1,2}(?=[\w/]))?${LETTER}+(?:(?:[.:]|(?<=\d),(?=\d)|\(\))${LETTER}+|\(\))*`;
const TOKEN = new RegExp(String.raw`(${LITERAL})|(${EMOJI})|(${WORD})|\.+|[?!]+|\n|\S`, 'gu');
const ONLY_DASHES = /^[-*_~>]+$/;

const DROPPED_APOSTROPHES = wordSet("i'm i've you're you've you'll they're what's who's where's how's that's there's");
const CHAT_SPELLINGS: ReadonlyMap<string, string> = new Map([
  ...[...NEGATED.keys(), ...DROPPED_APOSTROPHES].map((word) => [word.replace("'", ''), word] as const),
  ...Object.entries({
    u: 'you',
    ya: 'you',
    ur: 'your',
    urs: 'yours',
    urself: 'yourself',
    yall: "y'all",
    pls: 'please',
    plz: 'please',
    wat: 'what',
    wut: 'what',
    shud: 'should',
    wud: 'would',
    cud: 'could',
    wil: 'will',
    iz: 'is',
    tmrw: 'tomorrow',
    rn: 'now',
    any1: 'anyone',
    wich: 'which',
    whut: 'what',
    hw: 'how',
    howto: 'how',
    whatcha: 'what',
    wen: 'when',
    'vs.': 'vs',
    okay: 'ok',
  }),
]);

function costsAsTyped(word: string, isCapitalised: boolean): Costs {
  const costs = lookUp(word);
  return isCapitalised && costs.name > 0.5 ? { ...costs, name: 0.5 } : costs;
}

export function wordToken(text: string, spaceBefore = true, capitalsMatter = false): Token {
  const lower = text.toLowerCase();
  const plain = lower.includes('’') || lower.includes('‘') ? lower.replace(/[’‘]/g, "'") : lower;
  const word = CHAT_SPELLINGS.get(plain) ?? plain;
  const role = ROLES.get(word) ?? (/^[$€£#]?\d[\d.,:]*[%k]?$/.test(word) ? 'number' : undefined);
  return { text, word, type: 'word', role, costs: costsAsTyped(word, capitalsMatter && text !== lower), spaceBefore };
}

/** The one form in which text is read: composed accents, single spaces, and no control or invisible characters. */
export function normalize(text: string): string {
  if (!/[^!-~ ]| {2}/.test(text)) return text.trim();
  return text
    .normalize('NFC')
    .replace(/\p{Cs}/gu, '\uFFFD')
    .replace(/[\u200B\u2060\uFEFF\u202A-\u202E\u2066-\u2069]/g, '')
    .replace(/[\s\p{Cc}]+/gu, (gap) => (gap.includes('\n') ? '\n' : ' '))
    .trim();
}

export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  const capitalsMatter = text !== text.toUpperCase();
  let previousEnd = 0;
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const typed = match[0];
    const spaceBefore = match.index > previousEnd || (tokens.at(-1)?.text ?? '\n') === '\n';
    previousEnd = match.index + typed.length;
    if (match[3] && (!ONLY_DASHES.test(typed) || (typed === '>' && tokens.at(-1)?.type === 'word'))) {
      tokens.push(wordToken(typed, spaceBefore, capitalsMatter && tokens.length > 0));
    } else {
      const type = match[1] ? 'literal' : match[2] ? 'emoji' : 'mark';
      tokens.push({ text: typed, word: typed, type, role: undefined, costs: match[1] ? NAME : NO_CLASS, spaceBefore });
    }
  }
  return tokens.map((token, index) => inContext(token, at(tokens, index - 1), at(tokens, index + 1), capitalsMatter));
}

const NUMBERED = wordSet('war part chapter act phase type level volume episode book class section title stage grade');
const BEFORE_A_NOUN = wordSet('the a an my your his our their free');

/** Settles the words whose class shows only from their neighbours. */
function inContext(token: Token, previous: Token, next: Token, capitalsMatter: boolean): Token {
  const { word, text, role } = token;
  if (word === 'r' && (next.word === 'you' || previous.word === 'you' || (previous === EDGE && next.role))) {
    return { ...wordToken('are', token.spaceBefore), text };
  }
  if (
    word === 'ill' &&
    next.costs.verb <= COMMON &&
    next.role !== 'preposition' &&
    (previous === EDGE || REPORTING_VERBS.has(previous.word))
  ) {
    return { ...wordToken("i'll", token.spaceBefore), text };
  }
  if (word === 'y' && previous.type !== 'word' && next.role === 'auxiliary') return { ...wordToken('why'), text };
  if (!role || role === 'number') return token;
  const isCapitalised = capitalsMatter && previous.type === 'word' && /^\p{Lu}/u.test(text);
  const isName =
    (word === 'i' && isNumeral(previous, next)) ||
    (word === 'us' &&
      (previous.role === 'determiner' || (isCapitalised && text === 'US') || previous.role === 'auxiliary')) ||
    (isCapitalised && (text === 'IT' || text === 'U') && previous.role !== 'auxiliary') ||
    (isCapitalised && (text === 'Will' || text === 'May') && (previous.role !== undefined || !next.role)) ||
    (word === 'am' && previous.role === 'number') ||
    (word === 'will' && previous.role === 'auxiliary') ||
    (text === 'A' && isCapitalised && previous.role !== 'auxiliary' && !/^\p{Lu}/u.test(next.text)) ||
    (BEFORE_A_NOUN.has(previous.word) && ['will', 'can', 'mine', 'may'].includes(word)) ||
    (word === 'may' && previous.role === 'preposition');
  return isName ? { ...token, type: 'literal', role: undefined, costs: NAME } : token;
}

/** "World War I", "Elizabeth I", but not "the book I wrote". */
function isNumeral(previous: Token, next: Token): boolean {
  if (previous.role || previous.type !== 'word') return false;
  if (previous.word === 'war') return next.role !== 'auxiliary' || previous.text === 'War';
  const isTitle =
    /^\p{Lu}\p{Ll}/u.test(previous.text) && (NUMBERED.has(previous.word) || previous.costs.name === USUAL);
  const verbFollows = next.role === 'auxiliary' || next.role === 'adverb' || next.costs.past === USUAL;
  return isTitle && !verbFollows && (NUMBERED.has(previous.word) || next.costs.verb > USUAL);
}

export function at(tokens: readonly Token[], index: number): Token {
  return index >= 0 && index < tokens.length ? (tokens[index] as Token) : EDGE;
}

export function indexFrom(
  tokens: readonly Token[],
  start: number,
  test: (token: Token, index: number) => boolean,
): number {
  for (let index = start; index < tokens.length; index++) if (test(at(tokens, index), index)) return index;
  return -1;
}

export function respell(token: Token, text: string): Token {
  return wordToken(text, token.spaceBefore);
}

export function join(tokens: readonly Token[]): string {
  let text = '';
  for (const token of tokens) {
    if (token.text !== '\n') text += text && token.spaceBefore ? ` ${token.text}` : token.text;
  }
  return text;
}
