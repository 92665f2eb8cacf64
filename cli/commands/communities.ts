import { writeLine } from '../../adapters/terminal/output.js';
import { erasureTime } from '../../src/community/removal.js';
import type { Presence } from '../../src/store/presence.js';
import type { Store, StoredCommunity } from '../../src/store/store.js';
import { eraseWithTimers } from '../../src/store/timers.js';
import { FAILED, Failure, MISUSED } from '../failure.js';
import { openStore, requireDatabase } from '../open-store.js';
import type { Settings } from '../settings.js';
import { setUp } from '../setup.js';

interface Listed extends StoredCommunity {
  presence: Presence | undefined;
}

const HEADINGS = ['Community', 'Users', 'Settings', 'Bot'];

async function withStore(use: (store: Store, settings: Settings) => Promise<void>): Promise<void> {
  const { settings } = setUp({}, 'everything');
  if (!settings.redisUrl) requireDatabase(settings);
  let problem: string | undefined;
  const store = await openStore(settings, (reported) => {
    problem ??= reported;
  });
  try {
    await use(store, settings);
  } catch (error) {
    if (error instanceof Failure) throw error;
    const { code = 'no code' } = error as NodeJS.ErrnoException;
    throw new Failure(problem ?? `The store failed (${code}). Run "delphi doctor", and try again.`, FAILED);
  } finally {
    await store.close();
  }
}

/** A community that the bot has seen is listed even with no facts or settings, since its id is on record. */
async function readAll(store: Store): Promise<Listed[]> {
  const presences = await store.readPresences();
  const stored = new Map((await store.listCommunities()).map((community) => [community.id, community]));
  const ids = [...new Set([...stored.keys(), ...presences.keys()])].sort();
  return ids.map((id) => ({
    id,
    usersWithFacts: 0,
    hasSettings: false,
    ...stored.get(id),
    presence: presences.get(id),
  }));
}

function describePresence(presence: Presence | undefined, graceDays: number | undefined): string {
  const date = (time: number): string => new Date(time).toISOString().replace(/T.*/, '');
  if (!presence) return 'not seen as a member';
  if (presence.removedAt === undefined) return `last seen by ${presence.seenBy}`;
  const erasesAt = erasureTime(presence, graceDays);
  return `removed ${date(presence.removedAt)}${erasesAt ? `, to be erased from ${date(erasesAt)}` : ''}`;
}

export function listCommunities(): Promise<void> {
  return withStore(async (store, { graceDays }) => {
    const rows = (await readAll(store)).map(({ id, usersWithFacts, hasSettings, presence }) => [
      id,
      String(usersWithFacts),
      hasSettings ? 'yes' : 'no',
      describePresence(presence, graceDays),
    ]);
    const widths = HEADINGS.map(({ length }, column) =>
      rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), length),
    );
    for (const row of [HEADINGS, ...rows]) {
      const cells = row.map((cell, column) => cell.padEnd(widths[column] ?? 0));
      await writeLine(process.stdout, cells.join('  ').trimEnd());
    }
  });
}

export function eraseCommunities(ids: string[], { yes = false }: { yes?: boolean }): Promise<void> {
  return withStore(async (store) => {
    const known = new Set((await readAll(store)).map(({ id }) => id));
    const unknown = ids.filter((id) => !known.has(id));
    if (unknown.length > 0) {
      const meant = [...known].filter((id) => unknown.some((typed) => id.endsWith(`:${typed}`))).join(' ');
      throw new Failure(
        `Nothing is stored under ${unknown.join(', ')}, so nothing was erased. ${meant ? `Did you mean ${meant}?` : 'Give ids as "delphi communities" lists them.'}`,
        MISUSED,
      );
    }
    if (!yes) {
      throw new Failure(
        `This erases the settings, the taught phrases and every member's facts in ${ids.join(', ')}, for good. To go ahead, add --yes.`,
        MISUSED,
      );
    }
    for (const id of new Set(ids)) {
      await eraseWithTimers(store, id);
      await store.deletePresence(id);
      await writeLine(process.stdout, `Erased ${id}.`);
    }
  });
}
