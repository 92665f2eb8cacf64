// Searches for slow inputs, by repeating a piece of a real one until it reaches its limit.

import { readFileSync } from 'node:fs';
import { type Random, randomIndex, seededRandom } from '../src/common/random.js';
import { readUpload } from '../src/community/import.js';
import { QUOTAS, Refusal } from '../src/community/settings.js';
import { createOracle } from '../src/index.js';
import { MAX_QUESTION_LENGTH } from '../src/oracle/question.js';
import { loadPack } from '../src/pack/load.js';
import { elapsedMs, median, printRatio } from './measuring.js';
import { SAMPLE_FILES } from './sample-files.js';

const PROSE =
  `We spent most of the weekend clearing out the old shed, and found more than we had bargained for. There were
tins of paint from before the move, a bicycle with no chain, and a box of letters that nobody could explain. My brother
wants to keep everything. I would like the space for a workbench. Will we agree by the spring? `.replaceAll('\n', ' ');
const PIECES_PER_MESSAGE = 6;
const PIECES_PER_FILE = 150;
const MOST_UNITS_IN_A_PIECE = { message: 5, file: 12 };
const SCREENED_LENGTH = 40_000;
/** The slowest of the first pass are timed again, with more care. */
const FINALISTS = { message: 30, file: 4 };

type Stretched = { piece: string; to(length: number): string };

/** The text with one random run of its units repeated in place. */
function stretch(units: readonly string[], mostUnits: number, random: Random): Stretched {
  const start = randomIndex(units.length, random);
  const end = start + 1 + randomIndex(mostUnits, random);
  const [before, piece, after] = [units.slice(0, start), units.slice(start, end), units.slice(end)].map((each) =>
    each.join(''),
  ) as [string, string, string];
  const room = (length: number): number => Math.max(0, length - before.length - after.length);
  return { piece, to: (length) => before + piece.repeat(Math.floor(room(length) / piece.length)) + after };
}

function slowest<Item>(
  items: readonly Item[],
  count: number,
  time: (item: Item) => number,
): { item: Item; ms: number }[] {
  return items
    .map((item) => ({ item, ms: time(item) }))
    .sort((a, b) => b.ms - a.ms)
    .slice(0, count);
}

const medianMs = (rounds: number, work: () => void): number =>
  median(Array.from({ length: rounds }, () => elapsedMs(work)));

export function searchMessages(): void {
  const [oracle, random] = [createOracle(), seededRandom(1)];
  const draws = readFileSync('bench/frozen-draws.jsonl', 'utf8')
    .trim()
    .split('\n')
    .map((line): string => JSON.parse(line).request);
  const candidates = [...loadPack().examples.map(({ ask }) => ask), ...draws].flatMap((text) =>
    Array.from({ length: PIECES_PER_MESSAGE }, () =>
      stretch(`${text} `.match(/\w+ ?|\W ?/g) ?? [], MOST_UNITS_IN_A_PIECE.message, random).to(MAX_QUESTION_LENGTH),
    ),
  );
  let asked = 0;
  const time = (text: string, rounds: number): number =>
    medianMs(rounds, () => oracle.ask(text, { user: `${asked++}`, conversation: `${asked}` }));
  const finalists = slowest(candidates, FINALISTS.message, (text) => time(text, 1));
  const worst = slowest(finalists, 5, ({ item }) => time(item, 9));
  const prose = time(PROSE.repeat(4).slice(0, MAX_QUESTION_LENGTH), 99);
  printRatio(`Slowest of ${candidates.length} messages / prose`, worst[0]?.ms ?? 0, prose, 'ms');
  for (const { item, ms } of worst) console.log(`    ${ms.toFixed(1)} ms: ${JSON.stringify(item.item.slice(0, 120))}…`);
}

function read(text: string, name: string): void {
  try {
    readUpload(text, name);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

export function searchFiles(): void {
  const random = seededRandom(1);
  for (const [name, text] of Object.entries(SAMPLE_FILES)) {
    const units = text.match(/\w+|\W/g) ?? [];
    const candidates = Array.from({ length: PIECES_PER_FILE }, () =>
      stretch(units, MOST_UNITS_IN_A_PIECE.file, random),
    );
    const time = ({ to }: Stretched, length: number, rounds: number): number => {
      const stretched = to(length);
      return medianMs(rounds, () => read(stretched, name));
    };
    const finalists = slowest(candidates, FINALISTS.file * 3, (each) => time(each, SCREENED_LENGTH, 1)).map(
      ({ item }) => item,
    );
    // A file at the limit is often refused early, so the slowest is sought at two sizes.
    let remaining = finalists;
    for (const length of [QUOTAS.importBytes / 10, QUOTAS.importBytes]) {
      const timed = slowest(remaining, FINALISTS.file, (each) => time(each, length, 1));
      const [{ item, ms }] = timed as [(typeof timed)[number]];
      printRatio(
        `Slowest ${name} of ${Math.round(length / 1024)} KiB / a tenth of it`,
        ms,
        time(item, length / 10, 3),
        'ms',
      );
      console.log(`    It repeats ${JSON.stringify(item.piece)}`);
      remaining = timed.map((each) => each.item);
    }
  }
}
