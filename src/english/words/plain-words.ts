import { type Entity, richTextOf } from '../../text/parts.js';
import { isEmoji } from './emoji.js';
import { NEGATED, wordSet } from './function-words.js';
import { tokenize } from './tokenize.js';
import { at, respell, type Token } from './tokens.js';
import { hasUse } from './vocabulary.js';

/** A word in the form in which phrases are compared. One token may hold several: "can't", "日本語". */
export interface PlainWord {
  word: string;
  /** Its share of the token's text. */
  text: string;
  tokenIndex: number;
  /** Fillers, emoji and the greetings around a message may be passed over. */
  isSkippable: boolean;
  /** For an entity, the other runs of words by which a phrase may name it. */
  spellings?: readonly (readonly string[])[];
}

/** Of the words that can close a sentence after a comma, those that a phrase passes over without one. */
const VOCATIVES = wordSet('delphi oracle bot guys man though');

const ENDINGS = new Map(Object.entries({ m: 'am', re: 'are', s: 'is', ve: 'have', ll: 'will', d: 'would' }));
const FUSED = new Map<string, readonly string[]>([
  ...[...NEGATED].map(([word, auxiliary]) => [word, [auxiliary, 'not']] as const),
  ['wanna', ['want', 'to']],
  ['gonna', ['going', 'to']],
  ['gotta', ['got', 'to']],
  ["let's", ['let', 'us']],
]);
const UNSPACED = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}';
const SCRIPT_RUN = new RegExp(`[${UNSPACED}]|[^${UNSPACED}]+`, 'gu');

/** Upper case first, so that "ß" meets "SS" and "ς" meets "σ". */
function fold(text: string): string {
  return text
    .normalize('NFKC')
    .toUpperCase()
    .toLowerCase()
    .replace(/[\uFE0F\u0307]/g, '');
}

function pieces({ word, text, type }: Token): (readonly [word: string, text: string])[] {
  if (type === 'literal' && /^["“«'‘`]/.test(text)) {
    const inner = tokenize(richTextOf(text.replace(/^["“«'‘`]+|(?<!["”»'’`])["”»'’`]+$/g, '')));
    return plainWords(inner).map((each) => [each.word, ` ${each.text}`]);
  }
  const fused = FUSED.get(word);
  if (fused) return fused.map((each) => [each, each]);
  const apostrophe = word.lastIndexOf("'");
  const ending = apostrophe > 0 ? ENDINGS.get(word.slice(apostrophe + 1)) : undefined;
  if (ending)
    return [
      [fold(word.slice(0, apostrophe)), text.slice(0, apostrophe)],
      [ending, ending],
    ];
  if (!/[^ -~]/.test(word)) return [[word.toLowerCase().replace(/^[*_~]+(?=\w)|(?<=[a-z\d])[*_~]+$/g, ''), text]];
  return (text.match(SCRIPT_RUN) ?? []).map((run) => [fold(run), run]);
}

/** A phrase may hold an entity's raw tag, or the words that it shows: "<@901>" or "@Mary Jane". */
function spellingsOf(text: string, { aliases = [] }: Entity): string[][] {
  const typedOut = plainWords(tokenize(richTextOf(text)).map((token) => ({ ...token, parts: undefined })));
  return [...aliases.map((alias) => [fold(alias)]), typedOut.map(({ word }) => word)].filter(
    ({ length }) => length > 0,
  );
}

export function plainWords(tokens: readonly Token[]): PlainWord[] {
  const words: PlainWord[] = [];
  let isOpening = true;
  for (let tokenIndex = 0; tokenIndex < tokens.length; tokenIndex++) {
    const token = at(tokens, tokenIndex);
    if (token.type === 'mark') continue;
    const isFiller = isEmoji(token) || hasUse('fills', token.word);
    isOpening &&= isFiller || hasUse('opens', token.word);
    const isSkippable = isOpening || isFiller;
    const named = token.parts?.[0];
    if (token.isPlain && !FUSED.has(token.word)) {
      words.push({ word: token.word, text: token.text, tokenIndex, isSkippable });
    } else if (named?.entity && named.entity.kind !== 'code') {
      const spellings = spellingsOf(named.text, named.entity);
      words.push({ word: fold(named.text), text: named.text, tokenIndex, isSkippable, spellings });
      if (token.type === 'word') words.push({ word: 'is', text: 'is', tokenIndex, isSkippable });
    } else {
      for (const [word, text] of pieces(token)) words.push({ word, text, tokenIndex, isSkippable });
    }
  }
  for (let index = words.length - 1; index > 0; index--) {
    const last = words[index] as PlainWord;
    if (!last.isSkippable && !hasUse('closes', last.word) && !VOCATIVES.has(last.word)) break;
    last.isSkippable = true;
  }
  return words;
}

/** The tokens behind `words[start..end)` as they were typed, cutting a token that the range only partly covers. */
export function tokensBehind(
  tokens: readonly Token[],
  words: readonly PlainWord[],
  start: number,
  end: number,
): Token[] {
  const covered = words.slice(start, end);
  const first = covered[0]?.tokenIndex ?? 0;
  const last = covered.at(-1)?.tokenIndex ?? -1;
  const closesBracket = at(tokens, last + 1).text === ')' && tokens.slice(first, last).some(({ text }) => text === '(');
  return tokens.slice(first, last + (closesBracket ? 2 : 1)).map((token, offset) => {
    const index = first + offset;
    if (words[start - 1]?.tokenIndex !== index && words[end]?.tokenIndex !== index) return token;
    const share = covered.filter(({ tokenIndex }) => tokenIndex === index).map(({ text }) => text);
    const named = token.parts?.[0];
    // "@Ann's" without its ending.
    if (named?.entity && named.text === share[0]) return { ...token, text: named.text, parts: [named] };
    return respell(token, share.join('').trim());
  });
}
