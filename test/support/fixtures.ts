import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, onTestFinished } from 'vitest';
import { DiscordServer } from '../servers/discord.js';
import { SlackServer } from '../servers/slack.js';
import { BotProcess, EXECUTABLE, NO_LIMITS, NodeProcess, until } from './delphi-process.js';

export const PLATFORMS = [
  { name: 'Discord', Server: DiscordServer, prefix: 'DISCORD' },
  { name: 'Slack', Server: SlackServer, prefix: 'SLACK' },
];

// These clean up after the test that calls them, or through `cleanUp` where a suite shares them.

/** Returns a `cleanUp` that waits for the end of the suite in which it is made. */
export function afterSuite() {
  const cleanUps = [];
  afterAll(async () => {
    for (const cleanUp of cleanUps) await cleanUp();
  });
  return (cleanUp) => cleanUps.unshift(cleanUp);
}

export function folderWith(files = {}, cleanUp = onTestFinished) {
  const folder = mkdtempSync(join(tmpdir(), 'delphi-'));
  cleanUp(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

export function packFile(content) {
  return join(folderWith({ 'pack.yaml': content }), 'pack.yaml');
}

export async function startServer(Server, properties = {}, cleanUp = onTestFinished) {
  const server = await Object.assign(new Server(), properties).start();
  cleanUp(() => server.stop());
  return server;
}

/** A process that lives for a second or two gains nothing from optimising its code or collecting its garbage. */
const SHORT_LIVED = ['--no-opt', '--single-threaded-gc', '--min-semi-space-size=16', '--initial-old-space-size=200'];

export function startBot(env, folder = folderWith(), cleanUp = onTestFinished, flags = []) {
  const bot = new BotProcess({ ...NO_LIMITS, ...env }, folder, SHORT_LIVED, flags);
  cleanUp(async () => {
    bot.child.kill('SIGKILL');
    await bot.exited;
  });
  return bot;
}

export async function delphi(args, { env = {}, input = '', folder = folderWith() } = {}) {
  const run = new NodeProcess([...SHORT_LIVED, EXECUTABLE, ...args], env, folder);
  run.child.stdin.end(input);
  return { status: await run.exited, stdout: run.stdout, stderr: run.stderr };
}

/** Says something and returns the next post. */
export async function answerTo(server, said) {
  const before = server.posts.length;
  server.say(typeof said === 'string' ? { text: `@bot ${said}` } : said);
  return until(() => server.posts[before]);
}

/** The posts that `act` leads to in a channel. A last question marks the end, since a channel is answered in order. */
export async function postsAfter(server, act, place = {}) {
  const before = server.posts.length;
  await act();
  server.say({ text: '@bot Is this the end marker?', user: 9999, ...place });
  await until(() => server.posts.slice(before).some(({ text }) => text.includes('end marker')));
  return server.posts.slice(before).filter(({ text }) => !text.includes('end marker'));
}
