import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { HttpRoutes } from '../adapters/platform.js';
import { Bot } from '../src/bot/bot.js';
import type { Services } from '../src/bot/services.js';
import { randomFor } from '../src/common/random.js';
import { Communities } from '../src/community/communities.js';
import { FaqVectors, OPERATOR } from '../src/community/faq-vectors.js';
import { Removals } from '../src/community/removal.js';
import { FAILED } from './failure.js';
import { listen } from './http-server.js';
import { createLog } from './log.js';
import { startEncoder } from './model/background.js';
import { openStore } from './open-store.js';
import { watchPack } from './pack-watcher.js';
import { Reporter, safeDetails } from './reporter.js';
import { type PlatformInUse, warningsAbout } from './settings.js';
import type { Setup } from './setup.js';

/** Queued questions are answered for this long after a signal, and the process is gone a second later. */
const GRACE_MS = 3000;
const DEADLINE_MS = 4000;

/** Runs the platforms until a signal comes or none is left. Returns the exit status. */
export async function serve(setup: Setup, seed: number | undefined): Promise<number> {
  const { settings } = setup;
  const log = await createLog(settings.logLevel);
  let isStopping = false;
  let stop = (_status: number): void => {};
  const stopped = new Promise<number>((resolve) => {
    stop = resolve;
  });
  for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => stop(0));

  const platforms = settings.platforms.map(({ platform }) => platform.name);
  const metrics = settings.port === undefined ? undefined : (await import('./metrics.js')).createMetrics(platforms);
  if (settings.redisUrl && metrics) {
    metrics.redisUp.set(1);
    metrics.registry.registerMetric(metrics.redisUp);
  }
  const monitor = new Reporter(platforms, log, metrics, () => stop(FAILED));

  const store = await openStore(settings, (problem) => monitor.redisHealth(problem));
  const onStoreError = (error: unknown): void => monitor.error('none', 'store', error);
  const encoder = await startEncoder(settings.model, monitor, log);
  const vectors = encoder && new FaqVectors(encoder, store, onStoreError);
  const operator = { rulebook: watchPack(settings.pack, setup, log), tact: settings.tact, vectors };
  const communities = new Communities(store, operator, Date.now, onStoreError);
  if (vectors) void communities.prepare(OPERATOR);
  const removals = new Removals(store, communities, {
    graceDays: settings.graceDays,
    now: Date.now,
    onEvent: (event) => monitor.removal(event),
  });
  const { bots, routes } = await createBots(settings.platforms, {
    store,
    communities,
    removals,
    monitor,
    random: randomFor(seed),
    now: Date.now,
  });
  const server =
    metrics &&
    (await listen(settings.port ?? 0, {
      reporter: monitor,
      registry: metrics.registry,
      isStopping: () => isStopping,
      ofPlatforms: routes,
    }));
  log.info(
    {
      platforms,
      pack: settings.pack,
      store: settings.redisUrl ? 'redis' : 'embedded',
      port: (server?.address() as AddressInfo | undefined)?.port,
    },
    'Starting.',
  );
  for (const warning of warningsAbout(settings)) log.warn(warning);
  // The libraries leave some promises unhandled when a socket closes under them. Those are no reason to die.
  process.on('unhandledRejection', (error) => monitor.error('none', 'platform', error));
  process.on('uncaughtException', (error) => {
    log.fatal({ error: safeDetails(error) }, 'Stopping after an unexpected error.');
    stop(FAILED);
  });
  for (const bot of bots) bot.start();

  const status = await stopped;
  isStopping = true;
  await Promise.race([Promise.allSettled(bots.map((bot) => bot.stop(GRACE_MS))), sleep(DEADLINE_MS)]);
  server?.close();
  encoder?.close();
  await store.close().catch(onStoreError);
  log.info('Stopped.');
  return status;
}

async function createBots(
  platforms: PlatformInUse[],
  services: Services,
): Promise<{ bots: Bot[]; routes: HttpRoutes }> {
  const bots: Bot[] = [];
  const routes: HttpRoutes = {};
  for (const { platform, settings } of platforms) {
    const connection = await platform.connect(settings, services.store);
    bots.push(new Bot(connection.adapter, settings, services));
    Object.assign(routes, connection.routes);
  }
  return { bots, routes };
}
