import { type Reading, read } from './english/questions/reading.js';
import { type PlainWord, plainWords } from './english/words/plain-words.js';
import { tokenize } from './english/words/tokenize.js';
import type { Token } from './english/words/tokens.js';
import { readMarkdown } from './text/markdown.js';
import { normalize } from './text/normalize.js';
import { plainText, type RichText, richTextOf } from './text/parts.js';

export interface Passage {
  tokens: readonly Token[];
  words: readonly PlainWord[];
}

/** A message in each of the forms that rules look at. */
export interface Message {
  /** As typed, with its Markdown, and with each entity as a reader sees it. */
  text: string;
  /** With its Markdown read. */
  content: RichText;
  reading: Reading;
  /** The whole message, and then the question in it if that is less. */
  passages: readonly [Passage, ...Passage[]];
}

/** Takes plain Markdown, or an adapter's parts. */
export function readMessage(said: string | RichText): Message {
  const typed = typeof said === 'string' ? richTextOf(said) : said;
  const content = readMarkdown(typed);
  const tokens = tokenize(content);
  const reading = read(content, tokens);
  const whole = { tokens, words: plainWords(tokens) };
  const { focus } = reading;
  const isAllOfIt = focus[0] === tokens[0] && focus.at(-1) === tokens[whole.words.at(-1)?.tokenIndex ?? -1];
  const isQuestionInContext = !isAllOfIt && reading.kind !== 'statement' && focus.length > 0;
  return {
    text: normalize(plainText(typed)),
    content,
    reading,
    passages: isQuestionInContext ? [whole, { tokens: focus, words: plainWords(focus) }] : [whole],
  };
}
