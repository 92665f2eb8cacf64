import { quoted } from '../../text/quote.js';
import { withBracesEscaped } from '../../text/typed-reply.js';
import { LIMITS } from '../limits.js';
import type { Problem } from '../problems.js';
import type { PackFile } from '../schema.js';
import { decodeSheet, type Sheet } from './decode.js';
import { type Entry, type Note, readEntries } from './entries.js';
import { findHeader, inferHeader } from './header.js';
import { readRows } from './rows.js';

const NO_HEADER =
  'I cannot tell which columns hold the questions and the answers. Add a row at the top with "Question" and "Answer".';
/** Excel's hint at the delimiter, which it does not show as a row. */
const SEPARATOR_HINT = /^"?sep=.{1,2}\n/i;
/** As copied from a chat or a wiki. */
const CODE_BLOCK = /^```\w*(\n.*\n)```\s*$/s;

/** Excel's "Unicode Text" ends in .txt, as a pack may, so such a file is told by what it holds. */
export function isSheetFile(path: string, bytes: Uint8Array): boolean {
  if (/\.(?:(?:csv|tsv|tab)(?:\.txt)?|xlsx)$/i.test(path)) return true;
  return /\.txt$/i.test(path) && looksLikeSheet(decodeSheet(bytes).tabs[0]?.text ?? '');
}

/** For text whose name does not tell, such as an import. */
export function looksLikeSheet(text: string): boolean {
  const firstPackKey = text.search(/^[\s{]{0,8}"?(?:format|rules|extends)"? *:/m);
  if (firstPackKey < 0) return /[,;\t]/.test(text) || findHeader(text) !== undefined;
  return findHeader(text.slice(0, firstPackKey).replace(/^ *#.*$/gm, '')) !== undefined;
}

/**
 * Reads a sheet as a pack with a rule for each row. A bad row is a warning; only a file that cannot be read at all has
 * problems. A sheet that stands alone never guesses; one that is extended leaves that to the pack.
 */
export function parseSheet({ tabs, warning }: Sheet, file: string, standsAlone: boolean): PackFile {
  const warnings: Problem[] = warning ? [{ file, line: 1, message: warning }] : [];
  const refusals: Problem[] = [];
  const earlier = new Map<string, Entry>();
  let unlisted = 0;
  const entries = tabs.flatMap(({ name, text: written }, tab) => {
    const whole = written.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
    const lineOffset = SEPARATOR_HINT.test(whole) ? 1 : 0;
    const where = tabs.length > 1 ? ` of ${quoted(name ?? '')}` : '';
    const at = (line: number, message: string): Problem => ({ file, line: line + lineOffset, message });
    const note: Note = ({ number, line }, message) => {
      if (warnings.length < LIMITS.problemsListed) warnings.push(at(line, `Row ${number}${where} ${message}`));
      else unlisted++;
    };
    const read = readTab(
      whole.replace(SEPARATOR_HINT, '').replace(CODE_BLOCK, '$1'),
      name !== undefined,
      earlier,
      note,
    );
    if (!Array.isArray(read))
      refusals.push(at(read.line, where ? `The tab ${quoted(name ?? '')} is not read. ${read.message}` : read.message));
    return (Array.isArray(read) ? read : []).map((entry) => ({
      ...entry,
      id: `${tab > 0 ? `tab-${tab + 1}-` : ''}row-${entry.row.number}`,
      line: entry.row.line + lineOffset,
    }));
  });
  if (unlisted > 0) warnings.push({ file, line: 1, message: `There are ${unlisted} more such rows.` });
  const rules = entries.map(({ id, wordings, answer }) => ({
    id,
    like: wordings,
    replies: [withBracesEscaped(answer)],
  }));
  const isEmpty = rules.length === 0;
  const nothing = { file, line: 1, message: 'No row has both a question and an answer. Add one below the header.' };
  return {
    source: standsAlone ? { guess: 'never' } : {},
    rules,
    ids: rules.map(({ id }) => id),
    problems: isEmpty ? [...(refusals.length > 0 ? refusals : [nothing]), ...warnings] : [],
    warnings: isEmpty ? [] : [...refusals, ...warnings],
    placeOf: ([key, index]) => ({ file, line: (key === 'rules' ? entries[Number(index)]?.line : undefined) ?? 1 }),
  };
}

function readTab(
  text: string,
  isFromWorkbook: boolean,
  earlier: Map<string, Entry>,
  note: Note,
): Entry[] | { line: number; message: string } {
  const named = findHeader(text);
  const header = named ?? inferHeader(text);
  if (!header) return { line: 1, message: NO_HEADER };
  const { row, answers, questions, delimiter } = header;
  const [first, second] = answers.map((column) => quoted(row.cells[column] ?? ''));
  if (second)
    return {
      line: row.line,
      message: `Row ${row.number} names two answer columns, ${first} and ${second}. Remove or rename one.`,
    };
  const { rows, isCut } = readRows(text, delimiter, LIMITS.sheetRows);
  if (isCut)
    return { line: 1, message: `A sheet can have ${LIMITS.sheetRows} rows, empty ones included. Delete some.` };
  const columns = `column ${(questions[0] ?? 0) + 1} is read as the questions and column ${(answers[0] ?? 0) + 1} as the answers`;
  if (!named)
    note(
      { number: row.number || 1, line: row.line },
      `${row.number ? 'is taken for the header, and' : 'is no header, so'} ${columns}.`,
    );
  return readEntries(rows, { ...header, isFromWorkbook }, earlier, note);
}
