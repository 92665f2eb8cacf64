import { randomUUID } from 'node:crypto';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { useProxies } from '../../adapters/proxy.js';
import { findModelProblem, isIntact, MODEL, MODEL_FILES, ModelError, type ModelFile } from '../../src/model/files.js';
import type { ModelSettings } from './settings.js';

const MOST_REDIRECTS = 10;
const TIMEOUT_MS = 15 * 60_000;

/** Fetches each file that is missing or damaged. A file appears whole and checked, or not at all. */
export async function downloadModel(settings: ModelSettings, onProgress: (share: number) => void): Promise<void> {
  const needed = MODEL_FILES.filter((file) => findModelProblem(settings.folder, [file]));
  if (needed.length === 0) return;
  const { hub, proxies, problems } = settings.source();
  if (problems.length > 0) throw new ModelError(problems.join('\n'));
  useProxies(proxies);
  const total = needed.reduce((sum, { bytes }) => sum + bytes, 0);
  let received = 0;
  for (const file of needed) {
    const content = await fetchFile(hub, file, (bytes) => {
      received += bytes;
      onProgress(Math.min(1, received / total));
    });
    await save(join(settings.folder, file.path), content);
  }
}

async function fetchFile(hub: string, file: ModelFile, onBytes: (count: number) => void): Promise<Buffer> {
  let address = new URL(`${hub}/${MODEL.name}/resolve/${MODEL.revision}/${file.path}`);
  const failure = (cause: string): ModelError =>
    new ModelError(
      `${file.path} could not be fetched from ${address.host} (${cause}). Check the network and HTTPS_PROXY, or put the files in DELPHI_MODEL_DIR by hand.`,
    );
  const chunks: Uint8Array[] = [];
  try {
    // Redirects are followed here, so that a failure names the host that was blocked.
    const request = { signal: AbortSignal.timeout(TIMEOUT_MS), redirect: 'manual' } as const;
    let response = await fetch(address, request);
    for (let hops = 0; !response.ok && response.headers.has('location') && hops < MOST_REDIRECTS; hops++) {
      address = new URL(response.headers.get('location') ?? '', address);
      response = await fetch(address, request);
    }
    if (!response.ok) throw failure(`HTTP ${response.status}`);
    let size = 0;
    for await (const chunk of response.body ?? []) {
      size += chunk.length;
      if (size > file.bytes) break;
      chunks.push(chunk);
      onBytes(chunk.length);
    }
  } catch (error) {
    const { cause, name } = error as Error & { cause?: { code?: string } };
    throw error instanceof ModelError ? error : failure(cause?.code ?? name);
  }
  const content = Buffer.concat(chunks);
  if (!isIntact(content, file)) throw failure('its checksum is wrong');
  return content;
}

async function save(path: string, content: Buffer): Promise<void> {
  const partial = `${path}.${randomUUID()}.partial`;
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(partial, content);
    await rename(partial, path);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => {});
    const { code } = error as NodeJS.ErrnoException;
    throw new ModelError(`${path} cannot be written (${code}). Set DELPHI_MODEL_DIR to a folder that can.`);
  }
}
