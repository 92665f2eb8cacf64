import { at, type Token } from '../words/tokens.js';

export interface Sentence {
  tokens: Token[];
  hasQuestionMark: boolean;
}

const SENTENCE_END = /^(?:[.?!…。？！؟\n]+)$/;
const QUESTION_MARK = /[?？؟]/;

function endsSentence(tokens: readonly Token[], index: number): boolean {
  const token = at(tokens, index);
  if (token.type !== 'mark' || !SENTENCE_END.test(token.text)) return false;
  const next = at(tokens, index + 1);
  // "Tea? Or coffee?" is one question.
  if (next.word === 'or') return false;
  if (token.text === '\n') return next.role === 'auxiliary' || next.role === 'wh' || next.isCapitalised;
  return true;
}

export function splitSentences(tokens: readonly Token[]): Sentence[] {
  const sentences: Sentence[] = [];
  let current: Token[] = [];
  let hasQuestionMark = false;
  for (let index = 0; index < tokens.length; index++) {
    const token = at(tokens, index);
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
