import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

export function once<Value>(create: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= create();
    return value;
  };
}

// Loading and first running these takes longer than the rest of a start, and a shipped pack needs neither.
export const yaml = once((): typeof import('yaml') => require('yaml'));
export const zod = once((): typeof import('zod') => require('zod'));
