import { writeLine } from '../../adapters/terminal/output.js';
import { checkExamples, findDeclinedExamples } from '../../src/oracle/examples.js';
import { DEFAULT_PACK, inspectPack } from '../../src/rules/load.js';
import { describeProblem } from '../../src/rules/problems.js';
import { findWarnings } from '../../src/rules/warnings.js';
import { readEnvironment } from '../environment.js';
import { FAILED, Failure, MISUSED } from '../failure.js';
import { readEngineSettings } from '../settings.js';
import type { Flags } from '../setup.js';

function configuredPack(): string {
  const { values, problems } = readEnvironment();
  if (problems.length > 0) throw new Failure(problems.join('\n'), MISUSED);
  return values.DELPHI_PACK ?? DEFAULT_PACK;
}

export async function check(named: string | undefined, flags: Flags): Promise<void> {
  const name = named ?? flags.pack ?? configuredPack();
  const { pack, problems: faults } = inspectPack(name);
  const problems = [...faults, ...checkExamples(pack)].sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
  const warnings = [...findWarnings(pack), ...findDeclinedExamples(pack, readEngineSettings(readEnvironment()).tact)];
  for (const problem of [...problems, ...warnings]) await writeLine(process.stdout, describeProblem(problem));
  const passed = `no problems (own rules: ${pack.ownRules.length}, examples passed: ${pack.examples.length})`;
  await writeLine(
    process.stdout,
    `${name}: ${problems.length === 0 ? passed : `${problems.length} problem${problems.length === 1 ? '' : 's'}`}`,
  );
  if (problems.length > 0) process.exitCode = FAILED;
}
