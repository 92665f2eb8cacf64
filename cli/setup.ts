import type { Config } from '../src/oracle/config.js';
import { configOf } from '../src/oracle/config.js';
import { type PrebuiltPack, prebuiltDefaultPack } from '../src/pack/default-rulebook.js';
import { DEFAULT_PACK, type Inspection, inspectPack } from '../src/pack/load.js';
import { describeProblem } from '../src/pack/problems.js';
import { readEnvironment } from './environment.js';
import { Failure, MISUSED } from './failure.js';
import { readEngineSettings, readSettings, type Settings } from './settings.js';

export interface Flags {
  pack?: string;
  seed?: number;
  json?: boolean;
}

export type LoadedPack = PrebuiltPack & Pick<Inspection, 'files' | 'problems'>;

export interface Setup extends LoadedPack {
  settings: Settings;
  config: Config;
}

/**
 * Reads the settings and the pack, and fails with all of their mistakes at once. A command that needs only the
 * pack is not held up by a mistake in a platform's settings.
 */
export function setUp(flags: Flags, needs: 'pack' | 'everything'): Setup {
  const environment = readEnvironment();
  const { settings, problems: allProblems } = readSettings(environment);
  settings.pack = flags.pack ?? settings.pack;
  const prebuilt = settings.pack === DEFAULT_PACK && prebuiltDefaultPack();
  const inspection = prebuilt ? { ...prebuilt, files: [], problems: [] } : inspectPack(settings.pack);
  const origin = flags.pack === undefined ? 'DELPHI_PACK' : '--pack';
  const problems = [
    ...(needs === 'pack' ? readEngineSettings(environment).problems : allProblems),
    ...inspection.problems.map((problem) => `${origin}: ${describeProblem(problem)}`),
  ];
  if (problems.length > 0) throw new Failure(problems.join('\n'), MISUSED);
  return { ...inspection, settings, config: configOf(inspection.pack.rulebook, settings.tact) };
}
