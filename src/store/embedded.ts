import type Database from 'libsql';
import type { RecordKey } from '../common/records.js';
import { DAY_MS } from '../common/time.js';
import { channelOf, type Recollection, type Speaker, type Turn } from '../oracle/memory/memory.js';
import type { Clock } from '../oracle/memory/short-term-memory.js';
import type { Decks } from '../reply/decks.js';
import type { Facts } from '../reply/placeholders.js';
import { openDatabase } from './database.js';
import { LocalState } from './local-state.js';
import { decodePresences, encodePresence, type Presence } from './presence.js';
import type { Store, StoredCommunity, StoredRecord } from './store.js';
import { DECKS_KEPT_MS, DECKS_PREFIX, decksName, decodeDecks, encodeDecks } from './stored-decks.js';

/** A write for each reply would wait on the disk. A crash forgets only this much of what was heard. */
const WRITE_DECKS_AFTER_MS = 10_000;
/** Ends the range of names with a prefix. A range is read from the index, unlike `instr`. */
const LAST_CODE_POINT = '\u{10FFFF}';
const THE_RECORD = 'community = ? AND name = ? AND owner = ?';
const SQL = {
  readFacts: 'SELECT json FROM facts WHERE user = ? AND community = ?',
  writeFacts: 'INSERT OR REPLACE INTO facts (user, community, json) VALUES (?, ?, ?)',
  usersWithFacts: 'SELECT user FROM facts WHERE community = ?',
  forgetUser: 'DELETE FROM facts WHERE user = ?',
  readRecord: `SELECT json FROM records WHERE ${THE_RECORD}`,
  createRecord: 'INSERT OR IGNORE INTO records (json, community, name, owner) VALUES (?, ?, ?, ?)',
  updateRecord: `UPDATE records SET json = ? WHERE ${THE_RECORD} AND json = ?`,
  deleteRecord: `DELETE FROM records WHERE ${THE_RECORD} AND json = ?`,
  listRecords: 'SELECT name, owner, json FROM records WHERE community = ? AND name >= ? AND name < ?',
  forgetRecords: "DELETE FROM records WHERE owner = ? AND owner != ''",
  eraseRecords: 'DELETE FROM records WHERE community = ?',
  writeDecks: "INSERT OR REPLACE INTO records (community, name, owner, json) VALUES ('', ?, '', ?)",
  expireDecks: `DELETE FROM records WHERE community = '' AND instr(name, '${DECKS_PREFIX}') = 1
    AND json_extract(json, '$.content.at') < CAST(? AS INTEGER)`,
  readSettings: 'SELECT json FROM settings WHERE community = ?',
  createSettings: 'INSERT OR IGNORE INTO settings (json, community) VALUES (?, ?)',
  updateSettings: 'UPDATE settings SET json = ? WHERE community = ? AND json = ?',
  eraseFacts: 'DELETE FROM facts WHERE community = ?',
  eraseSettings: 'DELETE FROM settings WHERE community = ?',
  listCommunities: `
    SELECT community, sum(users), max(settings) FROM (
      SELECT community, count(*) AS users, 0 AS settings FROM facts GROUP BY community
      UNION ALL SELECT community, 0, 1 FROM settings
      UNION ALL SELECT DISTINCT community, 0, 0 FROM records WHERE community != ''
    ) GROUP BY community`,
  readPresences: 'SELECT community, json FROM presences',
  writePresence: 'INSERT OR REPLACE INTO presences (community, json) VALUES (?, ?)',
  deletePresence: 'DELETE FROM presences WHERE community = ?',
};

/** SQLite for what lasts, and this process's memory for the rest. */
export class EmbeddedStore extends LocalState implements Store {
  private readonly database: Database.Database;
  private readonly statements = new Map<string, Database.Statement>();
  private readonly unwrittenDecks = new Map<string, Decks>();
  private decksTimer: NodeJS.Timeout | undefined;
  private decksExpiredAt = -Infinity;

  constructor(folder: string, now: Clock, maxBytes?: number) {
    super(now);
    this.database = openDatabase(folder, maxBytes);
  }

  override async recall(speaker: Speaker): Promise<Recollection> {
    if (!this.shortTerm.decks.has(channelOf(speaker))) {
      const stored = await this.readRecord({ community: '', name: decksName(speaker) }).catch(() => undefined);
      this.shortTerm.decks.set(channelOf(speaker), decodeDecks(stored));
    }
    return super.recall(speaker);
  }

  override async note(speaker: Speaker, turn: Turn, decks: Decks): Promise<void> {
    await super.note(speaker, turn, decks);
    this.unwrittenDecks.set(decksName(speaker), decks);
    this.decksTimer ??= setTimeout(() => this.writeDecks(), WRITE_DECKS_AFTER_MS).unref();
  }

  private writeDecks(): void {
    clearTimeout(this.decksTimer);
    this.decksTimer = undefined;
    const [unwritten, now] = [[...this.unwrittenDecks], this.now()];
    this.unwrittenDecks.clear();
    if (unwritten.length === 0) return;
    try {
      this.database.transaction(() => {
        for (const [name, decks] of unwritten) this.write(SQL.writeDecks, [name, encodeDecks(decks, now)]);
        if (now - this.decksExpiredAt < DAY_MS) return;
        this.write(SQL.expireDecks, [`${now - DECKS_KEPT_MS}`]);
        this.decksExpiredAt = now;
      })();
    } catch {
      // The decks are still in memory, and a failing disk is reported by the writes that matter.
    }
  }

  async readFacts({ user, community }: Speaker): Promise<Facts> {
    return JSON.parse(this.readJson(SQL.readFacts, [user, community]) ?? '{}');
  }

  async writeFacts({ user, community }: Speaker, facts: Facts): Promise<void> {
    this.write(SQL.writeFacts, [user, community, JSON.stringify(facts)]);
  }

  async usersWithFacts(community: string): Promise<string[]> {
    return this.readRows<[string]>(SQL.usersWithFacts, [community]).flat();
  }

  async forgetUser(user: string): Promise<void> {
    this.shortTerm.forget(user);
    if (this.write(SQL.forgetUser, [user]) + this.write(SQL.forgetRecords, [user]) > 0) this.emptyLog();
  }

  async readRecord({ community, name, owner = '' }: RecordKey): Promise<string | undefined> {
    return this.readJson(SQL.readRecord, [community, name, owner]);
  }

  async swapRecord(key: RecordKey, expected: string | undefined, next: string | undefined): Promise<boolean> {
    const place = [key.community, key.name, key.owner ?? ''];
    if (expected === undefined) return next === undefined || this.write(SQL.createRecord, [next, ...place]) === 1;
    if (next !== undefined) return this.write(SQL.updateRecord, [next, ...place, expected]) === 1;
    const isDeleted = this.write(SQL.deleteRecord, [...place, expected]) === 1;
    this.emptyLog();
    return isDeleted;
  }

  async listRecords(community: string, namePrefix: string): Promise<StoredRecord[]> {
    const rows = this.readRows<[string, string, string]>(SQL.listRecords, [
      community,
      namePrefix,
      namePrefix + LAST_CODE_POINT,
    ]);
    return rows.map(([name, owner, json]) => ({ community, name, owner: owner || undefined, json }));
  }

  async readSettings(community: string): Promise<string | undefined> {
    return this.readJson(SQL.readSettings, [community]);
  }

  async swapSettings(community: string, expected: string | undefined, next: string): Promise<boolean> {
    if (expected === undefined) return this.write(SQL.createSettings, [next, community]) === 1;
    return this.write(SQL.updateSettings, [next, community, expected]) === 1;
  }

  async eraseCommunity(community: string): Promise<void> {
    this.database.transaction(() => {
      this.write(SQL.eraseFacts, [community]);
      this.write(SQL.eraseSettings, [community]);
      this.write(SQL.eraseRecords, [community]);
    })();
    this.emptyLog();
  }

  async listCommunities(): Promise<StoredCommunity[]> {
    const rows = this.readRows<[string, number, number]>(SQL.listCommunities);
    return rows.map(([id, usersWithFacts, settings]) => ({ id, usersWithFacts, hasSettings: settings === 1 }));
  }

  async readPresences(): Promise<Map<string, Presence>> {
    return decodePresences(this.readRows<[string, string]>(SQL.readPresences));
  }

  async writePresences(presences: ReadonlyMap<string, Presence>): Promise<void> {
    this.database.transaction(() => {
      for (const [community, presence] of presences)
        this.write(SQL.writePresence, [community, encodePresence(presence)]);
    })();
  }

  async deletePresence(community: string): Promise<void> {
    if (this.write(SQL.deletePresence, [community]) > 0) this.emptyLog();
  }

  async close(): Promise<void> {
    if (!this.database.open) return;
    try {
      this.writeDecks();
      this.emptyLog();
    } finally {
      this.statements.clear();
      this.database.close();
    }
  }

  *allFacts(): Iterable<{ user: string; community: string; json: string }> {
    yield* this.database.prepare('SELECT user, community, json FROM facts').iterate() as Iterable<{
      user: string;
      community: string;
      json: string;
    }>;
  }

  *allSettings(): Iterable<{ community: string; json: string }> {
    yield* this.database.prepare('SELECT community, json FROM settings').iterate() as Iterable<{
      community: string;
      json: string;
    }>;
  }

  /** Writes a consistent copy, even while another process is using the store. */
  backUpTo(path: string): void {
    this.write('VACUUM INTO ?', [path]);
  }

  /** Erased rows would otherwise linger in the write-ahead log. */
  private emptyLog(): void {
    this.database.exec('PRAGMA wal_checkpoint(TRUNCATE)');
  }

  private readJson(sql: string, values: string[]): string | undefined {
    return this.withStatement(sql, (statement) => (statement.get(values) as { json: string } | undefined)?.json);
  }

  private readRows<Row>(sql: string, values: string[] = []): Row[] {
    return this.withStatement(sql, (statement) => statement.raw().all(values) as Row[]);
  }

  private write(sql: string, values: string[]): number {
    return this.withStatement(sql, (statement) => statement.run(values).changes);
  }

  private withStatement<Result>(sql: string, use: (statement: Database.Statement) => Result): Result {
    if (!this.database.open) throw new Error('The store is closed.');
    const statement = this.statements.get(sql) ?? this.database.prepare(sql);
    // libsql does not reset a statement that failed, so only one that succeeds is kept for reuse.
    this.statements.delete(sql);
    const result = use(statement);
    this.statements.set(sql, statement);
    return result;
  }
}
