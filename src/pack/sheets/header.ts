import { type Row, readRows } from './rows.js';

export interface Header {
  /** In a sheet with no header, an empty row above the first. */
  row: Row;
  delimiter: string;
  /** The columns that could hold each. More than one is ambiguous. */
  questions: number[];
  answers: number[];
  /** Then no delimiter can have gone astray. */
  isFromWorkbook?: boolean;
}

const DELIMITERS = ['\t', ',', ';', '|'];
/** Room for a title and notes above the header. */
const ROWS_SEARCHED = 50;

/** Surest first: "Answer" is taken before "Answer owner", and that before "A". */
export const QUESTION_NAMES = [
  /^questions?$/,
  /^(?:\S+ ){0,2}questions?(?: \p{L}+)?$/u,
  /^(?:q|faq|query|prompt|phrase|pattern|trigger|utterance|issue|problem|title|front|input)s?$/,
];
export const ANSWER_NAMES = [
  /^(?:answers?|reply|replies|responses?)(?: text| body)?$/,
  /^(?:\S+ ){0,2}(?:answer|reply|response)s?(?: \p{L}+)?$/u,
  /^(?:a|solution|resolution|body|content|back|output)$/,
  /^description$/,
];

/** Numbers go too, so that "Answer" and "Answer 2" are seen to compete. */
export const nameOf = (cell: string): string =>
  cell
    .toLowerCase()
    .replace('(s)', '')
    .replace(/[^\p{L}#]+/gu, ' ')
    .trim();

function columnsNamed({ cells }: Row, patterns: readonly RegExp[]): { columns: number[]; doubt: number } {
  const names = cells.map(nameOf);
  const doubt = patterns.findIndex((pattern) => names.some((name) => pattern.test(name)));
  return { columns: names.flatMap((name, column) => (patterns[doubt]?.test(name) ? column : [])), doubt };
}

function asHeader(row: Row, delimiter: string): (Header & { doubt: number })[] {
  const question = columnsNamed(row, QUESTION_NAMES);
  const answer = columnsNamed(row, ANSWER_NAMES);
  const questions = question.columns.filter((column) => !answer.columns.includes(column));
  if (questions.length === 0 || answer.columns.length === 0) return [];
  return [{ row, delimiter, questions, answers: answer.columns, doubt: question.doubt + answer.doubt }];
}

/** The row that most surely names a question and an answer column. It also settles what the delimiter is. */
export function findHeader(text: string): Header | undefined {
  return DELIMITERS.filter((delimiter) => text.includes(delimiter))
    .flatMap((delimiter) => readRows(text, delimiter, ROWS_SEARCHED).rows.flatMap((row) => asHeader(row, delimiter)))
    .sort((a, b) => a.doubt - b.doubt || a.row.line - b.row.line)[0];
}

const A_QUESTION = /[?？]\s*$|^(?:how|what|where|when|who|why|which|can|do|does|is|are)\b/i;
const LONGEST_COLUMN_NAME = 25;

const isTwoColumns = (rows: readonly Row[]): boolean =>
  rows.length > 1 && rows.every(({ cells }) => cells.filter(Boolean).length === 2 && /\p{L}/u.test(cells[0] ?? ''));

/** Where no row names the columns: the first of two, or the one column that mostly holds questions, and the longest one after it. */
export function inferHeader(text: string): Header | undefined {
  const found = DELIMITERS.filter((delimiter) => text.includes(delimiter)).flatMap((delimiter) => {
    const all = readRows(text, delimiter, ROWS_SEARCHED).rows;
    const rows = all.filter(({ cells }) => cells.filter(Boolean).length > 1);
    const width = Math.min(...rows.map(({ cells }) => cells.length));
    const cellsOf = (column: number): string[] => rows.map(({ cells }) => cells[column] ?? '');
    const columns = rows.length > 0 ? [...Array(width).keys()] : [];
    const asking = columns.filter(
      (column) => cellsOf(column).filter((cell) => A_QUESTION.test(cell)).length * 2 >= rows.length,
    );
    const [question, rival] = asking.length === 0 && isTwoColumns(all) ? [0] : asking;
    const [answer] = columns
      .slice((question ?? width) + 1)
      .sort((a, b) => cellsOf(b).join('').length - cellsOf(a).join('').length);
    const [first] = rows;
    if (!first || question === undefined || answer === undefined || rival !== undefined) return [];
    // A form's export has its own questions for a header: "What is the answer?"
    const isFromAForm = /\bquestion/i.test(first.cells[question] ?? '') && /\banswer/i.test(first.cells[answer] ?? '');
    const isNames =
      !A_QUESTION.test(first.cells[question] ?? '') &&
      first.cells.every(({ length }) => length <= LONGEST_COLUMN_NAME) &&
      (asking.length > 0 || !first.cells[answer]?.includes(' ')) &&
      !/[.!]$/.test(first.cells[answer] ?? '');
    const row = isFromAForm || isNames ? first : { number: 0, line: 1, cells: columns.map(() => '') };
    const asked = cellsOf(question).filter((cell) => cell.endsWith('?')).length;
    return [{ row, delimiter, questions: [question], answers: [answer], fit: rows.length + asked }];
  });
  return found.sort((a, b) => b.fit - a.fit)[0];
}

/** As where two sheets were joined, or a header was printed on each page. */
export function repeatsHeader({ cells }: Row, { row, questions, answers }: Header): boolean {
  return [...questions, ...answers].every(
    (column) => cells[column]?.toLowerCase() === row.cells[column]?.toLowerCase(),
  );
}
