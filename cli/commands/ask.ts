import { answerEach } from '../../adapters/terminal/ask.js';
import { randomFor } from '../../src/common/random.js';
import { forgetfulAsker } from '../../src/oracle/answer.js';
import { modelForTerminal } from '../model/use.js';
import { pipedLines } from '../piped-lines.js';
import { type Flags, setUp } from '../setup.js';

export async function ask(words: string[], flags: Flags): Promise<void> {
  const { config, settings } = setUp(flags, 'pack');
  const model = await modelForTerminal(settings.model);
  if (words.length === 0 && process.stdin.isTTY) process.stderr.write('Type one question on each line. Ctrl-D ends.\n');
  const questions = words.length > 0 ? [words.join(' ')] : pipedLines();
  await answerEach(
    questions,
    forgetfulAsker(config, randomFor(flags.seed), model),
    process.stdout,
    flags.json === true,
  );
}
