import { answerEach } from '../../adapters/terminal/ask.js';
import { randomFor } from '../../src/common/random.js';
import { statelessAsker } from '../../src/oracle/answer.js';
import { type Config, configOf } from '../../src/oracle/config.js';
import { prebuiltDefaultPack } from '../../src/pack/default-rulebook.js';
import { DEFAULT_PACK } from '../../src/pack/locate.js';
import { readEnvironment } from '../environment.js';
import { modelForTerminal } from '../model/use.js';
import { pipedLines } from '../piped-lines.js';
import { readEngineSettings, type Settings } from '../settings.js';
import type { Flags } from '../setup.js';

/** With the default pack and sound settings, the code that reads packs need not be loaded. */
function setUpQuickly(flags: Flags): { config: Config; settings: Pick<Settings, 'model'> } | undefined {
  const { problems, pack, ...settings } = readEngineSettings(readEnvironment());
  const rulebook =
    (flags.pack ?? pack) === DEFAULT_PACK && problems.length === 0 && prebuiltDefaultPack()?.pack.rulebook;
  return rulebook ? { config: configOf(rulebook, settings.tact), settings } : undefined;
}

export async function ask(words: string[], flags: Flags): Promise<void> {
  const { config, settings } = setUpQuickly(flags) ?? (await import('../setup.js')).setUp(flags, 'pack');
  const model = await modelForTerminal(settings.model);
  if (words.length === 0 && process.stdin.isTTY) process.stderr.write('Type one question on each line. Ctrl-D ends.\n');
  const questions = words.length > 0 ? [words.join(' ')] : pipedLines();
  await answerEach(
    questions,
    statelessAsker(config, randomFor(flags.seed), model),
    process.stdout,
    flags.json === true,
  );
}
