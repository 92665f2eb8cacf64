import { readLines } from '../adapters/terminal/lines.js';
import { FAILED } from './failure.js';

export function pipedLines(): AsyncGenerator<string> {
  return readLines(process.stdin, ({ line, message }) => {
    process.stderr.write(`Standard input, line ${line}: ${message}\n`);
    process.exitCode = FAILED;
  });
}
