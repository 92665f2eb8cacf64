import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { decodeText, detectEncoding, EncodingError } from '../../text/decode.js';

/** A file's text, or each tab of a workbook as tab-separated text. */
export interface Sheet {
  tabs: { name?: string; text: string }[];
  /** About the file as a whole. */
  warnings?: string[];
}

const ZIP = '504b0304';
const OLD_WORKBOOK = 'd0cf11e0';
const LEGACY_TEXT =
  'The file is not UTF-8, so it was read as Windows-1252. If accents look wrong, save it as "CSV UTF-8".';
const UNREADABLE = 'The workbook cannot be read. Save it again as .xlsx, or as "CSV UTF-8".';

/** A workbook is unpacked in a process of its own, which bounds its time and memory, and lets a pack load at once. */
const READER_OPTIONS = { timeout: 20_000, maxBuffer: 32 * 2 ** 20, encoding: 'utf8' } as const;
const readerArguments = (): string[] => [
  '--max-old-space-size=384',
  createRequire(import.meta.url).resolve('#workbook-reader'),
];

const signatureOf = (bytes: Uint8Array): string => Buffer.from(bytes.subarray(0, 4)).toString('hex');

export const isWorkbook = (bytes: Uint8Array): boolean => signatureOf(bytes) === ZIP;

/** Throws an `EncodingError` for a file that is neither text nor an .xlsx workbook. */
export function decodeSheet(bytes: Uint8Array): Sheet {
  if (!isWorkbook(bytes)) return fromText(bytes);
  return fromReader(spawnSync(process.execPath, readerArguments(), { ...READER_OPTIONS, input: bytes }).stdout);
}

function fromReader(output: string | null): Sheet {
  const {
    tabs,
    warnings,
    problem = UNREADABLE,
  } = output?.endsWith('}') ? JSON.parse(output) : ({} as Partial<Sheet> & { problem?: string });
  if (!tabs) throw new EncodingError(1, problem);
  return { tabs, warnings };
}

function fromText(bytes: Uint8Array): Sheet {
  if (signatureOf(bytes) === OLD_WORKBOOK) throw new EncodingError(1, UNREADABLE);
  try {
    return { tabs: [{ text: decodeText(bytes) }] };
  } catch (error) {
    // Streaming avoids a shortcut in some versions of Node, which reads this code page as Latin-1.
    const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
    // Western text has an accent here and there. Runs of them are another code page, or damaged UTF-8.
    if (detectEncoding(bytes) !== 'utf-8' || /[^\0-\x7F]{5}|Ã[\xA0-\xBF]|â€/.test(text)) throw error;
    return { tabs: [{ text }], warnings: [LEGACY_TEXT] };
  }
}
