import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { BotProcess, NO_LIMITS, NodeProcess } from '../test/support/delphi-process.js';
import { drive, memoryOf, NODE_FLAGS, type Platform, startServer } from './driving.js';
import { median, printRatio, temporaryFolder } from './measuring.js';

const ROUNDS = 3;
const MESSAGES_PER_ROUND = 15_000;

async function measureOnce(
  platform: Platform,
  launch: (env: Record<string, string>) => NodeProcess,
): Promise<Record<'readyMs' | 'idleMb' | 'rate', number>> {
  const server = await startServer(platform);
  const start = performance.now();
  const bot = launch({ ...server.env(), ...NO_LIMITS });
  await once(server, 'connected');
  const readyMs = performance.now() - start;
  await drive(server, 1);
  await sleep(1000);
  const idleMb = (await memoryOf(bot)).rss;
  // The first batch only warms the JIT compiler up.
  await drive(server, MESSAGES_PER_ROUND);
  const rate = await drive(server, MESSAGES_PER_ROUND);
  bot.child.kill('SIGKILL');
  server.stop();
  return { readyMs, idleMb, rate };
}

async function compareWithEchoBot(platform: Platform): Promise<void> {
  const echoBot = fileURLToPath(new URL('echo-bot.js', import.meta.url));
  const rounds: Record<'ours' | 'echo', Awaited<ReturnType<typeof measureOnce>>>[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const ours = await measureOnce(platform, (env) => new BotProcess(env, temporaryFolder(), NODE_FLAGS));
    rounds.push({
      ours,
      echo: await measureOnce(platform, (env) => new NodeProcess([...NODE_FLAGS, echoBot], env, '.')),
    });
  }
  console.log(`${platform}: DELPHI / echo bot`);
  const rows = [
    ['Replies a second', 'rate', 'a second'],
    ['Idle memory', 'idleMb', 'MB'],
    ['Start to ready', 'readyMs', 'ms'],
  ] as const;
  for (const [label, key, unit] of rows)
    printRatio(label, median(rounds.map(({ ours }) => ours[key])), median(rounds.map(({ echo }) => echo[key])), unit);
}

for (const platform of ['discord', 'slack'] as const) await compareWithEchoBot(platform);
