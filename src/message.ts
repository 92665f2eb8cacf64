import { prepareDraw } from './draws/kinds.js';
import { readChoice } from './draws/lists/choice.js';
import type { Known } from './draws/lists/filling.js';
import { presentItems } from './draws/lists/items.js';
import type { Draw } from './draws/plan.js';
import { readDraw } from './draws/read.js';
import { standingOfAChoice } from './english/questions/fortunes.js';
import { asChoice, type Reading, read, readOrder } from './english/questions/reading.js';
import { trimChatter } from './english/words/chatter.js';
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
  /** The draw as it was asked for, which is what a follow-up edits. */
  asked: Draw | undefined;
  /** The same, filled and checked: what is performed, or its refusal. */
  draw: Draw | undefined;
  /** The whole message, and then the question in it if that is less. */
  passages: readonly [Passage, ...Passage[]];
}

/** An ordered draw, of which every word was understood. Dice and saved lists are unmistakable, so they may have a label. */
export function isWholeDraw({ asked, draw }: Message): boolean {
  if (draw?.standing !== 'order' || asked?.plan.kind === 'refused') return false;
  const { plan, label } = draw;
  return label.length === 0 || plan.kind === 'dice' || ('list' in plan && plan.list.sources[0]?.type === 'saved');
}

/** Takes plain Markdown, or an adapter's parts. */
export function readMessage(said: string | RichText): Message {
  const typed = typeof said === 'string' ? richTextOf(said) : said;
  const content = readMarkdown(typed);
  return messageOf(tokenize(content), content, normalize(plainText(typed)));
}

/** A message made of words that were read already. */
export function messageOf(tokens: readonly Token[], content = join(tokens), text = plainText(content)): Message {
  return assemble({ tokens, words: plainWords(tokens) }, content, text, readDraw(content), {});
}

/** The same message with another draw, or with its draw filled from what is now known. */
export function withDraw(
  { passages: [whole], content, text }: Message,
  asked: Draw | undefined,
  known: Known = {},
): Message {
  return assemble(whole, content, text, asked, known);
}

function assemble(whole: Passage, content: RichText, text: string, ordered: Draw | undefined, known: Known): Message {
  const { tokens, words } = whole;
  const order = ordered && prepareDraw(ordered, known);
  const question = !order || (order.plan.kind === 'coins' && order.plan.count === 1) ? read(tokens) : undefined;
  const choice =
    !order && question?.options.length ? readChoice(content, question.options, standingOfAChoice(question)) : undefined;
  const draw = choice ? prepareDraw(choice, known) : order;
  const reading =
    draw?.plan.kind === 'pick'
      ? asChoice(question?.focus ?? tokens, presentItems(draw.plan.list))
      : question && !choice
        ? question
        : readOrder(tokens, 'list' in ((choice ?? ordered)?.plan ?? {}));
  const { focus } = reading;
  const isAllOfIt = focus[0] === tokens[0] && focus.at(-1) === tokens[words.at(-1)?.tokenIndex ?? -1];
  const isQuestionInContext = !isAllOfIt && reading.kind !== 'statement' && focus.length > 0;
  const passages: Message['passages'] = isQuestionInContext
    ? [whole, { tokens: focus, words: plainWords(focus) }]
    : [whole];
  return { text, content, body: trimChatter(tokens), reading, asked: choice ?? ordered, draw, passages };
}
