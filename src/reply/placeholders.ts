import { COIN, DRAW_PLACEHOLDERS, shows } from '../draws/kinds.js';
import { orderedVerb } from '../english/questions/imperative.js';
import { QUESTION_SORTS } from '../english/questions/sorts.js';
import type { Message } from '../message.js';
import { readMarkdown } from '../text/markdown.js';
import { onOneLine, type RichText, richTextOf } from '../text/parts.js';

export type Facts = Readonly<Record<string, string>>;
export type Captures = ReadonlyMap<string, RichText>;

export const FACT_PREFIX = 'fact.';
const DRAW_PREFIX = 'draw.';
/** "{thing.typed}" is a capture as the asker wrote it. */
export const TYPED_SUFFIX = '.typed';
/** The asker's display name. The others are how other bots spell it. */
export const ASKER_PLACEHOLDERS = ['user', 'user.name', 'user.mention'];

type FromMessage = (message: Message) => RichText | null | undefined;

/** "{said.future}" is the statement, but only of a question about the future. */
export const FITTED_PLACEHOLDERS: ReadonlyMap<string, FromMessage> = new Map(
  Object.entries(QUESTION_SORTS).map(([sort, fits]) => [
    `said.${sort}`,
    ({ reading }) => (fits(reading) ? reading.statement : null),
  ]),
);

/** No capture or list can have a dot in its name, so a placeholder with one takes nothing from an older pack. */
const FROM_THE_MESSAGE = new Map<string, FromMessage>([
  ...FITTED_PLACEHOLDERS,
  ['statement', ({ reading }) => reading.statement],
  ['asked', ({ reading }) => reading.asked],
  ['clause', ({ reading }) => reading.clause],
  ['question', ({ content }) => onOneLine(content)],
  ['said.affirmed', ({ reading }) => reading.affirmed],
  ['said.denied', ({ reading }) => reading.affirmed && reading.statement],
  ['said.remark', ({ reading }) => reading.remark],
  ['said.fragment', ({ reading }) => reading.fragment],
  ['said.order', ({ reading, body }) => (reading.kind === 'statement' ? orderedVerb(body) : undefined)],
  ['said.language', ({ reading }) => (reading.language ? richTextOf(reading.language) : null)],
]);
/** What the reading of a message offers to every reply. */
export const READING_PLACEHOLDERS = [...FROM_THE_MESSAGE.keys(), 'pick', ...DRAW_PLACEHOLDERS];

/** The value of a placeholder that is neither a list nor drawn at random. */
export function givenValue(name: string, captures: Captures, message: Message, facts: Facts): RichText | undefined {
  const value = captures.get(name) ?? FROM_THE_MESSAGE.get(name)?.(message);
  if (value || !name.startsWith(FACT_PREFIX)) return value ?? undefined;
  const fact = name.slice(FACT_PREFIX.length);
  return Object.hasOwn(facts, fact) ? readMarkdown(richTextOf(facts[fact] ?? '')) : undefined;
}

export function hasValue(name: string, captures: Captures, message: Message, facts: Facts): boolean {
  const { draw } = message;
  if (ASKER_PLACEHOLDERS.includes(name) && !captures.has(name)) return true;
  if (name === COIN) return true;
  if (name.startsWith(DRAW_PREFIX) || (name === 'pick' && !captures.has(name)))
    return draw !== undefined && shows(name, draw.plan);
  return Boolean(givenValue(name, captures, message, facts)?.[0]?.text);
}
