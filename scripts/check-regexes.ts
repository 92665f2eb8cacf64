// Fails if any regex of the program can take more than linear time. It must be built first.

import { availableParallelism } from 'node:os';
import { check } from 'recheck';
import { collectRegexes, type FoundRegex } from './collect-regexes.js';

const TIMEOUT_MS = 120_000;
/** These prove that the checker works: one for each of its two methods. */
const KNOWN_TO_BLOW_UP = ['^(a|a)*$', '^(?<!b)(?:a+b?)+$'];

async function problemOf({ source, flags }: Omit<FoundRegex, 'file'>): Promise<string | undefined> {
  const result = await check(source, flags, { timeout: TIMEOUT_MS });
  if (result.status === 'safe') return undefined;
  return result.status === 'unknown'
    ? `not checked (${result.error.kind})`
    : `${result.complexity.summary}, on ${result.attack.pattern}`;
}

const queue = await collectRegexes();
const total = queue.length;
let failures = 0;
for (const source of KNOWN_TO_BLOW_UP)
  if (!(await problemOf({ source, flags: '' }))) throw new Error(`The checker passed /${source}/.`);

async function work(): Promise<void> {
  for (let regex = queue.pop(); regex; regex = queue.pop()) {
    const problem = await problemOf(regex);
    if (!problem) continue;
    failures++;
    console.log(`${regex.file}: /${regex.source}/${regex.flags}\n  ${problem}`);
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
console.log(`${total} regexes checked, ${failures} not linear.`);
process.exit(failures > 0 ? 1 : 0);
