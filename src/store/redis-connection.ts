import { isIP } from 'node:net';
import { Redis, type RedisOptions } from 'ioredis';
import { StoreError } from './store.js';

const REDIS_FORMAT = 1;
const FORMAT_KEY = 'delphi:format';
/** Set with the format, and deleted by the first erasure. Deleting works even in a full Redis, and names nobody. */
export const NOTHING_ERASED_KEY = 'delphi:nothing-erased';
/** Short enough that a slash command is still answered in time when Redis hangs. */
const COMMAND_TIMEOUT_MS = 750;
/** A full or read-only Redis still serves reads, so a success this soon after a refusal is no recovery. */
const REFUSAL_MS = 10_000;
const STALL_MS = 4000;
const CONNECT_TIMEOUT_MS = 2000;
/** An address can lag behind a failover. Reconnecting at every refused write would cost the reads too. */
const SEEK_PRIMARY_MS = 2000;

/** Node sends no server name unless told to, and hosts that share an address route by it. */
function tlsOptions(url: string): Pick<RedisOptions, 'tls'> {
  const { protocol, hostname } = new URL(url);
  if (protocol !== 'rediss:') return {};
  const isAddress = hostname.startsWith('[') || isIP(hostname) !== 0;
  return { tls: isAddress ? {} : { servername: hostname } };
}

/** Called with a reason when Redis stops working, and without one when it works again. */
export type HealthListener = (problem: string | undefined) => void;

/** A connection that fails fast while Redis is away, and comes back by itself. */
export class RedisConnection {
  private isFailing = false;
  private failedAt = -Infinity;
  private readonly redis: Redis;
  private formatCheck: Promise<void> | undefined;
  private refusedAt = -Infinity;
  private soughtPrimaryAt = -Infinity;
  private isClosed = false;
  private hasWorked = false;

  constructor(
    url: string,
    private readonly onHealth: HealthListener,
  ) {
    this.redis = new Redis(url, {
      ...tlsOptions(url),
      reconnectOnError: (error) => this.shouldSeekPrimary(error),
      enableOfflineQueue: false,
      autoResendUnfulfilledCommands: false,
      maxRetriesPerRequest: 0,
      commandTimeout: COMMAND_TIMEOUT_MS,
      connectTimeout: CONNECT_TIMEOUT_MS,
      disconnectTimeout: 100,
      keepAlive: 10_000,
      retryStrategy: (attempt) => Math.min(attempt * 200, 2000),
    });
    this.redis.on('error', (error) => this.report(error));
    this.redis.on('close', () => this.report(new Error('closed')));
    this.redis.on('ready', () => {
      this.formatCheck = undefined;
      this.run((redis) => redis.ping()).catch(() => {});
    });
  }

  /** Waits for the first attempt. A newer format or a wrong database is an error; a Redis that is away may come back. */
  async open(): Promise<void> {
    try {
      const signal = AbortSignal.timeout(CONNECT_TIMEOUT_MS + COMMAND_TIMEOUT_MS);
      await new Promise((resolve) => {
        this.redis.once('ready', resolve).once('close', resolve);
        signal.addEventListener('abort', resolve);
      });
      await this.run((redis) => redis.ping());
    } catch (error) {
      if (!(error instanceof StoreError)) return this.report(error);
      this.close();
      throw error;
    }
  }

  async run<Result>(command: (redis: Redis) => Promise<Result>): Promise<Result> {
    if (this.redis.status !== 'ready') throw new Error('Redis is away.');
    try {
      this.formatCheck ??= this.checkFormat();
      await this.formatCheck;
      const result = await command(this.redis);
      this.hasWorked = true;
      if (Date.now() - this.refusedAt > REFUSAL_MS) this.setProblem(undefined);
      return result;
    } catch (error) {
      if (/^(?:OOM|READONLY|MISCONF|NOPERM)/.test((error as Error).message)) this.refusedAt = Date.now();
      this.report(error);
      if (!(error instanceof StoreError)) this.formatCheck = undefined;
      // A server that hangs would make every message wait; reconnecting makes them fail at once.
      if (/timed out/.test((error as Error).message) && this.redis.status === 'ready') this.redis.disconnect(true);
      throw error;
    }
  }

  /** Whether Redis stopped answering so lately that it may only have stalled. One that refuses writes has not. */
  mayBeStalled(): boolean {
    return (
      !this.isClosed &&
      this.hasWorked &&
      Date.now() - this.failedAt < STALL_MS &&
      Date.now() - this.refusedAt > REFUSAL_MS
    );
  }

  close(): void {
    this.isClosed = true;
    this.redis.disconnect();
  }

  /** A demoted primary keeps its connections open, and only a new one reaches its successor. */
  private shouldSeekPrimary({ message }: Error): boolean {
    if (!message.includes('READONLY') || Date.now() - this.soughtPrimaryAt < SEEK_PRIMARY_MS) return false;
    this.soughtPrimaryAt = Date.now();
    return true;
  }

  private async checkFormat(): Promise<void> {
    const { db = 0 } = this.redis.options;
    // ioredis carries on in database 0 when its own SELECT is refused.
    if (db !== 0) {
      await this.redis.select(db).catch((error: Error) => {
        throw error.name === 'ReplyError'
          ? new StoreError(`Redis has no database ${db}. Correct the number at the end of REDIS_URL.`)
          : error;
      });
    }
    const format = await this.redis.get(FORMAT_KEY);
    if (format === null) await this.redis.msetnx(FORMAT_KEY, REDIS_FORMAT, NOTHING_ERASED_KEY, 1);
    else if (format !== String(REDIS_FORMAT)) {
      throw new StoreError(
        `Redis holds DELPHI data in a newer format than ${REDIS_FORMAT}, which was left untouched. Upgrade DELPHI, or point REDIS_URL at another database.`,
      );
    }
  }

  /** Redis quotes a failed command's arguments in its errors, so only the code is passed on. */
  private report(error: unknown): void {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code ?? /^[A-Z]{3,}/.exec(message)?.[0] ?? 'no answer';
    this.setProblem(
      error instanceof StoreError ? message : `Redis is not working (${cause}). Check the server and REDIS_URL.`,
    );
  }

  private setProblem(problem: string | undefined): void {
    if (this.isClosed || this.isFailing === (problem !== undefined)) return;
    this.isFailing = problem !== undefined;
    if (this.isFailing) this.failedAt = Date.now();
    this.onHealth(problem);
  }
}
