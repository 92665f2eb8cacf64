import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createOracle, type Oracle } from '../src/index.js';
import { loadPack } from '../src/pack/load.js';
import { OWN_QUESTIONS, readLabelled } from './labelled.js';
import { elapsedMs, median, newWord, printRatio, temporaryFolder } from './measuring.js';

const ROUNDS = 15;
/** Not counted: the JIT compiler takes about 10,000 questions to settle. */
const WARM_UP_ROUNDS = 10;
const require = createRequire(import.meta.url);
const questions = readLabelled(OWN_QUESTIONS).map(({ question }) => question);
const folder = temporaryFolder();

type Responder = (question: string) => unknown;

/** Microseconds a reply. The responders take turns, so that a slow moment on the machine falls on all of them. */
async function race(responders: Responder[], texts = questions): Promise<number[]> {
  const times = responders.map((): number[] => []);
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    process.stderr.write(`Round ${round + 1} of ${WARM_UP_ROUNDS + ROUNDS}\r`);
    for (const [index, respond] of responders.entries()) {
      const start = performance.now();
      for (const text of texts) {
        const reply = respond(text);
        if (reply instanceof Promise) await reply;
      }
      times[index]?.push(((performance.now() - start) * 1000) / texts.length);
    }
  }
  return times.map((each) => median(each.slice(WARM_UP_ROUNDS)));
}

const asking =
  (oracle: Oracle): Responder =>
  (question) =>
    oracle.ask(question);

async function compareWithOthers(): Promise<void> {
  const eliza = new (require('elizabot'))();
  const rive = new (require('rivescript'))({ utf8: true });
  // RiveScript ships no script, so it gets a minimal 8-ball: one trigger for each opening word.
  const openers =
    'will is are am was were do does did can could should would has have why when where who what how'.split(' ');
  rive.stream(`${openers.map((word) => `+ ${word} *\n- Yes, <person>.\n- No, <person>.`).join('\n')}\n+ *\n- Ask me.`);
  rive.sortReplies();
  const [ours = 0, elizas = 0, rives = 0] = await race([
    asking(createOracle()),
    (text) => eliza.transform(text),
    (text) => rive.reply('user', text),
  ]);
  console.log(`Time of a reply, over ${questions.length} questions`);
  printRatio('DELPHI / elizabot', ours, elizas, 'µs');
  printRatio('DELPHI / RiveScript', ours, rives, 'µs');
}

function compareColdStart(): void {
  const run = (...args: string[]): number =>
    elapsedMs(() => {
      if (spawnSync(process.execPath, args, { env: { ...process.env, DELPHI_MODEL: 'off' } }).status !== 0)
        throw new Error(`node ${args.join(' ')} failed.`);
    });
  const pairs = Array.from(
    { length: 9 },
    () => [run('dist/cli/main.js', 'ask', 'Will it rain?'), run('-e', '')] as const,
  );
  console.log('Cold start, without the model');
  printRatio(
    'delphi ask / empty Node',
    median(pairs.map(([ours]) => ours)),
    median(pairs.map(([, empty]) => empty)),
    'ms',
  );
}

async function compareLengths(): Promise<void> {
  const oracle = createOracle();
  const shapes = ['the server restart fix ', 'tea, ', 'is it or ', 'a', '"x ', 'you think i ', 'well? '];
  const ask =
    (length: number): Responder =>
    (shape) =>
      oracle.ask(`Will ${shape.repeat(length)}`.slice(0, length));
  const [quarter = 0, whole = 0] = await race([ask(250), ask(1000)], Array(20).fill(shapes).flat());
  console.log('Length of the question (linear is 4×)');
  printRatio('1,000 / 250 characters', whole, quarter, 'µs');
}

/** The phrases are drawn from the questions' own words, so that the index cannot pass over them for free. */
function packWithPhrases(count: number): string {
  const words = [
    ...new Set(
      questions
        .join(' ')
        .toLowerCase()
        .match(/[a-z]+/g),
    ),
  ];
  const word = (index: number): string => words[index % words.length] ?? '';
  const rules = Array.from({ length: count }, (_, index) => {
    const [opening, first, second] = [
      word(index % 20),
      word(index * 7),
      word(index * 13 + Math.floor(index / words.length) + 1),
    ];
    const match = [
      `${opening} ${first} ${second}`,
      `${first} {thing} ${second}`,
      `* ${first} ${second} *`,
      `what is the ${newWord(index)} for`,
    ][index % 4];
    return `  - id: rule-${index}\n    match: "${match}"\n    replies: [Answer ${index}]`;
  });
  const file = join(folder, `${count}.yaml`);
  writeFileSync(file, `format: 1\nextends: oracle\nrules:\n${rules.join('\n')}\n`);
  return file;
}

async function compareRuleCounts(): Promise<void> {
  const files = [packWithPhrases(1000), packWithPhrases(10_000)];
  const [base = 0, thousand = 0, tenThousand = 0] = await race(
    [undefined, ...files].map((pack) => asking(createOracle({ pack }))),
  );
  const [small = 0, large = 0] = files.map((file) => median([1, 2, 3].map(() => elapsedMs(() => loadPack(file)))));
  console.log('More phrase rules');
  printRatio('Reply with 1,000 more / default pack', thousand, base, 'µs');
  printRatio('Reply with 10,000 more / default pack', tenThousand, base, 'µs');
  printRatio('Loading 10,000 / 1,000 (linear is 10×)', large, small, 'ms');
}

/** The questions are made of the asked ones' own words, so that most messages have near rules to score. */
async function compareLooseRules(): Promise<void> {
  const words = [
    ...new Set(
      questions
        .join(' ')
        .toLowerCase()
        .match(/[a-z]{4,}/g),
    ),
  ];
  const word = (index: number): string => words[index % words.length] ?? '';
  const rules = Array.from({ length: 5000 }, (_, index) => ({
    id: `rule-${index}`,
    like: `How do I ${word(index)} the ${word(index * 7 + 1)} ${word(index * 13 + Math.floor(index / words.length) + 2)}?`,
    replies: `Answer ${index}`,
  }));
  const pack = join(folder, 'loose.yaml');
  writeFileSync(pack, JSON.stringify({ format: 1, extends: 'oracle', rules }));
  const [base = 0, loose = 0] = await race([asking(createOracle()), asking(createOracle({ pack }))]);
  printRatio('Reply with 5,000 like rules / default pack', loose, base, 'µs');
}

await compareWithOthers();
compareColdStart();
await compareLengths();
await compareRuleCounts();
await compareLooseRules();
