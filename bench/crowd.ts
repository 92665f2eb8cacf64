// What one long message, many large FAQs, a reload or an import costs everyone else.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { randomIndex, seededRandom } from '../src/common/random.js';
import { createOracle } from '../src/index.js';
import { EmbeddedStore } from '../src/store/embedded.js';
import { SlackServer } from '../test/servers/slack.js';
import { BotProcess, NO_LIMITS, until } from '../test/support/delphi-process.js';
import { elapsedMs, median, printRatio } from './measuring.js';
import { searchFiles, searchMessages } from './slow-inputs.js';

const PHRASES = 500;
const FULL = { wordings: 2000, answerLength: 800 };
/** 500 of these fill 256 KiB. */
const SMALLER_ANSWER = 350;
const QUESTIONS = 1500;
const SHEET_ROWS = 20_000;
const COMMAND_DEADLINE_MS = 3000;
const COMMAND_EVERY_MS = 100;

type Entry = { question: string; answer: string; rewordings: string[] };
const { entries }: { entries: Entry[] } = JSON.parse(readFileSync('bench/faqs/public-service.json', 'utf8'));
const entryAt = (place: number): Entry => entries[place % entries.length] as Entry;
const questionAt = (place: number): string => entryAt(place).question.replace(/\?*$/, ` in zone${place}?`);

function compareRefusals(): void {
  const oracle = createOracle();
  const shapes = ['1234567890', 'is it a ', 'a\u0301\u0302\u0303'];
  const time = (length: number): number =>
    median(
      Array.from({ length: 15 }, () =>
        elapsedMs(() => shapes.map((shape) => oracle.ask(shape.repeat(length).slice(0, length)))),
      ),
    );
  time(1000);
  printRatio('Refusing 40,000 characters / answering 1,000', time(40_000), time(1000), 'ms');
}

async function withBot<Result>(
  folder: string,
  env: object,
  use: (server: SlackServer, bot: BotProcess) => Promise<Result>,
): Promise<Result> {
  const server = await new SlackServer().start();
  const bot = new BotProcess({ ...NO_LIMITS, ...server.env(), DELPHI_MODEL: 'off', ...env }, folder);
  try {
    await bot.ready();
    return await use(server, bot);
  } finally {
    bot.child.kill('SIGKILL');
    await server.stop();
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function medianReply(communities: number): Promise<number> {
  const folder = mkdtempSync(join(tmpdir(), 'delphi-'));
  const store = new EmbeddedStore(join(folder, 'data'), Date.now);
  for (let community = 0; community < communities; community++) {
    const rules = Array.from({ length: PHRASES }, (_, place) => ({
      number: place + 1,
      phrase: questionAt(place),
      isLoose: true,
      replies: [entryAt(place + community).answer],
    }));
    await store.swapSettings(
      `slack:T${community}`,
      undefined,
      JSON.stringify({ format: 1, rules, lastNumber: PHRASES, muted: [] }),
    );
  }
  await store.close();
  return withBot(folder, {}, async (server) => {
    const random = seededRandom(1);
    const times: number[] = [];
    for (let asked = 0; asked < communities + QUESTIONS; asked++) {
      const community = asked < communities ? asked : randomIndex(communities, random);
      times.push(await timed(() => server.command({ text: entryAt(asked).rewordings[0] ?? '', community })));
    }
    return median(times.slice(communities));
  });
}

async function countLostCommands(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'delphi-'));
  const sheet = (rows: number): string =>
    [
      'Question\tAnswer',
      ...Array.from({ length: rows }, (_, place) => `${questionAt(place)}\tSee page ${place}.`),
    ].join('\n');
  writeFileSync(join(folder, 'faq.tsv'), sheet(1));
  await withBot(folder, { DELPHI_PACK: 'faq.tsv' }, async (server, bot) => {
    const whileAsking = async (title: string, work: Promise<unknown>): Promise<void> => {
      const waits: Promise<number>[] = [];
      const done = work.then(() => true);
      do waits.push(timed(() => server.command({ text: 'Will it rain?', community: 1 })));
      while (!(await Promise.race([done, sleep(COMMAND_EVERY_MS)])));
      const times = await Promise.all(waits);
      const lost = times.filter((ms) => ms > COMMAND_DEADLINE_MS).length;
      console.log(
        `  ${title}: ${lost} of ${times.length} commands lost; the slowest took ${Math.round(Math.max(...times))} ms`,
      );
    };
    writeFileSync(join(folder, 'faq.tsv'), sheet(SHEET_ROWS));
    await whileAsking(
      'Reloading 20,000 rows',
      until(() => bot.stderr.includes('Reloaded'), 60_000),
    );
    await whileAsking('Importing 2,000 rows', server.admin('import', { pack: sheet(FULL.wordings) }));
    await whileAsking('Refusing an import of 10,000', server.admin('import', { pack: sheet(SHEET_ROWS / 2) }));
    // The answer comes in a direct message, among the other community's answers.
    const upload = async (text: string): Promise<void> => {
      const before = server.posts.length;
      await server.upload(Buffer.from(text));
      await until(() => server.posts.slice(before).some(({ channel }) => channel?.startsWith('D')), 60_000);
    };
    const forms = Array.from(
      { length: 199 },
      (_, id) => `- { id: r${id}, match: "w${id} ${'(a|b|c|d|e|f|g|h|i|j) '.repeat(3)}", replies: x }`,
    );
    await whileAsking(
      'Refusing 199 rules of 1,000 forms',
      server.admin('import', { pack: `format: 2\nrules:\n${forms.join('\n')}` }),
    );
    await whileAsking('Reading 4 MiB of Markdown', upload('## Why?\n\n- *So*\n'.repeat(240_000)));
    const full = sheet(FULL.wordings).replaceAll('See page', 'See page '.repeat(FULL.answerLength / 9));
    await whileAsking('Importing a full FAQ', upload(full));
  });
}

/** The mean reply to a small community, while a neighbour with this FAQ is asked as often. */
async function replyBeside(wordings: number, answerLength: number, redisUrl: string | undefined): Promise<number> {
  const folder = mkdtempSync(join(tmpdir(), 'delphi-'));
  const answerAt = (place: number): string => `${entryAt(place).answer} `.repeat(answerLength).slice(0, answerLength);
  const rows = Array.from(
    { length: wordings },
    (_, place) => `${questionAt(place)}\t${answerAt(place).replaceAll('\n', ' ')}`,
  );
  return withBot(folder, redisUrl ? { REDIS_URL: redisUrl } : {}, async (server) => {
    await server.admin('erase', { confirm: 'everything' });
    const imported = await server.upload(Buffer.from(['Question\tAnswer', ...rows].join('\n')));
    if (!imported?.text.includes(`${wordings} added`)) throw new Error(`The FAQ was not imported: ${imported?.text}`);
    let total = 0;
    for (let asked = -QUESTIONS / 2; asked < QUESTIONS; asked++) {
      const neighbour = server.command({ text: entryAt(Math.abs(asked)).rewordings[0] ?? '' });
      const ms = await timed(() => server.command({ text: 'Will it rain?', community: 1 }));
      if (asked >= 0) total += ms;
      await neighbour;
    }
    return total / QUESTIONS;
  });
}

searchMessages();
searchFiles();
// Set BENCH_REDIS_URL to a scratch server, to measure that store too. Its databases 1 and 2 must be empty.
for (const url of [undefined, ...(process.env.BENCH_REDIS_URL ? [process.env.BENCH_REDIS_URL] : [])]) {
  const [full, quarter] = [
    await replyBeside(FULL.wordings, FULL.answerLength, url && `${url}/1`),
    await replyBeside(PHRASES, SMALLER_ANSWER, url && `${url}/2`),
  ];
  printRatio(
    `${url ? 'Redis' : 'SQLite'}: a reply beside a full FAQ / beside 500 wordings in 256 KiB`,
    full,
    quarter,
    'ms',
  );
}
compareRefusals();
printRatio('Median reply with 500 full FAQs / with 5', await medianReply(500), await medianReply(5), 'ms');
await countLostCommands();
