// Tells which form a FAQ file has, and reads it as a pack with a rule for each entry.

import { quoted } from '../../text/quote.js';
import { withBracesEscaped } from '../../text/typed-reply.js';
import { LIMITS } from '../limits.js';
import type { Problem } from '../problems.js';
import type { PackFile } from '../schema.js';
import { pairsIn, parseData } from './data.js';
import type { Sheet } from './decode.js';
import { checked, type Entry, type Pair } from './entries.js';
import { findHeader } from './header.js';
import { looksLikeMarkdown, readMarkdownFaq } from './markdown.js';
import { readTable } from './table.js';

export type Form = 'table' | 'markdown' | 'data' | 'pack';

const FORMS =
  'I read a sheet (.xlsx, CSV or TSV) with "Question" and "Answer" columns; Markdown with questions as headings, as "Q:" and "A:", or in <details>; JSON or YAML with "question" and "answer" keys, a map of questions to answers, or "intents"; and a pack, which starts with "format: 2".';
const NO_HEADER =
  'I cannot tell which columns hold the questions and the answers. Add a row at the top with "Question" and "Answer".';
/** Excel's hint at the delimiter, which it does not show as a row. */
const SEPARATOR_HINT = /^"?sep=.{1,2}\n/i;
/** As copied from a chat or a wiki. */
const CODE_BLOCK = /^```\w*(\n.*\n)```\s*$/s;
const PACK_KEY = /^[ {]{0,8}"?(?:format"? *: *"?\d|(?:extends|restyle|lists)"? *:|rules"? *: *(?:\[|$))/m;
const COMMENT_LINE = /^ *(?:#.*|---)$/gm;
const OPENS_AS_DATA = /^(?:\[\s*[[{"]|\{|(?!(?:- )?Q:)[^\n,\t|]{1,200}:(?:\s|$))/;
const HEADER_NEAR_THE_TOP = 3;
/** Enough of a question to find its line by. */
const SEARCHED_LENGTH = 24;
const MOST_MISSED_SEARCHES = 50;

/** By the file's name where that tells, and otherwise by what it holds. */
export function formOf({ tabs: [first] }: Sheet, name = ''): Form {
  if (!first || first.name !== undefined || /\.(?:csv|tsv|tab)(?:\.txt)?$/i.test(name)) return 'table';
  const { text } = first;
  if (/\.(?:mdx?|markdown)$/i.test(name)) return 'markdown';
  const packKey = text.search(PACK_KEY);
  if (/\.(?:ya?ml|jsonl?)$/i.test(name)) return packKey >= 0 || !text.trim() ? 'pack' : 'data';
  const before = packKey < 0 ? text : text.slice(0, packKey).replace(/^ *#.*$/gm, '');
  const header = /^\s*[[{]/.test(text) ? undefined : findHeader(before);
  if (header && header.row.line <= HEADER_NEAR_THE_TOP) return 'table';
  if (packKey >= 0 && !header && !before.includes('```')) return 'pack';
  if (OPENS_AS_DATA.test(text.slice(0, LIMITS.patternLength).replace(COMMENT_LINE, '').trimStart()) && !header)
    return 'data';
  return looksLikeMarkdown(text) && !header ? 'markdown' : 'table';
}

interface Reading {
  entries: Entry[];
  warnings: Omit<Problem, 'file'>[];
  /** Why some or all of the file cannot be read. */
  refusals: Omit<Problem, 'file'>[];
}

const tidied = (text: string): string => text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');

/**
 * A bad entry is a warning; only a file that cannot be read at all has problems. A FAQ that stands alone never guesses;
 * one that is extended leaves that to the pack.
 */
export function parseSheet(sheet: Sheet, form: Form, file: string, standsAlone: boolean, maxTokens?: number): PackFile {
  const reading =
    form === 'table'
      ? readTabs(sheet)
      : readDocument(tidied(sheet.tabs[0]?.text ?? '').replace(CODE_BLOCK, '$1'), form, maxTokens);
  const notes = [...(sheet.warnings ?? []).map((message) => ({ line: 1, message })), ...reading.warnings];
  const entries = checked(reading.entries, ({ line, place }, message) =>
    notes.push({ line, message: `${place} ${message}` }),
  );
  const unlisted = notes.splice(LIMITS.problemsListed).length;
  if (unlisted > 0) notes.push({ line: 1, message: `There are ${unlisted} more such rows.` });
  const rules = entries.map(({ id, wordings, answers }) => ({
    id,
    like: wordings,
    replies: answers.map(withBracesEscaped),
  }));
  const nothing =
    form === 'table'
      ? 'No row has both a question and an answer. Add one below the header.'
      : `I find no questions and answers in this file. ${FORMS}`;
  const refusals =
    rules.length === 0 && reading.refusals.length === 0 ? [{ line: 1, message: nothing }] : reading.refusals;
  const all = [...refusals, ...notes].map((problem) => ({ ...problem, file }));
  return {
    source: standsAlone ? { guess: 'never' } : {},
    rules,
    ids: rules.map(({ id }) => id),
    problems: rules.length === 0 ? all : [],
    warnings: rules.length === 0 ? [] : all,
    placeOf: ([key, index]) => ({ file, line: (key === 'rules' ? entries[Number(index)]?.line : undefined) ?? 1 }),
  };
}

function readTabs({ tabs }: Sheet): Reading {
  const [warnings, refusals]: [Reading['warnings'], Reading['refusals']] = [[], []];
  const entries = tabs.flatMap(({ name, text }, tab) => {
    const whole = tidied(text);
    const lineOffset = SEPARATOR_HINT.test(whole) ? 1 : 0;
    const where = tabs.length > 1 ? ` of ${quoted(name ?? '')}` : '';
    const table = readTable(whole.replace(SEPARATOR_HINT, '').replace(CODE_BLOCK, '$1'), name !== undefined) ?? {
      line: 1,
      refusal: name === undefined ? `${NO_HEADER} ${FORMS}` : NO_HEADER,
    };
    if ('refusal' in table) {
      refusals.push({
        line: table.line + lineOffset,
        message: where ? `The tab ${quoted(name ?? '')} is not read. ${table.refusal}` : table.refusal,
      });
      return [];
    }
    const { pairs, assumed } = table;
    if (assumed)
      warnings.push({
        line: assumed.row.line + lineOffset,
        message: `Row ${assumed.row.number}${where} ${assumed.message}`,
      });
    return pairs.map(({ row, ...pair }) => ({
      ...pair,
      id: `${tab > 0 ? `tab-${tab + 1}-` : ''}row-${row.number}`,
      line: row.line + lineOffset,
      place: `Row ${row.number}${where}`,
    }));
  });
  return { entries, warnings, refusals };
}

/** Front matter can pass for YAML, and Markdown can hold a table, so each falls back on the next form. */
function readDocument(text: string, form: Form, maxTokens: number | undefined): Reading {
  const data = form === 'data' ? parseData(text, '', maxTokens) : undefined;
  const ofData = pairsIn(data?.value);
  const mayBeMarkdown = form === 'markdown' || (typeof data?.value !== 'object' && looksLikeMarkdown(text));
  const pairs = ofData.length === 0 && mayBeMarkdown ? readMarkdownFaq(text) : ofData;
  if (pairs.length > 0) return { entries: numbered(pairs, text), warnings: [], refusals: [] };
  if (form === 'markdown' && findHeader(text)) return readTabs({ tabs: [{ text: text.replace(/^[-|: ]+$/gm, '') }] });
  const refusals = data?.problems.length ? [...data.problems.slice(0, 1), { line: 1, message: FORMS }] : [];
  return { entries: [], warnings: [], refusals };
}

/** Each entry's line is found by its question, or is the last one's. */
function numbered(pairs: readonly Pair[], text: string): Entry[] {
  let [offset, line, missed] = [0, 1, 0];
  return pairs.map((pair, place) => {
    const opening = pair.wordings[0]?.slice(0, SEARCHED_LENGTH) ?? '';
    let found = missed < MOST_MISSED_SEARCHES ? text.indexOf(opening, offset + 1) : -1;
    // In a list of contents, it follows a bracket.
    if (found > 0 && text[found - 1] === '[') found = text.indexOf(opening, found + 1);
    if (found < 0) missed++;
    else [line, offset] = [line + text.slice(offset, found).split('\n').length - 1, found];
    return { ...pair, id: `entry-${place + 1}`, line, place: `Entry ${place + 1}` };
  });
}
