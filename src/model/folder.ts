import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}

/** The library and the commands must agree on where the model is. */
export function modelFolder(given: string | undefined = process.env.DELPHI_MODEL_DIR): string {
  return resolve(given || join(cacheFolder(), 'delphi', 'model'));
}
