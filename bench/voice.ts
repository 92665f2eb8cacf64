// How well the default pack's voice wears, over a week of one group's questions.

import { randomIndex, seededRandom } from '../src/common/random.js';
import { type Answer, createOracle } from '../src/index.js';
import { OWN_QUESTIONS, readLabelled } from './labelled.js';
import { percentage } from './measuring.js';

const QUESTIONS_A_DAY = 50;
const DAYS = 7;
const GROUPS = 40;
const OPENING_WORDS = 3;
const questions = readLabelled(OWN_QUESTIONS).map(({ question }) => question);

/** The reply without the asker's own words. */
function frameOf({ reply, statement, results }: Answer): string {
  return [statement ?? '', ...results].reduce<string>((frame, own) => frame.replace(String(own), ''), reply);
}

function askForAWeek(seed: number): (Answer & { day: number; isSeen: boolean })[] {
  const [oracle, random, seen] = [createOracle({ seed }), seededRandom(seed), new Set<string>()];
  return Array.from({ length: DAYS * QUESTIONS_A_DAY }, (_, place) => {
    const answer = oracle.ask(questions[randomIndex(questions.length, random)] ?? '', { user: `${place}` });
    const isSeen = seen.has(frameOf(answer));
    seen.add(frameOf(answer));
    return { ...answer, day: Math.floor(place / QUESTIONS_A_DAY) + 1, isSeen };
  });
}

function report<Row>(title: string, rows: readonly Row[], counts: (row: Row) => boolean): void {
  console.log(`  ${title.padEnd(46)}${percentage({ count: rows.filter(counts).length, of: rows.length })}`);
}

const opensWithVerdict = ({ reply, verdict }: Answer): boolean =>
  reply.toLowerCase().split(/\W+/, OPENING_WORDS).includes(`${verdict}`);
const answers = Array.from({ length: GROUPS }, (_, seed) => askForAWeek(seed)).flat();
const lastDay = answers.filter(({ day }) => day === DAYS);
const verdicts = answers.filter(({ verdict }) => verdict);
const lastVerdicts = lastDay.filter(({ verdict }) => verdict);
// A negative question gets a plain clause on purpose.
const decided = verdicts.filter(({ verdict, rule }) => verdict !== 'maybe' && rule !== 'yes-no-negative');

report('Frames on day seven that were seen before', lastDay, ({ isSeen }) => isSeen);
report('The same, of verdicts only', lastVerdicts, ({ isSeen }) => isSeen);
report('Verdicts that open with their yes or no', decided, opensWithVerdict);
report('Maybes', verdicts, ({ verdict }) => verdict === 'maybe');
