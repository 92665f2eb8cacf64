import { type PROXY_VARIABLES, type Proxies, readProxies } from '../../adapters/proxy-settings.js';
import { httpUrl, Reader } from '../../adapters/variables.js';
import { modelFolder } from '../../src/model/folder.js';
import type { Environment, OwnVariable } from '../environment.js';

const MODES = ['auto', 'on', 'off'] as const;

export interface ModelSettings {
  mode: (typeof MODES)[number];
  folder: string;
  /** Read only for a download, so that a proxy meant for other programs stops nothing else. */
  source(): { hub: string; proxies: Proxies | undefined; problems: string[] };
}

export function readModelSettings(reader: Reader<OwnVariable>, { values }: Environment): ModelSettings {
  const parseMode = (text: string) => MODES.find((mode) => mode === text.toLowerCase());
  return {
    mode: reader.read('DELPHI_MODEL', parseMode, `Use one of: ${MODES.join(', ')}.`) ?? 'auto',
    folder: modelFolder(reader.text('DELPHI_MODEL_DIR')),
    source() {
      const late = new Reader<OwnVariable | (typeof PROXY_VARIABLES)[number]>(values);
      const hub = late.read('HF_ENDPOINT', httpUrl, 'Give an http(s) address.') ?? 'https://huggingface.co';
      return { hub, proxies: readProxies(late), problems: late.problems };
    },
  };
}
