// How fresh and how clear the default pack's verdicts are, over one channel's first 200.

import { randomIndex, seededRandom } from '../src/common/random.js';
import { type Answer, createOracle } from '../src/index.js';
import { OWN_QUESTIONS, readLabelled } from './labelled.js';
import { percentage } from './measuring.js';

const VERDICTS_A_CHANNEL = 200;
const CHANNELS = 40;
/** In characters, without the asker's words. */
const VERY_SHORT = 45;
const files = process.argv.length > 2 ? process.argv.slice(2) : [OWN_QUESTIONS];
const questions = files.flatMap(readLabelled).map(({ question }) => question);

/** The reply without the asker's words. */
function jokeOf({ reply, statement, question }: Answer): string {
  const own = new Set(`${statement} ${question}`.toLowerCase().match(/[\p{L}\p{N}']+/gu));
  return statement && reply.includes(statement)
    ? reply.replace(statement, '')
    : reply
        .replace(/[\p{L}\p{N}']+/gu, (word) => (statement && own.has(word.toLowerCase()) ? '' : word))
        .replace(/ +/g, ' ');
}

function firstVerdicts(seed: number): (Answer & { isRepeat: boolean })[] {
  const [oracle, random, heard] = [createOracle({ seed }), seededRandom(seed), new Set<string>()];
  const verdicts = [];
  for (let user = 0; verdicts.length < VERDICTS_A_CHANNEL; user++) {
    const answer = oracle.ask(questions[randomIndex(questions.length, random)] ?? '', { user: `${user}` });
    if (!answer.verdict) continue;
    verdicts.push({ ...answer, isRepeat: heard.has(jokeOf(answer)) });
    heard.add(jokeOf(answer));
  }
  return verdicts;
}

function report<Row>(title: string, rows: readonly Row[], counts: (row: Row) => boolean): void {
  console.log(`  ${title.padEnd(46)}${percentage({ count: rows.filter(counts).length, of: rows.length })}`);
}

const channels = Array.from({ length: CHANNELS }, (_, seed) => firstVerdicts(seed));
const verdicts = channels.flat();
const decided = verdicts.filter(({ verdict }) => verdict !== 'maybe');

report('Jokes that the channel had heard before', verdicts, ({ isRepeat }) => isRepeat);
report('Channels that heard any joke twice', channels, (heard) => heard.some(({ isRepeat }) => isRepeat));
report('Verdicts that open with their yes or no', decided, ({ reply, verdict }) =>
  reply.toLowerCase().startsWith(`${verdict}`),
);
report('Very short', verdicts, (answer) => jokeOf(answer).length <= VERY_SHORT);
report('Yes, of the yeses and noes', decided, ({ verdict }) => verdict === 'yes');
report('Maybes', verdicts, ({ verdict }) => verdict === 'maybe');
