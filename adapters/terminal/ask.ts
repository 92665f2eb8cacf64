import type { Writable } from 'node:stream';
import type { Answer } from '../../src/oracle/answer.js';
import { writeLine } from './output.js';

/** Writes exactly one line for each question. */
export async function answerEach(
  questions: AsyncIterable<string> | string[],
  ask: (question: string) => Answer,
  output: Writable,
  asJson: boolean,
): Promise<void> {
  for await (const question of questions) {
    const answer = ask(question);
    const line = asJson
      ? JSON.stringify(answer).replace(/[\u007F-\u009F\u2028\u2029]/g, escapeInJson)
      : answer.reply.replace(/\s+/g, (space) => (/[\n\u2028\u2029]/.test(space) ? ' ' : space));
    await writeLine(output, line);
  }
}

function escapeInJson(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
