// How often a request for a draw is understood. A file has lines of {request, plans}, with no plans where it must be refused.

import { readFileSync } from 'node:fs';
import { createOracle } from '../src/index.js';
import { percentage } from './measuring.js';

interface Row {
  request: string;
  plans: string[];
}

const FROZEN = 'bench/frozen-draws.jsonl';
const OUTCOMES = [
  'right',
  'refused',
  'not taken for a draw',
  'different, with words shown as a label',
  'different',
] as const;

/** Without case, quotation marks, and the names and labels of rolls, which the expected plans leave out. */
const normalised = (plan: string): string =>
  plan
    .toLowerCase()
    .replace(/["“”]| \[[^\]]*\]/g, '')
    .replace(/(?<=^|; |x )[^:;]+: (?=[\d(])/g, '')
    .replace(/^(\d+)x (.*)/, (_, times, rolls) => Array(Number(times)).fill(rolls).join('; '));

const isVerbose = process.argv.includes('--misses');
const files = process.argv.slice(2).filter((argument) => argument !== '--misses');
for (const file of files.length > 0 ? files : [FROZEN]) {
  const rows = readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map((line): Row => JSON.parse(line));
  const oracle = createOracle({ seed: 1, tact: 'off' });
  const outcomes = rows.map(({ request, plans }, row): (typeof OUTCOMES)[number] => {
    const { plan, rule, reply } = oracle.ask(request, { user: `${row}`, conversation: `${row}` });
    const isRefused = rule === 'draw-refused' || rule === 'draw-unread';
    const isRight = plan === null ? isRefused && plans.length === 0 : plans.map(normalised).includes(normalised(plan));
    const outcome = OUTCOMES[isRight ? 0 : isRefused ? 1 : plan === null ? 2 : reply.includes(' · “') ? 3 : 4];
    if (isVerbose && !isRight)
      console.log(`${outcome}: ${JSON.stringify(request)}\n  want ${plans[0] ?? 'a refusal'}\n  got  ${plan ?? reply}`);
    return outcome;
  });
  console.log(file);
  for (const outcome of OUTCOMES)
    console.log(
      `  ${outcome.padEnd(42)}${percentage({ count: outcomes.filter((each) => each === outcome).length, of: rows.length })}`,
    );
}
