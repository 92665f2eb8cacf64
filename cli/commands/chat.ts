import { promptedLines, chat as runChat } from '../../adapters/terminal/chat.js';
import { randomFor } from '../../src/common/random.js';
import { runAsync } from '../../src/common/steps.js';
import { type Answer, toAnswer } from '../../src/oracle/answer.js';
import { replyInChat } from '../../src/oracle/outcome.js';
import { asking } from '../../src/oracle/request.js';
import { takeTurn } from '../../src/oracle/turn.js';
import { modelForTerminal } from '../model/use.js';
import { openStore } from '../open-store.js';
import { pipedLines } from '../piped-lines.js';
import { type Flags, type Setup, setUp } from '../setup.js';

const SPEAKER = { community: 'terminal', conversation: 'terminal', user: 'terminal' };

export function chat(flags: Flags): Promise<void> {
  return chatWith(setUp(flags, 'everything'), flags.seed, process.stdin.isTTY ? typedLines() : pipedLines());
}

export function typedLines(): AsyncGenerator<string> {
  // The prompt swallows Ctrl-C; raising it again lets the shell see an ordinary interruption.
  return promptedLines(process.stdin, process.stdout, () => {
    process.stdout.write('\n');
    process.stdin.setRawMode(false);
    process.kill(process.pid, 'SIGINT');
    // A container's first process is not killed by it.
    process.exit(130);
  });
}

export async function chatWith(
  { settings, pack, config }: Setup,
  seed: number | undefined,
  lines: AsyncIterable<string>,
): Promise<void> {
  const warn = (problem: string | undefined): void => void (problem && process.stderr.write(`${problem}\n`));
  const model = await modelForTerminal(settings.model);
  const store = await openStore(settings, warn);
  const dependencies = {
    memory: store,
    now: Date.now,
    model,
    random: randomFor(seed),
    onMemoryError: () => warn('The store failed. "delphi doctor" shows why.'),
  };
  const answer = async (text: string): Promise<Answer> => {
    const outcome = await runAsync(takeTurn(config, asking(text), SPEAKER, dependencies));
    return toAnswer(text, { ...outcome, reply: replyInChat(outcome) });
  };
  try {
    await runChat({ greeting: pack.greeting, answer }, lines, process.stdout);
  } finally {
    await store.close();
  }
}
