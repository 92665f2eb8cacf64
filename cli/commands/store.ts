import { existsSync } from 'node:fs';
import { writeLine } from '../../adapters/terminal/output.js';
import { copyStore, ErasedSinceError } from '../../src/store/copy.js';
import { databasePath } from '../../src/store/database.js';
import { EmbeddedStore } from '../../src/store/embedded.js';
import { FAILED, Failure, MISUSED } from '../failure.js';
import { requireDatabase } from '../open-store.js';
import type { Settings } from '../settings.js';
import { setUp } from '../setup.js';

const ERASED_SINCE =
  'Names may have been forgotten or communities erased in this Redis, and a copy would bring them back. Copy into an unused database, or add --force if that is what you want.';

function openExisting(settings: Settings): EmbeddedStore {
  requireDatabase(settings);
  return new EmbeddedStore(settings.dataDir, Date.now);
}

export async function copyToRedis({ force = false }: { force?: boolean }): Promise<void> {
  const { settings } = setUp({}, 'everything');
  if (!settings.redisUrl) throw new Failure('REDIS_URL is missing. Set it to the Redis to copy into.', MISUSED);
  const source = openExisting(settings);
  let problem: string | undefined;
  const { RedisStore } = await import('../../src/store/redis.js');
  const target = await RedisStore.open(settings.redisUrl, Date.now, (reported) => {
    problem ??= reported;
  });
  try {
    const counts = await copyStore(source, target, force).catch((error) => {
      if (error instanceof ErasedSinceError) throw new Failure(ERASED_SINCE, FAILED);
    });
    if (!counts || problem)
      throw new Failure(`${problem ?? 'The copy failed.'} It is safe to run the copy again.`, FAILED);
    await writeLine(
      process.stdout,
      `Copied users: ${counts.users}, communities: ${counts.communities}. Already in Redis and kept: ${counts.kept}.`,
    );
    await writeLine(
      process.stdout,
      `Once the bot runs on Redis, delete ${databasePath(settings.dataDir)}: "forget me" no longer reaches it.`,
    );
  } finally {
    await Promise.all([source.close(), target.close()]);
  }
}

export async function backup(file: string): Promise<void> {
  if (existsSync(file)) throw new Failure(`${file} already exists. Name a new file.`, MISUSED);
  const { settings } = setUp({}, 'everything');
  if (settings.redisUrl) {
    throw new Failure(
      'REDIS_URL is set, so the data is in Redis. Back it up with "redis-cli --rdb FILE". To save the embedded store all the same, unset REDIS_URL.',
      MISUSED,
    );
  }
  const store = openExisting(settings);
  try {
    store.backUpTo(file);
  } catch (error) {
    throw new Failure(
      `${file} cannot be written (${(error as NodeJS.ErrnoException).code}). Check its folder and the free space.`,
      FAILED,
    );
  } finally {
    await store.close();
  }
  await writeLine(process.stdout, `Saved the store to ${file}.`);
}
