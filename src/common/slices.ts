import { setImmediate as nextTurn } from 'node:timers/promises';

/** Long work that yields wherever it may be interrupted. */
export type Work<Result> = Generator<void, Result>;

/** Short enough that a message which arrives meanwhile is not noticeably late. */
const SLICE_MS = 10;

export function atOnce<Result>(work: Work<Result>): Result {
  for (let step = work.next(); ; step = work.next()) if (step.done) return step.value;
}

export async function inSlices<Result>(work: Work<Result>): Promise<Result> {
  let endsAt = performance.now() + SLICE_MS;
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    if (performance.now() < endsAt) continue;
    await nextTurn();
    endsAt = performance.now() + SLICE_MS;
  }
}
