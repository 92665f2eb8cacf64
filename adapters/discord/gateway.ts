// The strategy makes the shards. Taken from here, they are the pinned version's, whichever one discord.js was given.
import { SimpleShardingStrategy } from '@discordjs/ws';
import type { ClientOptions, WebSocketOptions } from 'discord.js';
import { Backoff } from '../../src/bot/backoff.js';

type Manager = Parameters<NonNullable<WebSocketOptions['buildStrategy']>>[0];

interface Shard {
  backoff: Backoff;
  isUp: boolean;
  mustWait: boolean;
  /** Whether the gateway has spoken since this attempt to connect began. */
  wasGreeted: boolean;
}

/** After this many failed attempts, the resume address may itself be what is gone. */
const RESUME_ATTEMPTS = 8;

/**
 * Left alone, discord.js retries every 500 ms, throws its session away on a network error (and the missed messages
 * with it), and says nothing while it waits on a dead socket. It looks up the session before each attempt, so that
 * lookup is where the wait goes.
 */
export function supervisedGateway(signal: AbortSignal, onChange: (isUp: boolean) => void): ClientOptions['ws'] {
  const shards = new Map<number, Shard>();
  const shardOf = (id: number): Shard => {
    const shard = shards.get(id) ?? { backoff: new Backoff(signal), isUp: false, mustWait: false, wasGreeted: false };
    shards.set(id, shard);
    return shard;
  };
  const update = (id: number, isUp: boolean): void => {
    const shard = Object.assign(shardOf(id), { isUp, mustWait: !isUp });
    if (isUp) shard.backoff.connected();
    onChange([...shards.values()].every((each) => each.isUp));
  };

  const buildStrategy = (manager: Manager): SimpleShardingStrategy => {
    const { retrieveSessionInfo, updateSessionInfo } = manager.options;
    manager.options.retrieveSessionInfo = async (id) => {
      const shard = shardOf(id);
      if (shard.mustWait) {
        Object.assign(shard, { mustWait: false, wasGreeted: false });
        // Once stopped, the attempt is left waiting: the library has no way to cancel it.
        if (!(await shard.backoff.wait())) await new Promise(() => {});
      }
      return retrieveSessionInfo(id);
    };
    manager.options.updateSessionInfo = (id, session) => {
      const { wasGreeted, backoff } = shardOf(id);
      if (session || wasGreeted || backoff.attempts > RESUME_ATTEMPTS) return updateSessionInfo(id, session);
    };
    const events: NodeJS.EventEmitter = manager as unknown as NodeJS.EventEmitter;
    events.on('hello', ({ shardId }) => Object.assign(shardOf(shardId), { wasGreeted: true }));
    events.on('ready', ({ shardId }) => update(shardId, true));
    events.on('resumed', ({ shardId }) => update(shardId, true));
    // The only notice of a missed heartbeat: "closed" comes up to 30 s later on a half-open socket.
    events.on('debug', ({ shardId, message }) => message.startsWith('Destroying shard') && update(shardId, false));
    return new SimpleShardingStrategy(manager as unknown as ConstructorParameters<typeof SimpleShardingStrategy>[0]);
  };
  return { buildStrategy: buildStrategy as unknown as WebSocketOptions['buildStrategy'] };
}
