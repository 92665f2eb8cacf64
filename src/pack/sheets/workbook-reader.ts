// A program that reads an .xlsx file from its input, and writes its tabs as JSON. decode.ts runs it.

import { buffer } from 'node:stream/consumers';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { readFormats, withNumbersShown } from './number-formats.js';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const MAX_UNPACKED_MIB = 32;
const TOO_LARGE = `The workbook unpacks to over ${MAX_UNPACKED_MIB} MiB. Save the FAQ's tab alone, or as "CSV UTF-8".`;
/** Excel counts a bare time from the end of 1899. */
const FIRST_YEAR = 1900;

/** No part is inflated past the size that it declares, so the sum of those is a true bound. */
function withinLimit(packed: Uint8Array): Uint8Array | undefined {
  let size = 0;
  const isWanted = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    if (!/\.(?:xml|rels)$/.test(name)) return false;
    size += originalSize;
    return size <= MAX_UNPACKED_MIB * 2 ** 20;
  };
  const parts = unzipSync(packed, { filter: isWanted });
  if (size > MAX_UNPACKED_MIB * 2 ** 20) return undefined;
  const formats = readFormats(strFromU8(parts['xl/styles.xml'] ?? new Uint8Array()));
  for (const [name, part] of Object.entries(parts))
    if (name.includes('worksheets/')) parts[name] = strToU8(withNumbersShown(withAddresses(strFromU8(part)), formats));
  return zipSync(parts, { level: 0 });
}

/** The format lets a row or a cell leave out its address, as some exporters do, but the library needs them. */
function withAddresses(xml: string): string {
  let [row, column] = [0, 0];
  return xml.replace(/<(row|c)\b([^<>]*)>/g, (tag, name: string, attributes: string) => {
    const [, letters = '', number] = /\br="([A-Z]*)(\d+)"/.exec(attributes) ?? [];
    if (name === 'row') [row, column] = [Number(number ?? row + 1), 0];
    else
      column = number
        ? [...letters].reduce((sum, letter) => sum * ALPHABET.length + ALPHABET.indexOf(letter) + 1, 0)
        : column + 1;
    return number ? tag : `<${name} r="${name === 'row' ? '' : lettersFor(column)}${row}"${attributes}>`;
  });
}

const lettersFor = (column: number): string =>
  column === 0
    ? ''
    : lettersFor(Math.floor((column - 1) / ALPHABET.length)) + ALPHABET.charAt((column - 1) % ALPHABET.length);

function asText(cell: unknown): string {
  if (!(cell instanceof Date)) return String(cell ?? '');
  const [day = '', time = ''] = cell.toISOString().slice(0, 'yyyy-mm-ddThh:mm'.length).split('T');
  return cell.getUTCFullYear() <= FIRST_YEAR ? time : `${day} ${time}`.replace(' 00:00', '');
}

const unpacked = withinLimit(await buffer(process.stdin));
const tabs = (unpacked ? await readWorkbook(Buffer.from(unpacked)) : [])
  .filter(({ data }) => data.length > 0)
  .map(({ sheet, data }) => ({
    name: sheet,
    text: data.map((row) => row.map((cell) => `"${asText(cell).replaceAll('"', '""')}"`).join('\t')).join('\n'),
  }));
process.stdout.write(JSON.stringify(unpacked ? { tabs } : { problem: TOO_LARGE }));
