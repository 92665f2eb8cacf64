import { writeLine } from '../../adapters/terminal/output.js';
import type { Finding } from '../../src/bot/adapter.js';
import { erasureTime, ROSTER_INTERVAL_MS } from '../../src/community/removal.js';
import { checkExamples } from '../../src/lint/examples.js';
import { inspectPack } from '../../src/pack/load.js';
import { describeProblem } from '../../src/pack/problems.js';
import { databasePath } from '../../src/store/database.js';
import { type Store, StoreError } from '../../src/store/store.js';
import { readEnvironment } from '../environment.js';
import { FAILED, MISUSED } from '../failure.js';
import { examineModel } from '../model/use.js';
import { openStore } from '../open-store.js';
import { readSettings, type Settings, warningsAbout } from '../settings.js';
import type { Flags } from '../setup.js';
import { NO_PLATFORM } from './start.js';

function findings(subject: string, problems: string[], whenFine: string): Finding[] {
  return problems.length > 0
    ? problems.map((detail) => ({ subject, isOk: false, detail }))
    : [{ subject, isOk: true, detail: whenFine }];
}

function examinePack(name: string): Finding[] {
  const { pack, problems } = inspectPack(name);
  return findings(
    'Pack',
    [...problems, ...checkExamples(pack)].map(describeProblem),
    `${name} loads, and its examples pass.`,
  );
}

/** Only the identity that was removed erases by itself, and it may never be run again. */
async function examineRemovals(store: Store, { graceDays }: Settings): Promise<Finding[]> {
  const presences = await store.readPresences().catch(() => undefined);
  const overdue = [...(presences?.values() ?? [])].filter(
    (presence) => (erasureTime(presence, graceDays) ?? Infinity) + ROSTER_INTERVAL_MS < Date.now(),
  );
  const detail = `Communities that removed the bot and are overdue for erasing: ${overdue.length}. See "delphi communities", and use "delphi erase".`;
  return overdue.length > 0 ? [{ subject: 'Removals', isOk: false, detail }] : [];
}

async function examineStore(settings: Settings): Promise<Finding[]> {
  const problems: string[] = [];
  let removals: Finding[] = [];
  try {
    const store = await openStore(settings, (problem) => problem && problems.push(problem));
    problems.push(...((await store.findProblems?.()) ?? []));
    removals = await examineRemovals(store, settings);
    await store.close();
  } catch (error) {
    if (!(error instanceof StoreError)) throw error;
    problems.push(error.message);
  }
  return findings(
    'Store',
    [...new Set(problems)],
    settings.redisUrl ? 'Redis answers and takes writes.' : `${databasePath(settings.dataDir)} is sound and writable.`,
  ).concat(removals);
}

export async function doctor(flags: Flags): Promise<void> {
  const { settings, problems } = readSettings(readEnvironment());
  const all = [
    ...findings('Settings', problems, settings.platforms.length > 0 ? 'Valid.' : `Valid. ${NO_PLATFORM}`),
    ...warningsAbout(settings).map((detail) => ({ subject: 'Settings', isOk: true, isWarning: true, detail })),
    ...examinePack(flags.pack ?? settings.pack),
    { subject: 'Model', ...examineModel(settings.model) },
    ...(await examineStore(settings)),
  ];
  for (const inUse of settings.platforms) all.push(...(await inUse.platform.doctor(inUse.settings)));
  for (const { subject, isOk, isWarning, detail } of all)
    await writeLine(process.stdout, `${isOk ? (isWarning ? 'warn' : 'ok  ') : 'FAIL'}  ${subject}: ${detail}`);
  if (all.some(({ isOk }) => !isOk)) process.exitCode = problems.length > 0 ? MISUSED : FAILED;
}
