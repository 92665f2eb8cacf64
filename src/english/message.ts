import { normalize } from '../text/normalize.js';
import { type Reading, read } from './questions/reading.js';
import { type PlainWord, plainWords } from './words/plain-words.js';
import { tokenize } from './words/tokenize.js';
import type { Token } from './words/tokens.js';

export interface Passage {
  tokens: readonly Token[];
  words: readonly PlainWord[];
}

/** A message in each of the forms that rules look at. */
export interface Message {
  text: string;
  reading: Reading;
  /** The whole message, and then the question in it if that is less. */
  passages: readonly [Passage, ...Passage[]];
}

const WHOLLY_EMPHASISED = /^(\*{1,3}|_{1,2})([^*_]+ [^*_]+)\1([?!.]*)$/;

export function readMessage(typed: string): Message {
  const text = normalize(typed);
  const tokens = tokenize(text.replace(WHOLLY_EMPHASISED, '$2$3'));
  const reading = read(tokens);
  const whole = { tokens, words: plainWords(tokens) };
  const { focus } = reading;
  const isAllOfIt = focus[0] === tokens[0] && focus.at(-1) === tokens[whole.words.at(-1)?.tokenIndex ?? -1];
  const isQuestionInContext = !isAllOfIt && reading.kind !== 'statement' && focus.length > 0;
  return {
    text,
    reading,
    passages: isQuestionInContext ? [whole, { tokens: focus, words: plainWords(focus) }] : [whole],
  };
}
