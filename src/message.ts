import { once } from './common/memo.js';
import type { Known } from './draws/lists/candidates.js';
import { narrowed, readCandidates } from './draws/lists/candidates.js';
import { MAX_ITEMS, TOO_MANY } from './draws/lists/items.js';
import type { AskedDraw } from './draws/table.js';
import { adjusted, readDraw, refusal } from './draws/table.js';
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
  /** How likely each of the reading's options is, if they differ. */
  weights?: number[] | undefined;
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
export function messageOf(
  tokens: readonly Token[],
  content = join(tokens),
  text = plainText(content),
  known: Known = {},
): Message {
  const { draw, reading, weights } = readRequest(tokens, content, known);
  const whole = { tokens, words: plainWords(tokens) };
  const { focus } = reading;
  const isAllOfIt = focus[0] === tokens[0] && focus.at(-1) === tokens[whole.words.at(-1)?.tokenIndex ?? -1];
  const isQuestionInContext = !isAllOfIt && reading.kind !== 'statement' && focus.length > 0;
  const passages: Message['passages'] = isQuestionInContext
    ? [whole, { tokens: focus, words: plainWords(focus) }]
    : [whole];
  return { text, content, body: trimChatter(tokens), reading, draw, weights, passages };
}

function readRequest(
  tokens: readonly Token[],
  content: RichText,
  known: Known,
): Pick<Message, 'draw' | 'reading' | 'weights'> {
  const list = once(() => readCandidates(content, known));
  const asked = readDraw({ text: textToScan(content).toLowerCase(), content, list });
  const draw = asked && known.adjustment ? adjusted(asked, known.adjustment) : asked;
  const ordering = (order: AskedDraw): ReturnType<typeof readRequest> => ({
    draw: order,
    reading: readOrder(tokens, order.usesList !== undefined),
  });
  const problem = draw && !draw.usesList ? undefined : list()?.problem;
  if (problem) return ordering(refusal(problem));
  if (draw && !draw.isLeftToPack && draw.usesList !== 'choose') return ordering(draw);
  const reading = read(tokens, list());
  if (reading.options.length === 0) return { draw, reading };
  const choice = list() ?? narrowed({ items: [...reading.options], lead: '', before: [] }, [], known);
  if (choice.problem || (!known.pool && choice.items.length > MAX_ITEMS))
    return ordering(refusal(choice.problem ?? TOO_MANY));
  return { draw, reading: { ...reading, options: choice.items }, weights: choice.weights };
}
