import { BlockingEncoder } from '../../src/model/blocking-encoder.js';
import { findModelProblem, isModelIn } from '../../src/model/files.js';
import { blockingModel, type Model } from '../../src/oracle/model.js';
import type { ModelSettings } from './settings.js';

const LEAST_MEMORY_MB = 512;
const BAR_WIDTH = 30;

/** Why "auto" leaves the model off here, if it does. */
export function whyTooSmall({ mode }: ModelSettings, limit = process.constrainedMemory()): string | undefined {
  return mode === 'auto' && limit && limit < LEAST_MEMORY_MB * 2 ** 20
    ? `The sentence model is off, since memory is limited to under ${LEAST_MEMORY_MB} MB. Raise the limit, or set DELPHI_MODEL to on or off.`
    : undefined;
}

/** Throws a `ModelError` if it cannot. */
export async function fetchModel(settings: ModelSettings): Promise<void> {
  if (!findModelProblem(settings.folder)) return;
  const { downloadModel } = await import('./download.js');
  const { stderr } = process;
  stderr.write('Fetching the sentence model.\n');
  await downloadModel(settings, (share) => {
    const bar = '#'.repeat(share * BAR_WIDTH).padEnd(BAR_WIDTH);
    if (stderr.isTTY) stderr.write(`\r[${bar}] ${Math.floor(share * 100)}%`);
  }).finally(() => stderr.isTTY && stderr.write('\n'));
}

/** The model for a command that answers in the terminal. */
export async function modelForTerminal(settings: ModelSettings): Promise<Model | undefined> {
  const warn = (problem: string): void => void process.stderr.write(`${problem}\n`);
  if (settings.mode === 'on') await fetchModel(settings);
  if (settings.mode === 'off' || !isModelIn(settings.folder)) return undefined;
  const tooSmall = whyTooSmall(settings);
  if (!tooSmall)
    return blockingModel(
      new BlockingEncoder(settings.folder, (problem) => warn(`${problem} Answering by words meanwhile.`), 'brief'),
    );
  warn(tooSmall);
  return undefined;
}

/** For `delphi doctor`. */
export function examineModel(settings: ModelSettings): { isOk: boolean; isWarning?: boolean; detail: string } {
  const { mode, folder } = settings;
  if (mode === 'off') return { isOk: true, detail: 'Off. Messages are judged by their words alone.' };
  const tooSmall = whyTooSmall(settings);
  if (tooSmall) return { isOk: true, isWarning: true, detail: tooSmall };
  let problem = findModelProblem(folder);
  if (!problem)
    new BlockingEncoder(
      folder,
      (failure) => {
        problem = failure;
      },
      'brief',
    ).encode(['Does it load?']);
  if (!problem) return { isOk: true, detail: `In use, from ${folder}.` };
  return { isOk: mode === 'auto' && !isModelIn(folder), isWarning: true, detail: problem };
}
