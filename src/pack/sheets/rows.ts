// No CSV library that we tried goes on after a stray quote, and one bad cell must not cost the rows below it.

export interface Row {
  /** As a spreadsheet counts: a cell of several lines is in one row. */
  number: number;
  line: number;
  cells: string[];
  /** A cell opens a quote that is never closed, so it was read only to the end of its line. */
  hasStrayQuote?: boolean;
}

const MOST_FORGIVEN = 20;
/** Further cells are joined to the last, since each row costs as much as the header is wide. */
const MAX_COLUMNS = 100;

interface Cell {
  text: string;
  /** The place of the delimiter or line break after it. */
  end: number;
  hasStrayQuote?: boolean;
}

/** Up to `most` rows of delimited text, without the empty ones. */
export function readRows(text: string, delimiter: string, most: number): { rows: Row[]; isCut: boolean } {
  const rows: Row[] = [];
  let [place, line] = [0, 1];
  for (let number = 1; place < text.length && number <= most; number++) {
    const row: Row = { number, line, cells: [] };
    do {
      const cell = readCell(text, place, delimiter);
      if (row.cells.length < MAX_COLUMNS) row.cells.push(cell.text.trim());
      else if (cell.text.trim()) row.cells[MAX_COLUMNS - 1] += delimiter + cell.text;
      if (cell.hasStrayQuote) row.hasStrayQuote = true;
      line += cell.text.split('\n').length - 1;
      place = cell.end + 1;
    } while (text[place - 1] === delimiter);
    line++;
    if (row.cells.some(Boolean)) rows.push(row);
  }
  return { rows, isCut: text.slice(place).trim() !== '' };
}

function readCell(text: string, from: number, delimiter: string): Cell {
  const pastSpaces = (place: number): number => {
    let past = place;
    while (text[past] === ' ') past++;
    return past;
  };
  const endsCell = (place: number): boolean => [delimiter, '\n', undefined].includes(text[place]);
  const start = pastSpaces(from);
  let plainEnd = start;
  while (!endsCell(plainEnd)) plainEnd++;
  const plain = text.slice(start, plainEnd);
  if (text[start] !== '"') return { text: plain, end: plainEnd };

  // Quotes inside the cell should be doubled. Within its first line, pairs of single ones are forgiven.
  let singles = 0;
  for (let quote = text.indexOf('"', start + 1); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    const isDoubled = text[quote + 1] === '"' && !(singles % 2 === 1 && endsCell(pastSpaces(quote + 2)));
    if (isDoubled) quote++;
    else if (singles % 2 === 0 && endsCell(pastSpaces(quote + 1)))
      return { text: text.slice(start + 1, quote).replaceAll('""', '"'), end: pastSpaces(quote + 1) };
    else if (text[quote - 1] === delimiter || text.slice(start, quote).includes('\n') || ++singles > MOST_FORGIVEN)
      break;
  }
  // A cell may well begin with a quotation: "Remote" means at home.
  const isQuotation = plain.includes('"', 1);
  return { text: isQuotation ? plain : plain.slice(1), end: plainEnd, hasStrayQuote: !isQuotation };
}
