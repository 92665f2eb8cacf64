import { writeLine } from '../../adapters/terminal/output.js';
import { checkExamples } from '../../src/lint/examples.js';
import { findWarnings } from '../../src/lint/lint.js';
import { describeCoverage } from '../../src/lint/persona.js';
import { DEFAULT_PACK, inspectPack } from '../../src/pack/load.js';
import { describeProblem } from '../../src/pack/problems.js';
import { counted } from '../../src/text/counted.js';
import { readEnvironment } from '../environment.js';
import { FAILED, Failure, MISUSED } from '../failure.js';
import { modelForTerminal } from '../model/use.js';
import { readEngineSettings } from '../settings.js';
import type { Flags } from '../setup.js';

function configuredPack(): string {
  const { values, problems } = readEnvironment();
  if (problems.length > 0) throw new Failure(problems.join('\n'), MISUSED);
  return values.DELPHI_PACK ?? DEFAULT_PACK;
}

export async function check(named: string | undefined, flags: Flags): Promise<void> {
  const name = named ?? flags.pack ?? configuredPack();
  const inspection = inspectPack(name);
  const { pack, problems: faults } = inspection;
  const { tact, model } = readEngineSettings(readEnvironment());
  const problems = [...faults, ...checkExamples(pack, await modelForTerminal(model))].sort(
    (a, b) => a.file.localeCompare(b.file) || a.line - b.line,
  );
  const warnings = findWarnings(inspection, tact);
  for (const problem of [...problems, ...warnings]) await writeLine(process.stdout, describeProblem(problem));
  const coverage = describeCoverage(inspection);
  if (coverage) await writeLine(process.stdout, coverage);
  const butWarnings = warnings.length > 0 ? `, but ${counted(warnings.length, 'warning')}` : '';
  const passed = `no problems${butWarnings} (own rules: ${pack.ownRules.length}, examples passed: ${pack.examples.length})`;
  await writeLine(process.stdout, `${name}: ${problems.length === 0 ? passed : counted(problems.length, 'problem')}`);
  if (problems.length > 0) process.exitCode = FAILED;
}
