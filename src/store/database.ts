import { accessSync, constants, existsSync, mkdirSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type Database from 'libsql';
import { StoreError } from './store.js';

const SCHEMA_VERSION = 1;
/** SQLite's default, with which every store has been made. */
const PAGE_BYTES = 4096;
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
  requireWhole(path);
  let database: Database.Database | undefined;
  try {
    const isNew = sizeOf(path) === 0 || inspectReadOnly(Sqlite, path);
    database = new Sqlite(path);
    database.exec('PRAGMA busy_timeout = 1000');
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
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new StoreError(
      `The folder ${resolve(folder)} cannot be written (${code}). Give this user write access, or set DELPHI_DATA_DIR to another folder.`,
    );
  }
  for (const file of [path, `${path}-wal`, `${path}-shm`].filter(existsSync)) {
    try {
      accessSync(file, constants.W_OK);
    } catch (error) {
      throw new StoreError(
        `${file} cannot be written (${(error as NodeJS.ErrnoException).code}). Give this user write access to it.`,
      );
    }
  }
}

const sizeOf = (file: string): number => statSync(file, { throwIfNoEntry: false })?.size ?? 0;

/** SQLite would pad a cut page with zeros, and would wipe the log of an empty file. */
function requireWhole(path: string): void {
  if (sizeOf(path) % PAGE_BYTES !== 0) throw damaged(path, 'it ends part-way through a page');
  if (sizeOf(path) === 0 && sizeOf(`${path}-wal`) > 0)
    throw damaged(path, `it is empty or missing, while ${path}-wal holds changes to it`);
}

/** Closing a connection that can write would fold the log into a damaged file. */
function inspectReadOnly(Sqlite: typeof Database, path: string): boolean {
  const database = new Sqlite(sizeOf(`${path}-wal`) > 0 ? `${pathToFileURL(path).href}?mode=ro` : path);
  try {
    database.exec('PRAGMA busy_timeout = 1000');
    return inspect(database, path);
  } finally {
    database.close();
  }
}

function firstValue(database: Database.Database, sql: string): unknown {
  return (database.prepare(sql).raw().all() as unknown[][])[0]?.[0];
}

function damaged(path: string, cause = 'it fails its integrity check'): StoreError {
  return new StoreError(
    `${path} is damaged or is not a DELPHI store: ${cause}. It was left untouched. Restore a backup, or move it and its -wal file away to start afresh.`,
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
  if (version !== SCHEMA_VERSION || tables !== 2 || firstValue(database, 'PRAGMA integrity_check(1)') !== 'ok')
    throw damaged(path);
  if (firstValue(database, 'SELECT count(*) FROM settings WHERE NOT json_valid(json)') !== 0)
    throw damaged(path, "a community's settings are garbled");
  return false;
}
