import { once } from 'node:events';
import type { Writable } from 'node:stream';

/** Writes a line, waiting for a slow reader. Control characters are dropped, since they could drive the terminal. */
export async function writeLine(output: Writable, text: string): Promise<void> {
  if (!output.write(`${text.replace(/[^\P{Cc}\n\t]/gu, '')}\n`)) await once(output, 'drain');
}
