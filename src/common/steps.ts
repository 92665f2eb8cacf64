/** What a memory gives back: at once for the library, or later for a store. */
export type Eventually<Value> = Value | Promise<Value>;

/** Work written once that can run either way. It reads as an async function would, with `yield* awaited(…)`. */
export type Steps<Result> = Generator<unknown, Result, unknown>;

export function* awaited<Value>(value: Eventually<Value>): Steps<Value> {
  return (yield value) as Value;
}

/** For steps that wait on no promise. */
export function runNow<Result>(steps: Steps<Result>): Result {
  let step = steps.next();
  while (!step.done) step = steps.next(step.value);
  return step.value;
}

export async function runAsync<Result>(steps: Steps<Result>): Promise<Result> {
  let step = steps.next();
  while (!step.done) {
    step = await Promise.resolve(step.value).then(
      (value) => steps.next(value),
      (error) => steps.throw(error),
    );
  }
  return step.value;
}
