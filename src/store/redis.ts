import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Redis } from 'ioredis';
import type { RecordKey } from '../common/records.js';
import type { KeptAnswer, Recollection, Speaker, Turn } from '../oracle/memory/memory.js';
import { type Clock, FOLLOW_UP_MS, turnIn, withTurn } from '../oracle/memory/short-term-memory.js';
import type { Decks } from '../reply/decks.js';
import type { Facts } from '../reply/placeholders.js';
import { LocalState } from './local-state.js';
import { decodePresences, encodePresence, type Presence } from './presence.js';
import { type HealthListener, NOTHING_ERASED_KEY, RedisConnection } from './redis-connection.js';
import { findUnfitness } from './redis-fitness.js';
import {
  ANSWER,
  ANSWERS,
  CLAIM,
  COUNT,
  ERASE_COMMUNITY,
  FACTS,
  FORGET_USER,
  KEEP_ANSWER,
  MEMBERS,
  NAMESPACE,
  PRESENCES,
  RECORDS,
  SETTINGS,
  SWAP_RECORD,
  SWAP_SETTINGS,
  TURNS,
  WRITE_FACTS,
} from './redis-keys.js';
import type { StoredRecord } from './store.js';
import { CLAIM_MS, type Store, type StoredCommunity } from './store.js';
import { DECKS_KEPT_MS, decksName, decodeDecks, encodeDecks } from './stored-decks.js';

/** Entries in one command: few enough to be done well within its time limit. */
const BATCH = 500;
const RETRY_MS = 100;

/** An earlier release called a part's entity its "thing", and its questions last ten minutes past an upgrade. */
const parseWithQuestions = (json: string) => JSON.parse(json.replaceAll('"thing":{', '"entity":{'));

/** State shared by replicas. Expiring state is also kept locally, to carry on with while Redis is away. */
export class RedisStore extends LocalState implements Store {
  private readonly replica = randomUUID();

  private constructor(
    private readonly connection: RedisConnection,
    now: Clock,
  ) {
    super(now);
  }

  static async open(url: string, now: Clock, onHealth: HealthListener): Promise<RedisStore> {
    const connection = new RedisConnection(url, onHealth);
    await connection.open();
    return new RedisStore(connection, now);
  }

  /** Waits out a stall, since two replicas that each gave up would both answer. In an outage, it goes by its own claims. */
  override async claim(key: string, mayWait = true): Promise<boolean> {
    if (!(await super.claim(key))) return false;
    // A claim that timed out may have landed all the same, so it is signed.
    const claimOnce = (): Promise<unknown> =>
      this.script(CLAIM, [`delphi:claim:${key}`], [this.replica, CLAIM_MS]).catch(() => undefined);
    let holder = await claimOnce();
    while (holder === undefined && mayWait && this.connection.mayBeStalled())
      holder = await sleep(RETRY_MS).then(claimOnce);
    return holder === undefined || holder === this.replica;
  }

  override async count(key: string, windowMs: number): Promise<number> {
    const local = await super.count(key, windowMs);
    return this.script(COUNT, [`delphi:count:${key}`], [windowMs]).then(Number, () => local);
  }

  override async timeLeft(key: string): Promise<number> {
    return this.connection.run((redis) => redis.pttl(`delphi:count:${key}`)).catch(() => super.timeLeft(key));
  }

  override async keepAnswer(id: string, answer: KeptAnswer): Promise<void> {
    const keys = [ANSWER + id, ANSWERS + answer.speaker.user];
    await this.script(KEEP_ANSWER, keys, [JSON.stringify(answer), FOLLOW_UP_MS]).catch(() =>
      super.keepAnswer(id, answer),
    );
  }

  override async keptAnswer(id: string): Promise<KeptAnswer | undefined> {
    const shared = await this.connection.run((redis) => redis.get(ANSWER + id)).catch(() => null);
    return shared ? parseWithQuestions(shared) : super.keptAnswer(id);
  }

  override async recall(speaker: Speaker): Promise<Recollection> {
    const { user, conversation } = speaker;
    try {
      const [turns, decks] = await this.connection.run((redis) =>
        redis.mget(TURNS + user, NAMESPACE + decksName(speaker)),
      );
      return {
        previous: turnIn(parseWithQuestions(turns ?? '[]'), conversation, this.now()),
        decks: decodeDecks(decks),
      };
    } catch {
      return super.recall(speaker);
    }
  }

  override async note(speaker: Speaker, turn: Turn, decks: Decks): Promise<void> {
    const { user, conversation } = speaker;
    await super.note(speaker, turn, decks);
    const shared = this.connection.run(async (redis) => {
      const turns = withTurn(JSON.parse((await redis.get(TURNS + user)) ?? '[]'), conversation, turn, this.now());
      await Promise.all([
        redis.set(TURNS + user, JSON.stringify(turns), 'PX', FOLLOW_UP_MS),
        redis.set(NAMESPACE + decksName(speaker), encodeDecks(decks, this.now()), 'PX', DECKS_KEPT_MS),
      ]);
    });
    await shared.catch(() => {});
  }

  async readFacts({ user, community }: Speaker): Promise<Facts> {
    return JSON.parse((await this.connection.run((redis) => redis.hget(FACTS + user, community))) ?? '{}');
  }

  async writeFacts({ user, community }: Speaker, facts: Facts): Promise<void> {
    await this.script(WRITE_FACTS, [FACTS + user, MEMBERS + community], [user, community, JSON.stringify(facts)]);
  }

  async usersWithFacts(community: string): Promise<string[]> {
    return this.scan((redis, cursor) => redis.sscan(MEMBERS + community, cursor, 'COUNT', BATCH));
  }

  async forgetUser(user: string): Promise<void> {
    this.shortTerm.forget(user);
    await this.script(FORGET_USER, [FACTS + user, TURNS + user, NOTHING_ERASED_KEY], [user]);
  }

  async readRecord({ community, name, owner = '' }: RecordKey): Promise<string | undefined> {
    return (await this.connection.run((redis) => redis.hget(RECORDS + community, `${name}\n${owner}`))) ?? undefined;
  }

  async swapRecord(key: RecordKey, expected: string | undefined, next: string | undefined): Promise<boolean> {
    const { community, name, owner = '' } = key;
    return (
      (await this.script(SWAP_RECORD, [RECORDS + community], [community, name, owner, expected ?? '', next ?? ''])) ===
      1
    );
  }

  async listRecords(community: string, namePrefix: string): Promise<StoredRecord[]> {
    return (await this.readHash(RECORDS + community, `${namePrefix}*`)).map(([field, json]) => {
      const [name = '', owner] = field.split('\n');
      return { community, name, owner: owner || undefined, json };
    });
  }

  async readSettings(community: string): Promise<string | undefined> {
    return (await this.connection.run((redis) => redis.get(SETTINGS + community))) ?? undefined;
  }

  async swapSettings(community: string, expected: string | undefined, next: string): Promise<boolean> {
    return (await this.script(SWAP_SETTINGS, [SETTINGS + community], [expected ?? '', next])) === 1;
  }

  async eraseCommunity(community: string): Promise<void> {
    await this.script(ERASE_COMMUNITY, [MEMBERS + community, SETTINGS + community, NOTHING_ERASED_KEY], [community]);
  }

  async listCommunities(): Promise<StoredCommunity[]> {
    const [withFacts, withSettings] = [await this.idsUnder(MEMBERS), await this.idsUnder(SETTINGS)];
    const withRecords = [...(await this.idsUnder(RECORDS))].filter(Boolean);
    const communities: StoredCommunity[] = [];
    for (const id of new Set([...withFacts, ...withSettings, ...withRecords])) {
      const usersWithFacts = await this.connection.run((redis) => redis.scard(MEMBERS + id));
      communities.push({ id, usersWithFacts, hasSettings: withSettings.has(id) });
    }
    return communities;
  }

  async readPresences(): Promise<Map<string, Presence>> {
    return decodePresences(await this.readHash(PRESENCES));
  }

  async writePresences(presences: ReadonlyMap<string, Presence>): Promise<void> {
    const records = [...presences].map(([community, presence]) => [community, encodePresence(presence)]);
    for (let start = 0; start < records.length; start += BATCH)
      await this.connection.run((redis) => redis.hset(PRESENCES, ...records.slice(start, start + BATCH).flat()));
  }

  async deletePresence(community: string): Promise<void> {
    await this.connection.run((redis) => redis.hdel(PRESENCES, community));
  }

  /** Also true of a database that release 1.0.0 began, which kept no such note. */
  async mayHaveErased(): Promise<boolean> {
    return (await this.connection.run((redis) => redis.exists(NOTHING_ERASED_KEY))) === 0;
  }

  /** A Redis that cannot be asked is reported to the health listener instead. */
  async findProblems(): Promise<string[]> {
    return this.connection.run(findUnfitness).catch(() => []);
  }

  async close(): Promise<void> {
    this.connection.close();
  }

  private async readHash(key: string, pattern = '*'): Promise<[field: string, value: string][]> {
    const flat = await this.scan((redis, cursor) => redis.hscan(key, cursor, 'MATCH', pattern, 'COUNT', BATCH));
    const pairs = flat.flatMap((field, index): [string, string][] =>
      index % 2 ? [] : [[field, flat[index + 1] ?? '']],
    );
    // A scan can return a field twice.
    return [...new Map(pairs)];
  }

  private async idsUnder(prefix: string): Promise<Set<string>> {
    const keys = await this.scan((redis, cursor) => redis.scan(cursor, 'MATCH', `${prefix}*`, 'COUNT', BATCH));
    return new Set(keys.map((key) => key.slice(prefix.length)));
  }

  private async scan(step: (redis: Redis, cursor: string) => Promise<[string, string[]]>): Promise<string[]> {
    const found: string[] = [];
    let cursor = '0';
    do {
      const [next, page] = await this.connection.run((redis) => step(redis, cursor));
      found.push(...page);
      cursor = next;
    } while (cursor !== '0');
    return found;
  }

  private script(source: string, keys: string[], values: (string | number)[]): Promise<unknown> {
    return this.connection.run((redis) => redis.eval(source, keys.length, ...keys, ...values));
  }
}
