import { setFlagsFromString } from 'node:v8';

const FLAGS = [
  // Loading libraries looks like heavy work to V8, which would double its space for new objects up to 32 MB or more.
  '--semi-space-growth-factor=1',
  // Optimising undici's HTTP parser, which is WebAssembly, leaves about 9 MB with the allocator.
  '--liftoff-only',
];

/** A bot mostly waits, so V8's defaults buy it speed that it has no use for. Call this before loading its code. */
export function favourMemory(): void {
  for (const flag of FLAGS) setFlagsFromString(flag);
}
