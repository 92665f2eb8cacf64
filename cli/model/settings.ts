import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { type PROXY_VARIABLES, type Proxies, readProxies } from '../../adapters/proxy-settings.js';
import { httpUrl, Reader } from '../../adapters/variables.js';
import type { Environment, OwnVariable } from '../environment.js';

const MODES = ['auto', 'on', 'off'] as const;

export interface ModelSettings {
  mode: (typeof MODES)[number];
  folder: string;
  /** Read only for a download, so that a proxy meant for other programs stops nothing else. */
  source(): { hub: string; proxies: Proxies | undefined; problems: string[] };
}

function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}

export function readModelSettings(reader: Reader<OwnVariable>, { values }: Environment): ModelSettings {
  const parseMode = (text: string) => MODES.find((mode) => mode === text.toLowerCase());
  return {
    mode: reader.read('DELPHI_MODEL', parseMode, `Use one of: ${MODES.join(', ')}.`) ?? 'auto',
    folder: resolve(reader.text('DELPHI_MODEL_DIR') ?? join(cacheFolder(), 'delphi', 'model')),
    source() {
      const late = new Reader<OwnVariable | (typeof PROXY_VARIABLES)[number]>(values);
      const hub = late.read('HF_ENDPOINT', httpUrl, 'Give an http(s) address.') ?? 'https://huggingface.co';
      return { hub, proxies: readProxies(late), problems: late.problems };
    },
  };
}
