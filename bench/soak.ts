import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DROP_REASONS } from '../src/bot/monitor.js';
import { CHANNELS_PER_GUILD } from '../test/servers/discord-payloads.js';
import type { Post, PostFault } from '../test/servers/loopback.js';
import { SlackServer } from '../test/servers/slack.js';
import { BotProcess, NO_LIMITS, until } from '../test/support/delphi-process.js';
import { IN_FLIGHT, memoryOf, NODE_FLAGS, type Platform, startServer, USERS } from './driving.js';
import { printRatio, temporaryFolder } from './measuring.js';

const SOAK_MESSAGES = 200_000;
const FAULTS: PostFault[] = ['429', 'lands-then-500', 'lands-then-reset', 'refused'];

/** Each question carries its number, which the reply repeats, so that a doubled or missing answer shows. */
async function soak(platform: Platform): Promise<boolean> {
  const server = await startServer(platform);
  const folder = temporaryFolder();
  writeFileSync(
    join(folder, 'pack.yaml'),
    'format: 1\nextends: oracle\nrules:\n  - {id: fact, match: "note {n}", remember: {n: "{n}"}, replies: "Noted {n}."}\n',
  );
  const bot = await new BotProcess(
    { ...server.env(), ...NO_LIMITS, DELPHI_PACK: 'pack.yaml' },
    folder,
    NODE_FLAGS,
  ).ready();
  const answers = new Uint8Array(SOAK_MESSAGES);
  let posts = 0;
  server.on('post', ({ text }: Post) => {
    const number = Number(/ticket(\d+)/.exec(text)?.[1]);
    answers[number] = (answers[number] ?? 0) + 1;
    posts++;
  });
  let refused = 0;
  let presses = 0;
  const expected = new Uint8Array(SOAK_MESSAGES).fill(1);
  const askByMenuAndButton = async (number: number): Promise<void> => {
    const place = { user: number % USERS, channel: number % CHANNELS_PER_GUILD };
    const again = (await server.menu({ text: `Will ticket${number} close?`, ...place }))?.buttons['Ask again'];
    if (!again) return;
    expected[number] = 2;
    presses++;
    await server.press(again, place);
  };
  let memoryAtHalf = { rss: 0, heap: 0 };
  for (let number = 0; number < SOAK_MESSAGES; number++) {
    while (number + presses - posts - refused >= IN_FLIGHT)
      await once(server, 'post', { signal: AbortSignal.timeout(60_000) });
    const text = number % 100 === 0 ? `@bot note ticket${number}` : `@bot Will ticket${number} close?`;
    if (number % 200 === 101) void askByMenuAndButton(number);
    else {
      const again = server.say({ text, user: number % USERS, channel: number % CHANNELS_PER_GUILD });
      if (number % 20 === 0) again();
    }
    if (number % 10_000 === 5000 && server instanceof SlackServer) server.refreshSockets();
    const fault = number % 250 === 0 ? FAULTS[(number / 250) % FAULTS.length] : undefined;
    if (fault) server.faults.push(fault);
    if (fault === 'refused') refused++;
    if (number % 20_000 === 10_000) server.dropSockets();
    // By now every bounded cache is full.
    if (number === SOAK_MESSAGES / 2) memoryAtHalf = await memoryOf(bot);
  }
  await until(
    async () =>
      (await bot.metric('delphi_replies_total')) + (await bot.metric('delphi_drops_total')) ===
      (await bot.metric('delphi_questions_total')),
    60_000,
  );
  const drops = await Promise.all(
    DROP_REASONS.map(async (reason) => [reason, await bot.metric('delphi_drops_total', reason)] as const),
  );
  const duplicates = await bot.metric('delphi_drops_total', 'duplicate');
  const unaccounted = SOAK_MESSAGES + presses - ((await bot.metric('delphi_questions_total')) - duplicates);
  const doubled = answers.filter((count, number) => count > (expected[number] ?? 0)).length;
  const unanswered = answers.filter((count, number) => count < (expected[number] ?? 0)).length;
  const memory = await memoryOf(bot);
  console.log(`${platform}: soak of ${SOAK_MESSAGES} messages and ${presses} presses from ${USERS} users`);
  console.log(
    `  Doubled ${doubled}, unanswered ${unanswered} (posts refused: ${refused}), unaccounted for ${unaccounted}`,
  );
  console.log(
    `  Counted drops: ${drops
      .filter(([, count]) => count > 0)
      .map((drop) => drop.join(' '))
      .join(', ')}`,
  );
  printRatio('Heap at the end / half-way', memory.heap, memoryAtHalf.heap, 'MB');
  printRatio('Resident memory at the end / half-way', memory.rss, memoryAtHalf.rss, 'MB');
  bot.child.kill('SIGKILL');
  server.stop();
  return (
    doubled === 0 && unaccounted === 0 && unanswered <= drops.reduce((sum, [, count]) => sum + count, 0) - duplicates
  );
}

for (const platform of ['discord', 'slack'] as const) if (!(await soak(platform))) process.exitCode = 1;
