import { detectEncoding, EncodingError } from '../../src/text/decode.js';

/** Far past the longest question, so the rest of such a line can be dropped unread. */
const MAX_LINE_LENGTH = 65_536;

/** Reads piped lines as they come, in UTF-8 or UTF-16. A line in any other encoding is reported, and still yielded. */
export async function* readLines(
  input: AsyncIterable<Uint8Array>,
  onMisencoded: (error: EncodingError) => void,
): AsyncGenerator<string> {
  let decoders: { lenient: InstanceType<typeof TextDecoder>; strict: InstanceType<typeof TextDecoder> } | undefined;
  let isMisencoded = false;
  let pending = '';
  let lineNumber = 0;
  let endedInReturn = false;
  const finish = (line: string): string => {
    lineNumber++;
    if (isMisencoded && line.includes('\uFFFD')) onMisencoded(new EncodingError(lineNumber));
    return line.slice(0, MAX_LINE_LENGTH).normalize('NFC').trim();
  };
  for await (const chunk of input) {
    if (!decoders) {
      const encoding = detectEncoding(chunk);
      decoders = { lenient: new TextDecoder(encoding), strict: new TextDecoder(encoding, { fatal: true }) };
    }
    try {
      if (!isMisencoded) decoders.strict.decode(chunk, { stream: true });
    } catch {
      isMisencoded = true;
    }
    const text = decoders.lenient.decode(chunk, { stream: true });
    const lines = (pending + (endedInReturn ? text.replace(/^\n/, '') : text)).split(/\r\n?|\n/);
    if (text) endedInReturn = text.endsWith('\r');
    pending = (lines.pop() ?? '').slice(0, MAX_LINE_LENGTH);
    for (const line of lines) yield finish(line);
  }
  const tail = decoders?.lenient.decode() ?? '';
  isMisencoded ||= tail !== '';
  if (pending + tail) yield finish(pending + tail);
}
