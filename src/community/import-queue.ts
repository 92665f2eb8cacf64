// Parses imports in a child process, one at a time. This bounds their time and memory, and keeps the event loop free.

import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { serialize } from 'node:v8';
import { isWorkbook } from '../pack/sheets/decode.js';
import { type Import, readUpload } from './import.js';
import { Refusal, requireImportSize } from './settings.js';

/** Text up to this length is parsed in-process, which is faster than spawning a child. */
const MAX_IN_PROCESS_LENGTH = 4096;
const MAX_WAITING = 20;
const PROCESS_OPTIONS = { timeout: 30_000, maxBuffer: 32 * 2 ** 20, encoding: 'utf8' } as const;
const HEAP_LIMIT = '--max-old-space-size=384';
const TOO_COSTLY =
  'That file took too much time or memory to read, so nothing was imported. Split it, or save it as CSV.';

/** Each community can have one import queued, so that it cannot starve the others. */
const waiting = new Set<string>();
let latest: Promise<unknown> = Promise.resolve();

function readInChildProcess(upload: string | Uint8Array, name: string | undefined): Promise<Import> {
  const script = createRequire(import.meta.url).resolve('#import-process');
  return new Promise((resolve, reject) => {
    const { stdin } = execFile(process.execPath, [HEAP_LIMIT, script], PROCESS_OPTIONS, (error, output) => {
      // A timeout and a full heap end it by a signal. Its own error output could hold the file's text.
      if (error && !error.signal && typeof error.code === 'number')
        return reject(new Error(`The import process exited with ${error.code}.`));
      const { imported, refusal = TOO_COSTLY } =
        !error && output.endsWith('}') ? JSON.parse(output) : { imported: undefined };
      return imported ? resolve(imported) : reject(new Refusal(refusal));
    });
    stdin?.on('error', () => {}).end(serialize({ upload, name }));
  });
}

export async function queueImport(
  community: string,
  upload: string | Uint8Array,
  name: string | undefined,
): Promise<Import> {
  requireImportSize(upload.length);
  if (upload.length <= MAX_IN_PROCESS_LENGTH && (typeof upload === 'string' || !isWorkbook(upload)))
    return readUpload(upload, name);
  if (waiting.has(community)) throw new Refusal('Another import is being read here. Try again when it has answered.');
  if (waiting.size >= MAX_WAITING) throw new Refusal('Too many files are being read just now. Try again in a minute.');
  waiting.add(community);
  const reading = latest.then(() => readInChildProcess(upload, name)).finally(() => waiting.delete(community));
  latest = reading.catch(() => {});
  return reading;
}
