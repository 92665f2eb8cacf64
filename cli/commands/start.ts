import { setTimeout as sleep } from 'node:timers/promises';
import { Failure, MISUSED } from '../failure.js';
import { fetchModel } from '../model/use.js';
import { pipedLines } from '../piped-lines.js';
import { PLATFORMS } from '../platforms.js';
import { type Flags, setUp } from '../setup.js';
import { chatWith, typedLines } from './chat.js';

/** A supervisor may hold standard input open for good. Waiting on it would look like a running bot. */
const INPUT_WAIT_MS = 5000;

const CHOICES = PLATFORMS.map(({ turnedOnBy }) => turnedOnBy).join(', or ');
export const NO_PLATFORM = `No platform is set up. Set ${CHOICES}, in the environment or in .env. "delphi chat" needs no token.`;

export async function start(flags: Flags): Promise<void> {
  const setup = setUp(flags, 'everything');
  if (setup.settings.platforms.length > 0) {
    if (setup.settings.model.mode === 'on') await fetchModel(setup.settings.model);
    const { serve } = await import('../serve.js');
    process.exitCode = await serve(setup, flags.seed);
    return;
  }
  if (process.stdin.isTTY) return chatWith(setup, flags.seed, typedLines());
  const lines = pipedLines();
  const first = await Promise.race([firstText(lines), sleep(INPUT_WAIT_MS, undefined, { ref: false })]);
  if (first === undefined) throw new Failure(NO_PLATFORM, MISUSED);
  await chatWith(setup, flags.seed, prepend(first, lines));
}

async function firstText(lines: AsyncGenerator<string>): Promise<string | undefined> {
  for (let next = await lines.next(); !next.done; next = await lines.next()) if (next.value) return next.value;
  return undefined;
}

async function* prepend(first: string, rest: AsyncIterable<string>): AsyncGenerator<string> {
  yield first;
  yield* rest;
}
