import { levenshtein } from '../common/on-demand.js';

export type Path = readonly (string | number)[];

export interface Place {
  file: string;
  line: number;
}

/** A mistake in a pack. The message names the cause and the remedy. */
export interface Problem extends Place {
  message: string;
}

export type Report = (path: Path, message: string) => void;

export function describeProblem({ file, line, message }: Problem): string {
  return `${file}:${line}: ${message}`;
}

/** Thrown when a pack cannot be used. It carries every problem that was found. */
export class PackError extends Error {
  override readonly name = 'PackError';

  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(describeProblem).join('\n'));
  }
}

/** "Did you mean …?" when one of `known` is close to `name`, and else a few of them. */
export function suggest(name: string, known: readonly string[]): string {
  if (known.length === 0) return '';
  const typed = name.slice(0, 64).toLowerCase();
  const nearest = levenshtein().closest(typed, known.slice(0, 1000));
  const edits = levenshtein().distance(typed, nearest);
  const sharesSomething = edits < Math.max(typed.length, nearest.length);
  if (sharesSomething && edits <= Math.max(2, Math.ceil(typed.length / 2))) return `Did you mean "${nearest}"?`;
  return `Use one of: ${known.slice(0, 12).join(', ')}${known.length > 12 ? ', …' : '.'}`;
}
