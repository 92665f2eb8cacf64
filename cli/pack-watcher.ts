import { statSync } from 'node:fs';
import type { Logger } from 'pino';
import { atOnce, inSlices } from '../src/common/slices.js';
import { indexing } from '../src/faq/word-index.js';
import type { Rulebook } from '../src/match/rulebook.js';
import { inspecting } from '../src/pack/load.js';
import { describeProblem } from '../src/pack/problems.js';
import type { LoadedPack } from './setup.js';

const POLL_MS = 500;
const MAX_PROBLEMS_LOGGED = 10;

function fingerprint(paths: string[]): string {
  const stamps = paths.map((path) => {
    try {
      const { ino, size, mtimeMs, ctimeMs } = statSync(path);
      return [ino, size, mtimeMs, ctimeMs];
    } catch {
      return 'missing';
    }
  });
  return stamps.join();
}

/**
 * Returns a function that gives the last good rules. It polls, because file events miss a file that an editor
 * replaces, a swapped symbolic link, and changes on a mounted volume.
 */
export function watchPack(nameOrFile: string, initial: LoadedPack, log: Logger): () => Rulebook {
  let { paths } = initial;
  let { rulebook } = initial.pack;
  let loaded = fingerprint(paths);
  let lastSeen = loaded;
  const warnOfRows = ({ files }: LoadedPack): void => {
    const rows = files.flatMap(({ warnings = [] }) => warnings).length;
    if (rows > 0) log.warn({ rows }, 'Some rows of the sheet were passed over or mended. "delphi check" lists them.');
  };
  warnOfRows(initial);
  if (rulebook.hasLooseRules) atOnce(indexing(rulebook));
  const poll = async (): Promise<void> => {
    const seen = fingerprint(paths);
    // A file that is still changing may be half written.
    const isSettled = seen === lastSeen;
    lastSeen = seen;
    if (seen === loaded || !isSettled) return;
    // In slices, so that the old rules go on answering until the new ones are ready.
    const inspection = await inSlices(inspecting(nameOrFile));
    loaded = inspection.paths.join() === paths.join() ? seen : fingerprint(inspection.paths);
    paths = inspection.paths;
    const problems = inspection.problems.slice(0, MAX_PROBLEMS_LOGGED).map(describeProblem);
    if (problems.length > 0) {
      log.error({ problems }, 'The changed pack has problems, so the last good one stays in use. Run "delphi check".');
    } else {
      await inSlices(indexing(inspection.pack.rulebook));
      rulebook = inspection.pack.rulebook;
      warnOfRows(inspection);
      log.info({ rules: rulebook.rules.length }, 'Reloaded the pack.');
    }
  };
  const pollLater = (): void => void setTimeout(() => poll().finally(pollLater), POLL_MS).unref();
  pollLater();
  return () => rulebook;
}
