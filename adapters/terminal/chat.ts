import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { endsConversation } from '../../src/oracle/consult.js';
import { writeLine } from './output.js';

const DEFAULT_GREETING = 'Ask me something, such as "Will my build pass?". Say "goodbye" to leave.';

export interface Chat {
  greeting: string | undefined;
  answer(text: string): Promise<string>;
}

/** Runs until a farewell or the end of the input. */
export async function chat({ greeting, answer }: Chat, lines: AsyncIterable<string>, output: Writable): Promise<void> {
  await writeLine(output, greeting ?? DEFAULT_GREETING);
  for await (const line of lines) {
    await writeLine(output, `DELPHI: ${await answer(line)}`);
    if (endsConversation(line)) return;
  }
}

/** Lines typed at a prompt, with editing and history. */
export async function* promptedLines(
  input: Readable,
  output: Writable,
  onInterrupt: () => void,
): AsyncGenerator<string> {
  const prompt = createInterface({ input, output, prompt: '> ' });
  let isOpen = true;
  prompt.on('SIGINT', onInterrupt).on('close', () => {
    isOpen = false;
  });
  try {
    prompt.prompt();
    for await (const line of prompt) {
      yield line;
      if (isOpen) prompt.prompt();
    }
    output.write('\n');
  } finally {
    prompt.close();
  }
}
