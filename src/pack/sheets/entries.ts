import { clip } from '../../reply/reply.js';
import { normalize } from '../../text/normalize.js';
import { quoted } from '../../text/quote.js';
import { withEscapesRead, withoutControls } from '../../text/typed-reply.js';
import { LIMITS } from '../limits.js';
import { type Header, repeatsHeader } from './header.js';
import { htmlAsMarkdown } from './html.js';
import type { Row } from './rows.js';

export interface Entry {
  row: Row;
  wordings: string[];
  answer: string;
}

export type Note = (row: Pick<Row, 'number' | 'line'>, message: string) => void;

const FORMULA_ERROR = /^#(?:NAME\?|N\/A|(?:REF|VALUE|ERROR|DIV\/0|NUM)!)$/;
/** What keeps a spreadsheet from running a cell. */
const TEXT_MARK = /^'(?='*[=+@-])/;

/** `earlier` holds each question so far, and is added to. */
export function readEntries(rows: readonly Row[], header: Header, earlier: Map<string, Entry>, note: Note): Entry[] {
  const body = rows.filter((row) => row.number > header.row.number && !repeatsHeader(row, header));
  const narrowest = body.reduce(
    (least, { cells }) => (cells.length > 1 ? Math.min(least, cells.length) : least),
    Infinity,
  );
  return body.flatMap((typed) => {
    const row = rejoined(typed, header) ?? typed;
    const cell = (column: number): string =>
      withoutControls(withEscapesRead(row.cells[column] ?? ''))
        .replace(TEXT_MARK, '')
        .trim();
    const wordings = header.questions
      .flatMap((column) => cell(column).split('\n'))
      .flatMap((line) => normalize(line) || []);
    const answer = withoutControls(htmlAsMarkdown(cell(header.answers[0] ?? 0)));
    const entry = { row, wordings, answer: clip(answer, LIMITS.replyLength) };
    const fault = findSpill(row, header, narrowest) ?? findFault(entry);
    if (fault) {
      note(row, `is passed over: it ${fault}`);
      return [];
    }
    if (row !== typed)
      note(row, `has "${header.delimiter}" outside quotes, which was read as part of the text. Check the answer.`);
    if (row.hasStrayQuote)
      note(row, 'opens a quote (") that is not closed, and was read to the end of its line. Check the answer.');
    if (row.cells.some((each) => withoutControls(each) !== each))
      note(row, 'holds an invisible control character, which was left out. Retype the cell.');
    if (entry.answer !== answer)
      note(
        row,
        `has an answer of over ${LIMITS.replyLength} characters, more than Discord takes, so its end is cut off. Shorten it.`,
      );
    const fresh = wordings.filter((wording) => isFirstUse(wording, entry, earlier, note));
    return fresh.length > 0 ? [{ ...entry, wordings: fresh }] : [];
  });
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

function findFault({ row, wordings, answer }: Entry): string | undefined {
  const [question] = wordings;
  if (question === undefined)
    return answer
      ? 'has an answer but no question. Write one, or join the answer to the cell above.'
      : `has only ${quoted(row.cells.find(Boolean) ?? '')}, and no question.`;
  if (!answer) return `has no answer to ${quoted(question)}. Write one, unless it is a heading.`;
  const broken = [question, answer].find((cell) => FORMULA_ERROR.test(cell));
  if (broken) return `holds the formula error ${broken}. Retype the cell, with ' in front if it starts with =, + or -.`;
  if (wordings.some(({ length }) => length > LIMITS.patternLength))
    return `has a question of over ${LIMITS.patternLength} characters. Shorten it.`;
  if (wordings.some((wording) => /^[\p{P}\s]*$/u.test(wording)))
    return 'has a question with no words. Write it as people would ask it.';
  return undefined;
}

/** The same question with the same answer is a harmless copy. */
function isFirstUse(wording: string, entry: Entry, earlier: Map<string, Entry>, note: Note): boolean {
  const key = wording
    .toLowerCase()
    .replace(/[\s?!.,]+/g, ' ')
    .trim();
  const first = earlier.get(key);
  if (!first) earlier.set(key, entry);
  else if (first.answer !== entry.answer)
    note(
      entry.row,
      `is passed over: it answers ${quoted(wording)} differently from row ${first.row.number}. Add the word that tells them apart.`,
    );
  return !first;
}
