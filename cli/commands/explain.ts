import { writeLine } from '../../adapters/terminal/output.js';
import { randomFor } from '../../src/common/random.js';
import { runNow } from '../../src/common/steps.js';
import { explain as explainAnswer } from '../../src/oracle/explain.js';
import { modelForTerminal } from '../model/use.js';
import { type Flags, setUp } from '../setup.js';

export async function explain(words: string[], flags: Flags): Promise<void> {
  const { config, settings } = setUp(flags, 'pack');
  const model = await modelForTerminal(settings.model);
  await writeLine(
    process.stdout,
    runNow(explainAnswer(config, words.join(' '), randomFor(flags.seed), model)).join('\n'),
  );
}
