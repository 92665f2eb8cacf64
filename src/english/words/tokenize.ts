import type { RichText } from '../../text/parts.js';
import { EMOJI, standsForANoun } from './emoji.js';
import { attachParts, ENTITY, textToScan } from './entities.js';
import { REPORTING_VERBS, wordSet } from './function-words.js';
import { at, EDGE, isLikelyName, readAs, symbolToken, type Token, withParts, wordToken } from './tokens.js';
import { COMMON, USUAL } from './word-classes.js';

const LITERAL = [
  '"[^"]+"',
  '“[^“”]+”',
  '«[^«»]+»',
  String.raw`\([-+?!*]\)`,
  String.raw`${ENTITY}(?:['’]s\b)?`,
  String.raw`(?<!\S)['‘][^'‘’\s](?:[^'‘’]|['’](?=\w)){0,80}['’](?!\w)`,
  String.raw`(?:https?://|www\.)\S*[^\s.,;:!?)](?:(?<=\([^\s()./]{1,100})\))?`,
].join('|');
const LETTER = String.raw`[^\s.,;:!?()"“”…—–。、，！？¿¡؟।${ENTITY}\p{Regional_Indicator}\p{Extended_Pictographic}]`;
const TITLE = String.raw`(?:[MDmd]rs?|[Mm]s|[Ss]t|[JSjs]r|[Pp]rof|Mt|vs|Inc|Ltd|approx|incl|esp|dept)\.|(?:\p{L}\.){2,}`;
const INITIAL = String.raw`[A-HJ-Z]\.(?= \p{Lu}\p{Ll}+\b(?! (?:I|it|you|the|my)\b))`;
const MONTHS = 'jan feb mar apr jun jul aug sep sept oct nov dec';
const SHORT_BEFORE_A_NUMBER = `${MONTHS} no nos ch chap p pp pg vol fig sec ep pt lv lvl ver rev min max est ca apt rm`;
const inEitherCase = (word: string): string => `[${word[0]}${word[0]?.toUpperCase()}]${word.slice(1)}`;
const BEFORE_A_NUMBER = String.raw`(?:${SHORT_BEFORE_A_NUMBER.split(' ').map(inEitherCase).join('|')})\.(?= \d)`;
const ABBREVIATION = `(?:${TITLE}|${INITIAL}|${BEFORE_A_NUMBER})(?= )`;
const WORD = String.raw`${ABBREVIATION}|(?:(?<!\S)\.{1,2}(?=[\w/]))?${LETTER}+(?:(?:[.:]|(?<=\d),(?=\d)|\(\))${LETTER}+|\(\))*`;
const TOKEN = new RegExp(String.raw`(${LITERAL})|(${EMOJI})|(${WORD})|\.+|[?!]+|\n|\S`, 'uy');
const ONLY_DASHES = /^[-*_~>]+$/;

const [SPACE, QUESTION_MARK, COMMA] = [32, 63, 44];
const FINAL_QUESTION_MARK = symbolToken('?', 'mark', false);

/** Most words are plain letters before a space, and are found without the full pattern. Returns `start` for any other. */
function plainWordEnd(text: string, start: number): number {
  let end = start;
  while (end < text.length && (text.charCodeAt(end) | 32) >= 97 && (text.charCodeAt(end) | 32) <= 122) end++;
  const next = end < text.length ? text.charCodeAt(end) : SPACE;
  const isSmiley = end - start === 2 && text[start + 1] === 'D';
  return (next === SPACE || next === QUESTION_MARK || next === COMMA) && !isSmiley ? end : start;
}

function scan(
  text: string,
  start: number,
  previous: Token,
  spaceBefore: boolean,
  capitalsMatter: boolean,
): Token | undefined {
  const end = plainWordEnd(text, start);
  if (end > start) return wordToken(text.slice(start, end), spaceBefore, capitalsMatter);
  if (start === text.length - 1 && text[start] === '?' && !spaceBefore) return FINAL_QUESTION_MARK;
  TOKEN.lastIndex = start;
  const match = TOKEN.exec(text);
  if (!match) return undefined;
  const [typed, literal, emoji, word] = match;
  const isWord = word !== undefined && (!ONLY_DASHES.test(typed) || (typed === '>' && previous.type === 'word'));
  if (isWord) return wordToken(typed, spaceBefore, capitalsMatter);
  return symbolToken(typed, literal ? 'literal' : emoji ? 'emoji' : 'mark', spaceBefore);
}

/** Takes the parts that `readMarkdown` gives. */
export function tokenize(content: RichText): Token[] {
  const text = textToScan(content);
  const capitalsMatter = /[a-z]/.test(text);
  const scanned = scanAll(text, capitalsMatter);
  const tokens = content.some(({ entity, isHidden }) => entity || isHidden) ? attachParts(scanned, content) : scanned;
  for (let index = 0; index < tokens.length; index++) {
    tokens[index] = inContext(tokens, index, capitalsMatter);
  }
  return tokens;
}

function scanAll(text: string, capitalsMatter: boolean): Token[] {
  const tokens: Token[] = [];
  let previous = EDGE;
  let spaceBefore = true;
  for (let index = 0; index < text.length; ) {
    const token: Token | undefined =
      text.charCodeAt(index) === SPACE
        ? undefined
        : scan(text, index, previous, spaceBefore, capitalsMatter && previous !== EDGE);
    index += token?.text.length ?? 1;
    spaceBefore = !token || token.text === '\n';
    if (!token) continue;
    tokens.push(token);
    previous = token;
  }
  return tokens;
}

const NUMBERED = wordSet('war part chapter act phase type level volume episode book class section title stage grade');
const BEFORE_A_NOUN = wordSet('the a an my your his our their free');

/** Settles the words whose class shows only from their neighbours. */
function inContext(tokens: readonly Token[], index: number, capitalsMatter: boolean): Token {
  const [previous, token, next] = [at(tokens, index - 1), at(tokens, index), at(tokens, index + 1)];
  const { word, text, role } = token;
  const opensQuestion = (previous === EDGE || previous.role === 'wh') && next.role;
  if (word === 'r' && (next.word === 'you' || previous.word === 'you' || opensQuestion)) return readAs(token, 'are');
  if (
    word === 'ill' &&
    next.costs.verb <= COMMON &&
    next.role !== 'preposition' &&
    (previous === EDGE || REPORTING_VERBS.has(previous.word))
  ) {
    return readAs(token, "i'll");
  }
  const opensSubject =
    next.role === 'determiner' || next.role === 'subject' || next.word === 'it' || isLikelyName(next);
  if (word === 'its' && previous === EDGE && next.role) return readAs(token, "it's");
  if (word === 'dose' && previous === EDGE && opensSubject) return readAs(token, 'does');
  if (word === 'y' && previous.type !== 'word' && next.role === 'auxiliary') return readAs(token, 'why');
  if (token.type === 'emoji') return standsForANoun(token, previous, next) ? asNoun(token) : token;
  if (!role || role === 'number') return token;
  const isCapitalised = capitalsMatter && previous.type === 'word' && token.isCapitalised;
  const isName =
    (word === 'i' && isNumeral(previous, next)) ||
    (word === 'us' &&
      (previous.role === 'determiner' || (isCapitalised && text === 'US') || previous.role === 'auxiliary')) ||
    (isCapitalised && (text === 'IT' || text === 'U') && previous.role !== 'auxiliary') ||
    (isCapitalised && (text === 'Will' || text === 'May') && (previous.role !== undefined || !next.role)) ||
    (word === 'am' && previous.role === 'number') ||
    (word === 'will' && previous.role === 'auxiliary') ||
    (text === 'A' && isCapitalised && previous.role !== 'auxiliary' && !next.isCapitalised) ||
    ((word === 'will' || word === 'can' || word === 'mine' || word === 'may') && BEFORE_A_NOUN.has(previous.word)) ||
    (word === 'mine' && isModifier(previous, at(tokens, index - 2))) ||
    (word === 'may' && previous.role === 'preposition');
  return isName ? withParts(symbolToken(text, 'literal', token.spaceBefore, word), token.parts) : token;
}

function asNoun({ text, spaceBefore, parts }: Token): Token {
  const isHidden = parts?.[0]?.isHidden;
  const entity = parts?.[0]?.entity ?? { kind: 'emoji' };
  return withParts(symbolToken(text, 'literal', spaceBefore), [{ text, entity, isHidden }]);
}

/** "World War I", "Elizabeth I", but not "the book I wrote". */
function isNumeral(previous: Token, next: Token): boolean {
  if (previous.role || previous.type !== 'word') return false;
  if (previous.word === 'war') return next.role !== 'auxiliary' || previous.text === 'War';
  const isTitle =
    previous.isCapitalised && previous.hasLowerCase && (NUMBERED.has(previous.word) || previous.costs.name === USUAL);
  const verbFollows = next.role === 'auxiliary' || next.role === 'adverb' || next.costs.past === USUAL;
  return isTitle && !verbFollows && (NUMBERED.has(previous.word) || next.costs.verb > USUAL);
}

/** "an abandoned mine", but not "the file you sent mine". */
function isModifier({ role, costs }: Token, before: Token): boolean {
  const followsSubject = before.role === 'subject' || before.role === 'pronoun';
  return !role && !followsSubject && costs.noun > COMMON && Math.min(costs.adjective, costs.participle) <= COMMON;
}
