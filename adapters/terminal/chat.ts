import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import wrapAnsi from 'wrap-ansi';
import type { Answer } from '../../src/oracle/answer.js';
import { readQuestion } from '../../src/oracle/question.js';
import { triage } from '../../src/oracle/triage.js';
import { writeLine } from './output.js';

const DEFAULT_GREETING = 'Ask me something, such as "Will my build pass?". Say "goodbye" to leave.';

export interface Chat {
  greeting: string | undefined;
  answer(text: string): Promise<Answer>;
}

/** Runs until a farewell or the end of the input. Lines wrap at words where the output has a width. */
export async function chat(
  { greeting, answer }: Chat,
  lines: AsyncIterable<string>,
  output: Writable & { columns?: number },
): Promise<void> {
  const say = (text: string): Promise<void> => writeLine(output, output.columns ? wrapped(text, output.columns) : text);
  await say(greeting ?? DEFAULT_GREETING);
  for await (const line of lines) {
    const { rule, reply } = await answer(line);
    await say(`DELPHI: ${reply}`);
    if (rule === 'farewell' || triage(readQuestion(line)) === 'farewell') return;
  }
}

/** Each line keeps its indentation. */
function wrapped(text: string, columns: number): string {
  return text.replace(/^( *)(.+)$/gm, (_, indent: string, line: string) =>
    wrapAnsi(line, Math.max(1, columns - indent.length)).replace(/^/gm, indent),
  );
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
