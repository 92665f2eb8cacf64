import { awaited, type Eventually, type Steps } from './steps.js';

/** A record goes when its community is erased, or when its owner asks to be forgotten. */
export interface RecordKey {
  community: string;
  name: string;
  owner?: string | undefined;
}

/** Small JSON documents that last. Each holds its own `format`. These fail rather than lose a change. */
export interface Records {
  readRecord(key: RecordKey): Eventually<string | undefined>;
  /** Writes `next`, or with undefined deletes the record, only if what is stored is still `expected`. */
  swapRecord(key: RecordKey, expected: string | undefined, next: string | undefined): Eventually<boolean>;
}

export interface RecordFormat<Content> {
  version: number;
  empty(): Content;
}

const MAX_WRITE_ATTEMPTS = 100;

export function parseRecord<Content>(json: string | undefined, { version, empty }: RecordFormat<Content>): Content {
  if (json === undefined) return empty();
  const { format, content } = JSON.parse(json);
  if (format !== version)
    throw Object.assign(new Error('A newer release wrote this record.'), { code: 'NEWER_FORMAT' });
  return content;
}

/** An empty record is not stored. */
export function encodeRecord<Content>(content: Content, { version, empty }: RecordFormat<Content>): string | undefined {
  return JSON.stringify(content) === JSON.stringify(empty()) ? undefined : JSON.stringify({ format: version, content });
}

/** Applies `edit` to the latest content, again if another replica wrote first. If `edit` throws, nothing changes. */
export function* changeRecord<Content, Result>(
  records: Records,
  key: RecordKey,
  format: RecordFormat<Content>,
  edit: (content: Content) => Eventually<Result>,
): Steps<Result> {
  for (let attempt = 0; attempt < MAX_WRITE_ATTEMPTS; attempt++) {
    const stored = yield* awaited(records.readRecord(key));
    const content = parseRecord(stored, format);
    const result = yield* awaited(edit(content));
    const next = encodeRecord(content, format);
    if (next === stored || (yield* awaited(records.swapRecord(key, stored, next)))) return result;
  }
  throw new Error('Too many changes are being made at once.');
}
