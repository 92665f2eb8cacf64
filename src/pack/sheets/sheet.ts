import { normalize } from '../../text/normalize.js';
import { quoted } from '../../text/quote.js';
import { LIMITS } from '../limits.js';
import type { PackFile } from '../pack-file.js';
import type { Problem } from '../problems.js';
import type { RuleSource } from '../schema.js';
import { findHeader, type Header, repeatsHeader } from './header.js';
import { type Row, readRows } from './rows.js';

interface Entry {
  row: Row;
  wordings: string[];
  answer: string;
}

type Complain = (row: Pick<Row, 'number' | 'line'>, message: string) => void;

const NO_HEADER =
  'No row at the top names the columns. Add one with "Question" and "Answer", with a comma, a semicolon or a tab between them.';
const STOPPED = {
  quote: 'opens a quote (") that is not closed. Put the whole cell in quotes, and double each quote inside it.',
  length: `is past the ${LIMITS.sheetRows} rows that a sheet can have, empty ones included. Delete some.`,
};
/** Excel's hint at the delimiter, which it does not show as a row. */
const SEPARATOR_HINT = /^"?sep=.{1,2}\n/i;
/** As copied from a chat or a wiki. */
const CODE_BLOCK = /^```\w*(\n.*\n)```\s*$/s;
const FORMULA_ERROR = /^#(?:NAME\?|N\/A|(?:REF|VALUE|ERROR|DIV\/0|NUM)!)$/;

export const isSheetName = (path: string): boolean => /\.(?:csv|tsv|tab)(?:\.txt)?$/i.test(path);

/** For text whose name does not tell, such as an import. */
export function looksLikeSheet(text: string): boolean {
  const firstPackKey = text.search(/^[\s{]{0,8}"?(?:format|rules|extends)"? *:/m);
  if (firstPackKey < 0) return /[,;\t]/.test(text) || findHeader(text) !== undefined;
  return findHeader(text.slice(0, firstPackKey).replace(/^ *#.*$/gm, '')) !== undefined;
}

/**
 * Reads CSV or TSV with a question and an answer column as a pack with a rule for each row.
 * A sheet that stands alone never guesses; one that is extended leaves that to the pack.
 */
export function parseSheet(written: string, file: string, standsAlone: boolean): PackFile {
  const whole = written.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const lineOffset = SEPARATOR_HINT.test(whole) ? 1 : 0;
  const text = whole.replace(SEPARATOR_HINT, '').replace(CODE_BLOCK, '$1');
  const problems: Problem[] = [];
  const complain: Complain = ({ number, line }, message) => {
    if (problems.length < LIMITS.problemsListed)
      problems.push({ file, line: line + lineOffset, message: `Row ${number} ${message}` });
  };
  const header = findHeader(text);
  if (!header) problems.push({ file, line: 1, message: NO_HEADER });
  const entries = header && isUnambiguous(header, complain) ? readEntries(text, header, complain) : [];
  const rules = entries.map(toRule);
  return {
    source: standsAlone ? { guess: 'never' } : {},
    rules,
    ids: rules.map(({ id }) => id),
    problems: problems.sort((a, b) => a.line - b.line),
    placeOf: ([key, index]) => ({
      file,
      line: ((key === 'rules' ? entries[Number(index)]?.row : header?.row)?.line ?? 1) + lineOffset,
    }),
  };
}

function toRule({ row, wordings, answer }: Entry): RuleSource {
  return { id: `row-${row.number}`, like: wordings, replies: [answer.replace(/[{}]/g, '$&$&')] };
}

function isUnambiguous({ row, questions, answers }: Header, complain: Complain): boolean {
  const crowded = Object.entries({ question: questions, answer: answers }).filter(([, { length }]) => length > 1);
  for (const [role, columns] of crowded) {
    const [first, second] = columns.slice(0, 2).map((column) => quoted(row.cells[column] ?? ''));
    const remedy = role === 'question' ? ' Several wordings can share a cell, one a line.' : '';
    complain(row, `names two ${role} columns, ${first} and ${second}. Remove or rename one.${remedy}`);
  }
  return crowded.length === 0;
}

function readEntries(text: string, header: Header, complain: Complain): Entry[] {
  const { rows, stop } = readRows(text, header.delimiter, LIMITS.sheetRows);
  const body = rows.filter((row) => row.number > header.row.number && !repeatsHeader(row, header));
  if (stop) complain(stop, STOPPED[stop.cause]);
  else if (body.length === 0) complain(header.row, 'names the columns, but no question follows. Add one below it.');
  const narrowest = body.reduce((least, { cells }) => Math.min(least, cells.length), Infinity);
  const earlier = new Map<string, Entry>();
  return body.flatMap((row) => {
    const question = row.cells[header.questions[0] ?? 0] ?? '';
    const answer = row.cells[header.answers[0] ?? 0] ?? '';
    const wordings = question.split('\n').flatMap((line) => normalize(line) || []);
    const entry = { row, wordings, answer };
    const fault = findSpill(row, header, narrowest) ?? findFault(entry);
    if (fault) complain(row, fault);
    const fresh = fault ? [] : wordings.filter((wording) => isFirstUse(wording, entry, earlier, complain));
    return fresh.length > 0 ? [{ ...entry, wordings: fresh }] : [];
  });
}

/** A delimiter in an unquoted cell pushes the rest along. One that ends every row does no harm. */
function findSpill({ cells }: Row, { row, delimiter }: Header, narrowest: number): string | undefined {
  const width = row.cells.length;
  const isPushedAlong = cells.length > Math.max(width, narrowest) && width > 2 && Boolean(cells[width - 1]);
  if (!isPushedAlong && !cells.slice(width).some(Boolean)) return undefined;
  const mark = delimiter === '\t' ? 'a tab' : `"${delimiter}"`;
  return `has ${cells.length} cells, and the header has ${width}. Put quotes round any cell that holds ${mark}, or name the extra column.`;
}

function findFault({ wordings, answer }: Entry): string | undefined {
  const [question] = wordings;
  if (question === undefined)
    return answer ? 'has an answer but no question. Write one, or join the answer to the cell above.' : undefined;
  if (!answer) return `has no answer to ${quoted(question)}. Write one, or delete the row if it is a heading.`;
  const broken = [question, answer].find((cell) => FORMULA_ERROR.test(cell));
  if (broken) return `holds the formula error ${broken}. Retype the cell, with ' in front if it starts with =, + or -.`;
  if (wordings.some(({ length }) => length > LIMITS.patternLength))
    return `has a question of over ${LIMITS.patternLength} characters. Shorten it.`;
  if (answer.length > LIMITS.replyLength)
    return `has an answer of over ${LIMITS.replyLength} characters, more than Discord takes. Shorten it.`;
  return undefined;
}

/** The same question with the same answer is a harmless copy. */
function isFirstUse(wording: string, entry: Entry, earlier: Map<string, Entry>, complain: Complain): boolean {
  const key = wording
    .toLowerCase()
    .replace(/[\s?!.,]+/g, ' ')
    .trim();
  const first = earlier.get(key);
  if (!first) earlier.set(key, entry);
  else if (first.answer !== entry.answer)
    complain(entry.row, `answers ${quoted(wording)} differently from row ${first.row.number}. Keep one answer.`);
  return !first;
}
