import { writeLine } from '../../adapters/terminal/output.js';
import { readEnvironment } from '../environment.js';
import { Failure, MISUSED } from '../failure.js';
import { fetchModel } from '../model/use.js';
import { readEngineSettings } from '../settings.js';

export async function model(): Promise<void> {
  const { model: settings, problems } = readEngineSettings(readEnvironment());
  if (problems.length > 0) throw new Failure(problems.join('\n'), MISUSED);
  await fetchModel(settings);
  await writeLine(process.stdout, `The model is in ${settings.folder}`);
}
