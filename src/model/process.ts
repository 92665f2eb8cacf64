import { type ChildProcess, fork } from 'node:child_process';
import { createRequire } from 'node:module';
import type { Eventually } from '../common/steps.js';
import type { Vector } from './vector.js';

/** Gives a vector for each text, or undefined when it cannot in time. It never rejects. */
export interface Encoder {
  /** `person` is whose share of the queue the texts count against. */
  encode(texts: readonly string[], person?: string): Eventually<Vector[] | undefined>;
}

/** The first reply holds no vectors, and says that the model is loaded. */
export type EncoderReply = { vectors: Vector[] } | { problem: string };

/** `brief` loads in under half the time, and then encodes at under half the speed. */
export type Use = 'brief' | 'lasting';

const V8_FLAGS: Record<Use, string[]> = {
  brief: ['--liftoff-only'],
  lasting: ['--wasm-num-compilation-tasks=1'],
};
/** Without it, glibc keeps the 200 MB that V8 uses to optimise the runtime. It is read only when a process starts. */
const ALLOCATOR = { MALLOC_MMAP_THRESHOLD_: '16384' };

/** The process has none of the host's flags or variables, and ends when the host does. */
export function startEncoderProcess(folder: string, use: Use = 'lasting'): ChildProcess {
  const child = fork(createRequire(import.meta.url).resolve('#model-process'), [folder], {
    execArgv: ['--max-semi-space-size=1', ...V8_FLAGS[use]],
    env: ALLOCATOR,
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  // Its owner learns of a failure from the exit.
  return child.on('error', () => {});
}
