import type { CsvError } from 'csv-parse/sync';
import { csv } from '../../common/on-demand.js';

export interface Row {
  /** As a spreadsheet counts: a cell of several lines is in one row. */
  number: number;
  line: number;
  cells: string[];
}

export interface Rows {
  /** Without the empty ones. */
  rows: Row[];
  /** Where the reading stopped short of the end, and why. */
  stop?: { number: number; line: number; cause: 'quote' | 'length' };
}

const lineBreaks = (text: string): number => text.split('\n').length - 1;

/** A quote that opens a cell and is not closed takes in the rows up to the next quote. */
function ranOn(cell: string, raw: string): boolean {
  return cell.startsWith('"') && cell.includes('\n') && !raw.includes(cell.replaceAll('"', '""'));
}

/** Reads up to `most` rows of delimited text, forgiving the bare quotes that a paste from a spreadsheet has. */
export function readRows(text: string, delimiter: string, most: number): Rows {
  const result: Rows = { rows: [] };
  let records = 0;
  let breaksInCells = 0;
  const stopAt = (number: number, cause: 'quote' | 'length'): void => {
    result.stop ??= { number, line: number + breaksInCells, cause };
  };
  try {
    csv().parse(text, {
      delimiter,
      record_delimiter: '\n',
      ltrim: true,
      raw: true,
      relax_quotes: true,
      relax_column_count: true,
      skip_empty_lines: true,
      to: most + 1,
      on_record: (parsed, { empty_lines }) => {
        // The library's types leave out what "raw" does to a record.
        const { record, raw } = parsed as unknown as { record: string[]; raw: string };
        const number = ++records + empty_lines;
        if (records > most) stopAt(number, 'length');
        if (record.some((cell) => ranOn(cell, raw))) stopAt(number, 'quote');
        const cells = record.map((cell) => cell.trim());
        if (!result.stop && cells.some(Boolean)) result.rows.push({ number, line: number + breaksInCells, cells });
        breaksInCells += lineBreaks(record.join(''));
        return parsed;
      },
    });
  } catch (error) {
    if (!(error instanceof csv().CsvError)) throw error;
    stopAt(records + 1 + Number((error as CsvError).empty_lines ?? 0), 'quote');
  }
  return result;
}
