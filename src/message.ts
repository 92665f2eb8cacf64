import { once } from './common/memo.js';
import type { AskedDraw } from './draws/table.js';
import { readDraw } from './draws/table.js';
import { readList } from './english/questions/lists.js';
import { type Reading, read, readOrder } from './english/questions/reading.js';
import { trimChatter } from './english/words/chatter.js';
import { textToScan } from './english/words/entities.js';
import { type PlainWord, plainWords } from './english/words/plain-words.js';
import { tokenize } from './english/words/tokenize.js';
import type { Token } from './english/words/tokens.js';
import { join } from './english/words/tokens.js';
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
  /** Its tokens without the greetings, fillers and laughter at either end. */
  body: readonly Token[];
  reading: Reading;
  draw: AskedDraw | undefined;
  /** The whole message, and then the question in it if that is less. */
  passages: readonly [Passage, ...Passage[]];
}

/** Takes plain Markdown, or an adapter's parts. */
export function readMessage(said: string | RichText): Message {
  const typed = typeof said === 'string' ? richTextOf(said) : said;
  const content = readMarkdown(typed);
  return messageOf(tokenize(content), content, normalize(plainText(typed)));
}

/** A message made of words that were read already. */
export function messageOf(tokens: readonly Token[], content = join(tokens), text = plainText(content)): Message {
  const list = once(() => readList(content));
  const draw = readDraw({ text: textToScan(content).toLowerCase(), content, list });
  const isOrder = draw && !draw.isLeftToPack && draw.usesList !== 'choose';
  const reading = isOrder ? readOrder(tokens, draw.usesList !== undefined) : read(tokens, list());
  const whole = { tokens, words: plainWords(tokens) };
  const { focus } = reading;
  const isAllOfIt = focus[0] === tokens[0] && focus.at(-1) === tokens[whole.words.at(-1)?.tokenIndex ?? -1];
  const isQuestionInContext = !isAllOfIt && reading.kind !== 'statement' && focus.length > 0;
  const passages: Message['passages'] = isQuestionInContext
    ? [whole, { tokens: focus, words: plainWords(focus) }]
    : [whole];
  return { text, content, body: trimChatter(tokens), reading, draw, passages };
}
