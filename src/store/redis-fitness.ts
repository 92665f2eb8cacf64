import type { Redis } from 'ioredis';

/** Beyond this share of its memory, Redis is about to refuse writes. */
const FULL_SHARE = 0.95;
/** A script, as most of the store's writes are. The key is gone in a millisecond. */
const TRIAL_WRITE = "redis.call('SET', KEYS[1], '', 'PX', 1)";

/** Erasing finds its keys as it goes, so it cannot declare them. */
const TRIAL_OF_AN_UNDECLARED_KEY = "redis.call('EXISTS', 'delphi:undeclared')";

const ONLY_DECLARED_KEYS =
  'This server lets a script use only the keys that it declares, so "forget me" and erasing would fail. Allow undeclared keys, or use a Redis that is not a cluster.';
const FULL = 'Redis is full, or nearly. Raise its maxmemory, or free some space.';
const READ_ONLY = 'Redis is read-only. Point REDIS_URL at the primary, not a replica.';

/** What would make a Redis that answers lose data or refuse it, each with its remedy. */
export async function findUnfitness(redis: Redis): Promise<string[]> {
  // Some hosts withhold INFO, which leaves the trial write to go by.
  const memory = await redis.info('memory').catch(() => '');
  const field = (name: string): string | undefined => new RegExp(`^${name}:(\\S+)`, 'm').exec(memory)?.[1];
  const [used, limit, policy] = [Number(field('used_memory')), Number(field('maxmemory')), field('maxmemory_policy')];
  const problems = new Set<string>();
  if (limit > 0 && used > limit * FULL_SHARE) problems.add(FULL);
  if (policy && policy !== 'noeviction')
    problems.add(`Redis evicts keys when it is full (${policy}). Set its maxmemory-policy to noeviction.`);
  await redis.eval(TRIAL_WRITE, 1, 'delphi:trial').catch((error: Error) => {
    if (error.name !== 'ReplyError') throw error;
    problems.add(explainRefusal(error));
  });
  if (problems.size === 0)
    await redis.eval(TRIAL_OF_AN_UNDECLARED_KEY, 1, 'delphi:trial').catch((error: Error) => {
      if (error.name !== 'ReplyError') throw error;
      problems.add(ONLY_DECLARED_KEYS);
    });
  return [...problems];
}

function explainRefusal({ message }: Error): string {
  if (message.includes('OOM')) return FULL;
  if (message.includes('READONLY')) return READ_ONLY;
  return `Redis refuses writes (${message.split(' ')[0]}). Check its log, and that this user may run scripts on delphi:* keys.`;
}
