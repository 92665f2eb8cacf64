import { compact } from '../common/compact.js';
import { many } from '../common/many.js';
import { PatternError } from '../common/pattern-error.js';
import type { Path, Report } from './problems.js';

/** Runs `compile` on each of a key's values, reporting the ones that it refuses. */
export function compileEach<Result>(
  values: string | string[] | undefined,
  path: Path,
  report: Report,
  compile: (source: string) => Result,
): Result[] {
  const compiled = many(values).flatMap((source, index) => {
    try {
      return [compile(source)];
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      report([...path, index], error.message);
      return [];
    }
  });
  return compact(compiled);
}
