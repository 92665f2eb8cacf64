import { wordSet } from './function-words.js';
import { at, type Token } from './tokens.js';

export interface Sentence {
  tokens: Token[];
  hasQuestionMark: boolean;
}

const ABBREVIATIONS = wordSet('mr mrs ms dr prof st jr sr vs etc inc ltd mt approx');
const SENTENCE_END = /^(?:[.?!…。？！؟\n]+)$/;
const QUESTION_MARK = /[?？؟]/;

function endsSentence(tokens: readonly Token[], index: number): boolean {
  const token = at(tokens, index);
  if (token.type !== 'mark' || !SENTENCE_END.test(token.text)) return false;
  const previous = at(tokens, index - 1);
  const next = at(tokens, index + 1);
  // "Tea? Or coffee?" is one question.
  if (next.word === 'or') return false;
  if (token.text === '\n') return next.role === 'auxiliary' || next.role === 'wh' || /^\p{Lu}/u.test(next.text);
  if (token.text !== '.' || index === tokens.length - 1) return true;
  return !ABBREVIATIONS.has(previous.word) && !/^(?:\p{L}\.)+\p{L}$|^[A-HJ-Z]$/u.test(previous.text);
}

export function splitSentences(tokens: readonly Token[]): Sentence[] {
  const sentences: Sentence[] = [];
  let current: Token[] = [];
  let hasQuestionMark = false;
  for (const [index, token] of tokens.entries()) {
    if (token.type === 'mark' && QUESTION_MARK.test(token.text)) hasQuestionMark = true;
    if (!endsSentence(tokens, index)) {
      if (token.text !== '\n') current.push(token);
      continue;
    }
    const last = sentences.at(-1);
    if (current.length > 0 || !last) sentences.push({ tokens: current, hasQuestionMark });
    else last.hasQuestionMark ||= hasQuestionMark;
    current = [];
    hasQuestionMark = false;
  }
  if (current.length > 0) sentences.push({ tokens: current, hasQuestionMark });
  return sentences;
}
