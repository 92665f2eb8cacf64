// A FAQ as a table: delimited text, or one tab of a workbook.

import { quoted } from '../../text/quote.js';
import { withEscapesRead, withoutControls } from '../../text/typed-reply.js';
import { LIMITS } from '../limits.js';
import type { Pair } from './entries.js';
import { findHeader, type Header, inferHeader, repeatsHeader } from './header.js';
import { htmlAsMarkdown, htmlAsText } from './html.js';
import { type Row, readRows } from './rows.js';

export interface Table {
  pairs: (Pair & { row: Row })[];
  /** What was assumed about the columns, to complete "Row 1 …". */
  assumed?: { row: Row; message: string } | undefined;
}

/** What keeps a spreadsheet from running a cell. */
const TEXT_MARK = /^'(?='*[=+@-])/;
/** The rest of a question that was wrapped by hand. It cannot open a question of its own. */
const CONTINUATION = /^(?!(?:how|wh\w+|can|could|do|does|is|are|any|will|should)\b)\p{Ll}.*\?$/u;

/** Undefined if no columns can be told.  */
export function readTable(
  text: string,
  isFromWorkbook: boolean,
): Table | { line: number; refusal: string } | undefined {
  const named = findHeader(text);
  const header = named ?? inferHeader(text);
  if (!header) return undefined;
  const { row, answers, questions, delimiter } = header;
  const [first, second] = answers.map((column) => quoted(row.cells[column] ?? ''));
  if (second)
    return {
      line: row.line,
      refusal: `Row ${row.number} names two answer columns, ${first} and ${second}. Remove or rename one.`,
    };
  const { rows, isCut } = readRows(text, delimiter, LIMITS.sheetRows);
  if (isCut)
    return { line: 1, refusal: `A sheet can have ${LIMITS.sheetRows} rows, empty ones included. Delete some.` };
  const body = rows.filter((each) => each.number > row.number && !repeatsHeader(each, header));
  const narrowest = body.reduce(
    (least, { cells }) => (cells.length > 1 ? Math.min(least, cells.length) : least),
    Infinity,
  );
  const columns = `column ${(questions[0] ?? 0) + 1} is read as the questions and column ${(answers[0] ?? 0) + 1} as the answers`;
  const message = `${row.number ? 'is taken for the header, and' : 'is no header, so'} ${columns}.`;
  return {
    pairs: body.map((each) => pairIn(each, { ...header, isFromWorkbook }, narrowest)),
    assumed: named ? undefined : { row: { ...row, number: row.number || 1 }, message },
  };
}

function pairIn(typed: Row, header: Header, narrowest: number): Table['pairs'][number] {
  const row = rejoined(typed, header) ?? typed;
  const cell = (column: number): string =>
    withoutControls(withEscapesRead(row.cells[column] ?? ''))
      .replace(TEXT_MARK, '')
      .trim();
  const wordings = header.questions.flatMap((column) => wordingsIn(htmlAsText(cell(column))));
  const answer = htmlAsMarkdown(cell(header.answers[0] ?? 0));
  const isStray = !answer && !wordings.some(Boolean);
  const warning = [
    row !== typed && `has "${header.delimiter}" outside quotes, which was read as part of the text. Check the answer.`,
    row.hasStrayQuote && 'opens a quote (") that is not closed, and was read to the end of its line. Check the answer.',
    row.cells.some((each) => withoutControls(each) !== each) &&
      'holds an invisible control character, which was left out. Retype the cell.',
  ].find((each) => typeof each === 'string');
  const fault =
    findSpill(row, header, narrowest) ??
    (isStray ? `has only ${quoted(row.cells.find(Boolean) ?? '')}, and no question.` : undefined);
  return { row, wordings, answers: [answer], warning, fault };
}

/** Each line is a wording, unless it finishes the sentence above it. */
function wordingsIn(cell: string): string[] {
  const wordings: string[] = [];
  for (const line of cell.split('\n').map((each) => each.trim())) {
    const isWrapped = /^\p{Lu}.*[^?.!]$/u.test(wordings.at(-1) ?? '') && CONTINUATION.test(line);
    wordings.push(isWrapped ? `${wordings.pop()} ${line}` : line);
  }
  return wordings;
}

/** Where the question and the answer are the last columns, the question mark shows where a stray delimiter belongs. */
function rejoined(
  row: Row,
  { row: { cells: names }, delimiter, questions: [question = 0], answers: [answer] }: Header,
): Row | undefined {
  const pieces = row.cells.slice(question, row.cells.findLastIndex(Boolean) + 1);
  const width = names.findLastIndex(Boolean) + 1 || names.length;
  if (delimiter === '\t' || answer !== question + 1 || answer !== width - 1 || pieces.length <= 2) return undefined;
  const [end, another] = pieces.flatMap((piece, place) =>
    piece.endsWith('?') && place < pieces.length - 1 ? place + 1 : [],
  );
  if (end === undefined || another !== undefined) return undefined;
  const join = (cut: string[]): string => cut.join(`${delimiter} `).replace(/(?<=\d,) (?=\d{3}\b)/g, '');
  return { ...row, cells: [...row.cells.slice(0, question), join(pieces.slice(0, end)), join(pieces.slice(end))] };
}

/** A delimiter in an unquoted cell pushes the rest along. One that ends every row does no harm. */
function findSpill({ cells }: Row, { row, delimiter, isFromWorkbook }: Header, narrowest: number): string | undefined {
  const width = row.cells.length;
  const isPushedAlong = cells.length > Math.max(width, narrowest) && width > 2 && Boolean(cells[width - 1]);
  if (isFromWorkbook || (!isPushedAlong && !cells.slice(width).some(Boolean))) return undefined;
  const mark = delimiter === '\t' ? 'a tab' : `"${delimiter}"`;
  return `has ${cells.length} cells, and the header has ${width}. Put quotes round any cell that holds ${mark}, or name the extra column.`;
}
