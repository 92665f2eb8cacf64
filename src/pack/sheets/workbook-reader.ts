// A program that reads an .xlsx file from its input, and writes its visible tabs as JSON. decode.ts runs it.

import { posix } from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { Element } from 'domhandler';
import { strFromU8, unzipSync } from 'fflate';
import { parseDocument } from 'htmlparser2';
import { quoted } from '../../text/quote.js';
import { LIMITS } from '../limits.js';
import type { Sheet } from './decode.js';
import { descendantsOf, isAbsolute, isElement, textOf } from './html.js';
import { BUILT_IN_FORMATS, numberAsShown } from './number-formats.js';

const MAX_UNPACKED_MIB = 32;
const TOO_LARGE = `The workbook unpacks to over ${MAX_UNPACKED_MIB} MiB. Save the FAQ's tab alone, or as "CSV UTF-8".`;
const MOST_COLUMNS = 100;
const MOST_NAMED = 10;
const LETTERS = 26;

/** By row, counted from 1, and then by column, counted from 0. */
type Grid = Map<number, string[]>;

let unpackedSize = 0;
// No part is inflated past the size that it declares, so the sum of those is a true bound.
const parts = unzipSync(await buffer(process.stdin), {
  filter({ name, originalSize }) {
    if (!/\.(?:xml|rels)$/.test(name)) return false;
    unpackedSize += originalSize;
    return unpackedSize <= MAX_UNPACKED_MIB * 2 ** 20;
  },
});

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);
const open = (path: string): Element[] =>
  parseDocument(strFromU8(parts[path] ?? new Uint8Array()), { xmlMode: true }).children.filter(isElement);
const named = (name: string, within: readonly Element[]): Element[] =>
  [...descendantsOf(within)].filter(isElement).filter((each) => localName(each.name) === name);
const isOn = (flag: string | undefined): boolean => flag === '1' || flag === 'true';
const idOf = ({ attribs }: Element): string =>
  Object.entries(attribs).find(([name]) => name.endsWith(':id'))?.[1] ?? '';

function targetsOf(path: string): Map<string, string> {
  const relationships = named('Relationship', open(`${posix.dirname(path)}/_rels/${posix.basename(path)}.rels`));
  return new Map(relationships.map(({ attribs: { Id = '', Target = '' } }) => [Id, Target]));
}

/** Without the pronunciation guides that Japanese text has. */
const stringIn = (element: Element): string =>
  textOf(
    named('t', [element]).filter(({ parent }) => !(parent && 'name' in parent && localName(parent.name) === 'rPh')),
  ).replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));

function placeOf(address = ''): { row: number; column: number } | undefined {
  const [, letters = '', row] = /^([A-Z]{1,3})(\d+)/.exec(address) ?? [];
  const column =
    [...letters].reduce((sum, letter) => sum * LETTERS + letter.charCodeAt(0) - 'A'.charCodeAt(0) + 1, 0) - 1;
  return row ? { row: Number(row), column } : undefined;
}

const workbook = open('xl/workbook.xml');
const styles = open('xl/styles.xml');
const strings = named('si', open('xl/sharedStrings.xml')).map(stringIn);
const codes = new Map(named('numFmt', styles).map(({ attribs }) => [attribs.numFmtId, attribs.formatCode]));
const formats = named('xf', named('cellXfs', styles)).map(
  ({ attribs: { numFmtId } }) => codes.get(numFmtId) ?? BUILT_IN_FORMATS[Number(numFmtId)],
);
const isFrom1904 = isOn(named('workbookPr', workbook)[0]?.attribs.date1904);
const warnings: string[] = [];

function linked(text: string, address = ''): string {
  if (!isAbsolute(address) || text.includes(address.replace(/^mailto:|\/$/g, ''))) return text;
  return /[\n[\]]/.test(text) || !text ? `${text}\n${address}`.trim() : `[${text}](${address})`;
}

function shownIn(cell: Element): string {
  const { t: type = 'n', s: style = 0 } = cell.attribs;
  const value = textOf(named('v', [cell]));
  if (type === 's') return strings[Number(value)] ?? '';
  if (type === 'inlineStr') return stringIn(cell);
  if (type === 'b') return isOn(value) ? 'TRUE' : 'FALSE';
  if (type === 'n' && value) return numberAsShown(Number(value), formats[Number(style)], isFrom1904);
  return linked(value, /^HYPERLINK\("([^"]+)"\s*[,;)]/i.exec(textOf(named('f', [cell])))?.[1]);
}

/** A row or a cell may leave out its address, and then follows the last. */
function gridOf(sheet: Element[], tab: string): Grid {
  const grid: Grid = new Map();
  const hiddenRows: number[] = [];
  const hiddenColumns = named('col', sheet)
    .filter(({ attribs }) => isOn(attribs.hidden))
    .slice(0, MOST_COLUMNS);
  const isShown = (column: number): boolean =>
    column < MOST_COLUMNS &&
    !hiddenColumns.some(({ attribs: { min, max } }) => column + 1 >= Number(min) && column < Number(max));
  let number = 0;
  for (const row of named('row', sheet)) {
    number = Number(row.attribs.r) || number + 1;
    const cells: string[] = [];
    let column = -1;
    for (const cell of named('c', [row])) {
      column = placeOf(cell.attribs.r)?.column ?? column + 1;
      if (isShown(column)) cells[column] = shownIn(cell);
    }
    if (!cells.some(Boolean)) continue;
    if (isOn(row.attribs.hidden)) hiddenRows.push(number);
    else grid.set(number, cells);
  }
  const more = hiddenRows.length > MOST_NAMED ? ` and ${hiddenRows.length - MOST_NAMED} more` : '';
  if (hiddenRows.length > 0)
    warnings.push(
      `Hidden rows of ${quoted(tab)} are passed over: ${hiddenRows.slice(0, MOST_NAMED).join(', ')}${more}.`,
    );
  if (hiddenColumns.length > 0) warnings.push(`Hidden columns of ${quoted(tab)} are passed over.`);
  return grid;
}

function addLinksAndMerges(grid: Grid, sheet: Element[], targets: Map<string, string>): void {
  for (const link of named('hyperlink', sheet)) {
    const { row = 0, column = 0 } = placeOf(link.attribs.ref) ?? {};
    const cells = grid.get(row);
    if (cells?.[column]) cells[column] = linked(cells[column], targets.get(idOf(link)));
  }
  // A cell that is merged downwards shows in each of its rows.
  for (const { attribs } of named('mergeCell', sheet)) {
    const [top, bottom] = (attribs.ref ?? '').split(':').map((address) => placeOf(address));
    const text = top && grid.get(top.row)?.[top.column];
    for (let row = (top?.row ?? 0) + 1; top && text && row <= (bottom?.row ?? 0) && grid.has(row); row++)
      (grid.get(row) as string[])[top.column] = text;
  }
}

function readTab(entry: Element, targets: Map<string, string>): Sheet['tabs'] {
  const { name = '', state = 'visible' } = entry.attribs;
  if (state !== 'visible') {
    warnings.push(`The hidden tab ${quoted(name)} is passed over.`);
    return [];
  }
  const path = posix.resolve('/xl', targets.get(idOf(entry)) ?? '').slice(1);
  const sheet = open(path);
  const grid = gridOf(sheet, name);
  addLinksAndMerges(grid, sheet, targetsOf(path));
  const lines: string[] = [];
  for (const [row, cells] of grid)
    if (row <= LIMITS.sheetRows)
      lines[row - 1] = Array.from(cells, (cell = '') => `"${cell.replaceAll('"', '""')}"`).join('\t');
  if ([...grid.keys()].some((row) => row > LIMITS.sheetRows))
    warnings.push(`Rows of ${quoted(name)} below ${LIMITS.sheetRows} are passed over.`);
  return lines.length > 0 ? [{ name, text: lines.join('\n') }] : [];
}

const entries = named('sheet', workbook);
const targets = targetsOf('xl/workbook.xml');
if (unpackedSize > MAX_UNPACKED_MIB * 2 ** 20) process.stdout.write(JSON.stringify({ problem: TOO_LARGE }));
else if (entries.length > 0)
  process.stdout.write(JSON.stringify({ tabs: entries.flatMap((entry) => readTab(entry, targets)), warnings }));
