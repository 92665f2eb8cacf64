/** Thrown for bytes that are in no Unicode encoding. Guessing a code page would misread them in silence. */
export class EncodingError extends Error {
  constructor(
    readonly line: number,
    message = 'The text is not UTF-8 or UTF-16; it looks like a legacy code page such as Windows-1252. Save it as UTF-8.',
  ) {
    super(message);
  }
}

/** How a zip file (.xlsx, .ods, .numbers) and an .xls file begin. */
const WORKBOOK_SIGNATURES = ['504b0304', 'd0cf11e0'];

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** Goes by the byte-order mark, or else by the zero bytes that UTF-16 gives ASCII characters. */
export function detectEncoding(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  const sample = bytes.subarray(0, 256);
  for (const [index, byte] of sample.entries()) if (byte === 0) zeros[index % 2] = (zeros[index % 2] ?? 0) + 1;
  const [even = 0, odd = 0] = zeros;
  if (Math.abs(even - odd) < Math.max(2, sample.length / 8)) return 'utf-8';
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Reads a file as people's editors save it, giving text with composed accents and plain line ends. */
export function decodeText(bytes: Uint8Array): string {
  if (WORKBOOK_SIGNATURES.includes(Buffer.from(bytes.subarray(0, 4)).toString('hex')))
    throw new EncodingError(1, 'This is a workbook or an archive, not text. Save the sheet as "CSV UTF-8".');
  const encoding = detectEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n').normalize('NFC');
  } catch {
    const [readable = ''] = new TextDecoder(encoding).decode(bytes).split('\uFFFD', 1);
    throw new EncodingError(readable.split('\n').length);
  }
}
