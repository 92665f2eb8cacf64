import { existsSync } from 'node:fs';
import { databasePath } from '../src/store/database.js';
import type { HealthListener } from '../src/store/redis-connection.js';
import type { Store } from '../src/store/store.js';
import { Failure, MISUSED } from './failure.js';
import type { Settings } from './settings.js';

/** Loads only the library of the store that is in use. */
export async function openStore({ redisUrl, dataDir }: Settings, onHealth: HealthListener): Promise<Store> {
  if (redisUrl) return (await import('../src/store/redis.js')).RedisStore.open(redisUrl, Date.now, onHealth);
  return new (await import('../src/store/embedded.js')).EmbeddedStore(dataDir, Date.now);
}

/** For a command that works on stored data, where opening would create an empty store in the wrong folder. */
export function requireDatabase({ dataDir }: Settings): void {
  if (existsSync(databasePath(dataDir))) return;
  throw new Failure(
    `There is no store at ${databasePath(dataDir)}. Set DELPHI_DATA_DIR to the folder that holds it.`,
    MISUSED,
  );
}
