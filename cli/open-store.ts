import type { HealthListener } from '../src/store/redis-connection.js';
import type { Store } from '../src/store/store.js';
import type { Settings } from './settings.js';

/** Loads only the library of the store that is in use. */
export async function openStore({ redisUrl, dataDir }: Settings, onHealth: HealthListener): Promise<Store> {
  if (redisUrl) return (await import('../src/store/redis.js')).RedisStore.open(redisUrl, Date.now, onHealth);
  return new (await import('../src/store/embedded.js')).EmbeddedStore(dataDir, Date.now);
}
