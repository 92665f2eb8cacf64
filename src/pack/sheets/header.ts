import { type Row, readRows } from './rows.js';

export interface Header {
  row: Row;
  delimiter: string;
  /** The columns that could hold each. More than one is ambiguous. */
  questions: number[];
  answers: number[];
}

const DELIMITERS = ['\t', ',', ';', '|'];
/** Room for a title and notes above the header. */
const ROWS_SEARCHED = 50;

/** Surest first: "Answer" is taken before "Answer owner", and that before "A". */
const QUESTION_NAMES = [
  /^questions?$/,
  /^(?:\S+ ){0,2}questions?(?: \p{L}+)?$/u,
  /^(?:q|faq|query|prompt|phrase|trigger)s?$/,
];
const ANSWER_NAMES = [
  /^(?:answers?|reply|replies|responses?)$/,
  /^(?:\S+ ){0,2}(?:answer|reply|response)s?(?: \p{L}+)?$/u,
  /^a$/,
];

/** Numbers go too, so that "Answer" and "Answer 2" are seen to compete. */
const nameOf = (cell: string): string =>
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

/** As where two sheets were joined, or a header was printed on each page. */
export function repeatsHeader({ cells }: Row, { row, questions, answers }: Header): boolean {
  return [...questions, ...answers].every(
    (column) => cells[column]?.toLowerCase() === row.cells[column]?.toLowerCase(),
  );
}
