import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

/** The one model. The guard's weights and the FAQ's thresholds hold for this revision alone. */
export const MODEL = {
  name: 'Xenova/all-MiniLM-L6-v2',
  revision: '751bff37182d3f1213fa05d7196b954e230abad9',
  files: {
    weights: {
      path: 'onnx/model_quantized.onnx',
      bytes: 22_972_370,
      sha256: 'afdb6f1a0e45b715d0bb9b11772f032c399babd23bfc31fed1c170afc848bdb1',
    },
    tokenizer: {
      path: 'tokenizer.json',
      bytes: 711_661,
      sha256: 'da0e79933b9ed51798a3ae27893d3c5fa4a201126cef75586296df9b4d2c62a0',
    },
  },
} as const;

export interface ModelFile {
  /** On the hub, and within the model's folder. */
  path: string;
  bytes: number;
  sha256: string;
}

export const MODEL_FILES: readonly ModelFile[] = Object.values(MODEL.files);

/** A model that cannot be used. The message names the cause and the remedy. */
export class ModelError extends Error {}

/** Someone who downloads the files by hand may well put them side by side. */
function locate(folder: string, { path }: ModelFile): string | undefined {
  return [path, basename(path)].map((each) => join(folder, each)).find(existsSync);
}

export function isModelIn(folder: string): boolean {
  return MODEL_FILES.every((file) => locate(folder, file));
}

export function isIntact(content: Uint8Array, { sha256 }: ModelFile): boolean {
  return createHash('sha256').update(content).digest('hex') === sha256;
}

export function readModelFile(folder: string, file: ModelFile): Buffer {
  const path = locate(folder, file);
  if (!path) throw new ModelError(`The model is not in ${folder}. Run "delphi model" to fetch it.`);
  let content: Buffer;
  try {
    content = readFileSync(path);
  } catch (error) {
    throw new ModelError(`${path} cannot be read (${(error as NodeJS.ErrnoException).code}). Check its permissions.`);
  }
  if (isIntact(content, file)) return content;
  throw new ModelError(`${path} is damaged, or is another model's. Run "delphi model" to fetch it again.`);
}

/** Why the model in this folder cannot be used, if it cannot. */
export function findModelProblem(folder: string, files = MODEL_FILES): string | undefined {
  try {
    for (const file of files) readModelFile(folder, file);
    return undefined;
  } catch (error) {
    return (error as ModelError).message;
  }
}
