#!/usr/bin/env node
import { createRequire } from 'node:module';
import type { Command as CommandType } from 'commander';
import { ModelError } from '../src/model/files.js';
import { StoreError } from '../src/store/store.js';
import { FAILED, Failure, MISUSED } from './failure.js';
import type { Flags } from './setup.js';

const require = createRequire(import.meta.url);
// Importing a CommonJS package would start Node's lexer for its exports, which slows every command.
const { Command, CommanderError, InvalidArgumentError }: typeof import('commander') = require('commander');

function parseSeed(text: string): number {
  if (/^-?\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new InvalidArgumentError('Give a whole number.');
}

const { version, description } = require('#package');
const program = new Command('delphi')
  .description(description)
  .version(version)
  .option('--pack <name-or-file>', 'a shipped pack, a YAML file or a sheet (default: DELPHI_PACK, or oracle)')
  .option('--seed <n>', 'make the answers repeatable', parseSeed)
  .configureHelp({ showGlobalOptions: true })
  .showHelpAfterError('Run "delphi --help" for the commands.')
  .helpCommand(true)
  .exitOverride();
const flags = (): Flags => program.opts();

// Each command loads its own code, so that "ask" starts without the store or a platform's library.
async function start(): Promise<void> {
  (await import('./v8-flags.js')).favourMemory();
  await (await import('./commands/start.js')).start(flags());
}
program.allowExcessArguments().action(() => {
  const [word] = program.args;
  return word === undefined
    ? start()
    : program.error(`error: unknown command "${word}". To ask a question, use "delphi ask".`);
});
const command = (usage: string, summary: string): CommandType =>
  program.command(usage).description(summary).allowExcessArguments(false);

command('start', 'run every platform that has a token, or else chat (the default)').action(start);
command('chat', 'chat in the terminal').action(async () => (await import('./commands/chat.js')).chat(flags()));
command('ask [question...]', 'answer the question, or each line of standard input')
  .option('--json', 'print JSON Lines with the reading and the rule')
  .action(async (words, { json }) => (await import('./commands/ask.js')).ask(words, { ...flags(), json }));
command('check [pack]', 'validate a pack and run its examples').action(async (pack) =>
  (await import('./commands/check.js')).check(pack, flags()),
);
command('explain <question...>', 'show why a question gets its answer').action(async (words) =>
  (await import('./commands/explain.js')).explain(words, flags()),
);
command('doctor', 'check the settings, the pack, the store and the tokens').action(async () =>
  (await import('./commands/doctor.js')).doctor(flags()),
);
command('model', 'fetch the sentence model, or mend a damaged one').action(async () =>
  (await import('./commands/model.js')).model(),
);

command('communities', 'list the servers and workspaces in the store').action(async () =>
  (await import('./commands/communities.js')).listCommunities(),
);
command('erase <community...>', 'erase all that is stored for these communities')
  .option('--yes', 'go ahead; it cannot be undone')
  .action(async (ids, options) => (await import('./commands/communities.js')).eraseCommunities(ids, options));
command('backup <file>', 'save a copy of the embedded store, even while the bot runs').action(async (file) =>
  (await import('./commands/store.js')).backup(file),
);
command('copy-to-redis', 'copy the embedded store into REDIS_URL')
  .option('--force', 'copy even if that brings back what Redis has forgotten or erased')
  .action(async (options) => (await import('./commands/store.js')).copyToRedis(options));

// A reader that has seen enough, as "head" does, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.stderr.write(`Standard output cannot be written (${error.code}).\n`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : MISUSED;
  } else if (error instanceof Failure || error instanceof StoreError || error instanceof ModelError) {
    process.stderr.write(`${error.message}\n`);
    process.exitCode = error instanceof Failure ? error.status : error instanceof ModelError ? FAILED : MISUSED;
  } else throw error;
}
// A platform's library can leave a reconnection pending, so the exit is explicit, once the output is out.
process.stderr.write('', () => process.stdout.write('', () => process.exit()));
