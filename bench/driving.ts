import { DiscordServer } from '../test/servers/discord.js';
import { CHANNELS_PER_GUILD } from '../test/servers/discord-payloads.js';
import { SlackServer } from '../test/servers/slack.js';
import { type NodeProcess, until } from '../test/support/delphi-process.js';
import { OWN_QUESTIONS, readLabelled } from './labelled.js';

export type Platform = 'discord' | 'slack';
export type Server = DiscordServer | SlackServer;

export const IN_FLIGHT = 200;
export const USERS = 10_000;
export const NODE_FLAGS = ['--expose-gc', '--import', new URL('preload.js', import.meta.url).href];
const questions = readLabelled(OWN_QUESTIONS).map(({ question }) => question);

export async function startServer(platform: Platform): Promise<Server> {
  const server =
    platform === 'discord' ? new DiscordServer() : Object.assign(new SlackServer(), { scopes: ['app_mentions:read'] });
  return Object.assign(server, { keepsPosts: false }).start();
}

export async function memoryOf(bot: NodeProcess): Promise<{ rss: number; heap: number }> {
  bot.stdout = '';
  bot.child.kill('SIGUSR2');
  const { rss, heapUsed } = JSON.parse(await until(() => bot.stdout));
  return { rss: rss / 2 ** 20, heap: heapUsed / 2 ** 20 };
}

/** Keeps a fixed number of questions in flight until `count` are answered. Returns replies a second. */
export function drive(server: Server, count: number): Promise<number> {
  const start = performance.now();
  let [sent, answered] = [0, 0];
  const send = (): void =>
    void server.say({
      text: `@bot ${questions[sent % questions.length]}`,
      user: sent % USERS,
      channel: sent++ % CHANNELS_PER_GUILD,
    });
  return new Promise((resolve) => {
    server.removeAllListeners('post').on('post', () => {
      if (++answered === count) resolve((count * 1000) / (performance.now() - start));
      else if (sent < count) send();
    });
    while (sent < Math.min(IN_FLIGHT, count)) send();
  });
}
