import { writeLine } from '../../adapters/terminal/output.js';
import { randomFor } from '../../src/common/random.js';
import { explain as explainAnswer } from '../../src/oracle/explain.js';
import { type Flags, setUp } from '../setup.js';

export async function explain(words: string[], flags: Flags): Promise<void> {
  const { config } = setUp(flags, 'pack');
  await writeLine(process.stdout, explainAnswer(config, words.join(' '), randomFor(flags.seed)).join('\n'));
}
