import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { BackgroundEncoder, type EncoderMonitor } from '../../src/model/background-encoder.js';
import { isModelIn } from '../../src/model/files.js';
import { downloadModel } from './download.js';
import type { ModelSettings } from './settings.js';
import { whyTooSmall } from './use.js';

const LOADING_MS = 10_000;
const RETRY_MS = { first: 2000, most: 3_600_000 };

/** The bot's encoder. A model that is there is loaded first, so that the first question is read like any other. */
export async function startEncoder(
  settings: ModelSettings,
  monitor: EncoderMonitor,
  log: Logger,
): Promise<BackgroundEncoder | undefined> {
  const tooSmall = whyTooSmall(settings);
  if (tooSmall) log.warn(tooSmall);
  if (tooSmall || settings.mode === 'off') return undefined;
  const encoder = new BackgroundEncoder(settings.folder, monitor);
  if (isModelIn(settings.folder)) await Promise.race([encoder.start(), sleep(LOADING_MS, undefined, { ref: false })]);
  else {
    log.info({ folder: settings.folder }, 'Fetching the sentence model. Answering by words meanwhile.');
    void keepDownloading(settings, monitor).then(() => encoder.start());
  }
  return encoder;
}

async function keepDownloading(settings: ModelSettings, monitor: EncoderMonitor): Promise<void> {
  for (let waitMs = RETRY_MS.first; ; waitMs = Math.min(2 * waitMs, RETRY_MS.most)) {
    try {
      return await downloadModel(settings, () => {});
    } catch (error) {
      monitor.modelHealth(`${(error as Error).message} Answering by words meanwhile, and trying again.`);
      await sleep(waitMs, undefined, { ref: false });
    }
  }
}
