import { accessSync, constants, existsSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import type Database from 'libsql';
import { StoreError } from './store.js';

const SCHEMA_VERSION = 1;
const MAX_DATABASE_BYTES = 2 ** 30;

const SCHEMA = `
  CREATE TABLE IF NOT EXISTS facts (
    user TEXT NOT NULL, community TEXT NOT NULL, json TEXT NOT NULL, PRIMARY KEY (user, community)
  ) WITHOUT ROWID;
  CREATE INDEX IF NOT EXISTS facts_by_community ON facts (community);
  CREATE TABLE IF NOT EXISTS settings (community TEXT PRIMARY KEY, json TEXT NOT NULL);
  PRAGMA user_version = ${SCHEMA_VERSION};`;

/** Added to a file that lacks them. The version stays, because release 1.0.0 can ignore them and still open the file. */
const LATER_TABLES = `
  CREATE TABLE IF NOT EXISTS presences (community TEXT PRIMARY KEY, json TEXT NOT NULL);
  CREATE TABLE IF NOT EXISTS records (
    community TEXT NOT NULL, name TEXT NOT NULL, owner TEXT NOT NULL, json TEXT NOT NULL,
    PRIMARY KEY (community, name, owner)
  );
  CREATE INDEX IF NOT EXISTS records_by_owner ON records (owner);`;

export function databasePath(folder: string): string {
  return join(resolve(folder), 'delphi.db');
}

/** Opens the database, creating it if there is none. A file that fails a check is left exactly as it was. */
export function openDatabase(folder: string, maxBytes = MAX_DATABASE_BYTES): Database.Database {
  const path = databasePath(folder);
  const Sqlite = loadSqlite();
  requireWritable(folder, path);
  let database: Database.Database | undefined;
  try {
    database = new Sqlite(path);
    database.exec('PRAGMA busy_timeout = 1000');
    const isNew = inspect(database, path);
    // FULL puts each write on disk before it is confirmed; secure_delete overwrites what is erased.
    database.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA secure_delete = ON');
    if (isNew) database.exec(`BEGIN IMMEDIATE; ${SCHEMA} COMMIT`);
    database.exec(LATER_TABLES);
    database.exec(`PRAGMA max_page_count = ${Math.floor(maxBytes / Number(firstValue(database, 'PRAGMA page_size')))}`);
    return database;
  } catch (error) {
    database?.close();
    if (error instanceof StoreError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    if (/CORRUPT|NOTADB|SQLITE_ERROR/.test(code)) throw damaged(path);
    throw new StoreError(
      `${path} cannot be opened (${code || message}). Check its permissions and the free space, or set DELPHI_DATA_DIR.`,
    );
  }
}

/** libsql throws as it loads where it has no binary. Loading it here keeps that from those who use Redis. */
function loadSqlite(): typeof Database {
  try {
    return createRequire(import.meta.url)('libsql');
  } catch {
    throw new StoreError(
      `The embedded store needs libsql, whose binary for ${process.platform} on ${process.arch} is missing or does not load. Install again on this machine with "npm install --include=optional". If libsql has none for it, set REDIS_URL.`,
    );
  }
}

function requireWritable(folder: string, path: string): void {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.W_OK);
    if (existsSync(path)) accessSync(path, constants.W_OK);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new StoreError(
      `The folder ${resolve(folder)} cannot be written (${code}). Give this user write access, or set DELPHI_DATA_DIR to another folder.`,
    );
  }
}

function firstValue(database: Database.Database, sql: string): unknown {
  return (database.prepare(sql).raw().all() as unknown[][])[0]?.[0];
}

function damaged(path: string): StoreError {
  return new StoreError(
    `${path} is damaged or is not a DELPHI store, and was left untouched. Restore a backup, or move it away to start afresh.`,
  );
}

/** Returns whether the database is still empty. */
function inspect(database: Database.Database, path: string): boolean {
  const version = Number(firstValue(database, 'PRAGMA user_version'));
  if (version > SCHEMA_VERSION) {
    throw new StoreError(
      `${path} has schema version ${version}, newer than this DELPHI's ${SCHEMA_VERSION}, and was left untouched. Upgrade DELPHI, or set DELPHI_DATA_DIR to another folder.`,
    );
  }
  if (version === 0 && firstValue(database, 'SELECT count(*) FROM sqlite_master') === 0) return true;
  const tables = firstValue(database, "SELECT count(*) FROM sqlite_master WHERE name IN ('facts', 'settings')");
  if (version !== SCHEMA_VERSION || tables !== 2 || firstValue(database, 'PRAGMA quick_check(1)') !== 'ok')
    throw damaged(path);
  return false;
}
