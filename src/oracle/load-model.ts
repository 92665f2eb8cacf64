import { BlockingEncoder } from '../model/blocking-encoder.js';
import { findModelProblem, ModelError } from '../model/files.js';
import { modelFolder } from '../model/folder.js';
import { blockingModel, type Model } from './model.js';

/** The handle that `loadModel` returns, for `createOracle`. Any number of oracles can share one. */
export interface SentenceModel {
  readonly folder: string;
}

const loaded = new WeakMap<SentenceModel, Model>();

/** Loads the model that `delphi model` has fetched, from `DELPHI_MODEL_DIR` unless given a folder. It fetches nothing. */
export async function loadModel(from?: string): Promise<SentenceModel> {
  if (from !== undefined && typeof from !== 'string') throw new TypeError('The folder must be a string.');
  const folder = modelFolder(from);
  const problem = findModelProblem(folder);
  if (problem) throw new ModelError(problem);
  const encoder = new BlockingEncoder(folder, (failure) => process.emitWarning(failure, { code: 'DELPHI_MODEL' }));
  await encoder.warmUp();
  const handle = Object.freeze({ folder });
  loaded.set(handle, blockingModel(encoder));
  return handle;
}

export function modelOfHandle(handle: SentenceModel): Model {
  const model = loaded.get(handle);
  if (!model) throw new TypeError('The option "model" must be what "await loadModel()" gives.');
  return model;
}
