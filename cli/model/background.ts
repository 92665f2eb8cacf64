import type { Logger } from 'pino';
import { BackgroundEncoder, type EncoderMonitor } from '../../src/model/background-encoder.js';
import { isModelIn } from '../../src/model/files.js';
import { downloadModel } from './download.js';
import type { ModelSettings } from './settings.js';
import { whyTooSmall } from './use.js';

/** The bot's encoder. It starts once the model is there, which may take a download. */
export function startEncoder(
  settings: ModelSettings,
  monitor: EncoderMonitor,
  log: Logger,
): BackgroundEncoder | undefined {
  const tooSmall = whyTooSmall(settings);
  if (tooSmall) log.warn(tooSmall);
  if (tooSmall || settings.mode === 'off') return undefined;
  const encoder = new BackgroundEncoder(settings.folder, monitor);
  if (isModelIn(settings.folder)) encoder.start();
  else {
    log.info({ folder: settings.folder }, 'Fetching the sentence model. Answering by words meanwhile.');
    downloadModel(settings, () => {}).then(
      () => encoder.start(),
      (error: Error) => monitor.modelHealth(error.message),
    );
  }
  return encoder;
}
