// The process in which the model runs. It answers each list of texts with their vectors.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

import { Tokenizer } from '@huggingface/tokenizers';
import { MODEL, ModelError, readModelFile } from './files.js';
import type { EncoderReply } from './process.js';
import { DIMENSIONS, meanOf, type Vector } from './vector.js';

/** The model was trained on no more. */
const MAX_TOKENS = 128;

const [folder = ''] = process.argv.slice(2);

const reply = (message: EncoderReply): unknown => process.send?.(message);

// A terminal's Ctrl+C reaches this process too. The host has answers to finish first, and ends it by leaving.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});
process.on('disconnect', () => process.exit());

async function load(): Promise<(text: string) => Promise<Vector>> {
  const tokenizer = new Tokenizer(JSON.parse(readModelFile(folder, MODEL.files.tokenizer).toString()), {});
  const runtimePath = createRequire(import.meta.url).resolve('#onnx-runtime');
  const runtime: typeof import('onnxruntime-web') = await import(pathToFileURL(runtimePath).href);
  runtime.env.wasm.numThreads = 1;
  const session = await runtime.InferenceSession.create(readModelFile(folder, MODEL.files.weights));
  const row = (values: number[]) => new runtime.Tensor('int64', BigInt64Array.from(values, BigInt), [1, values.length]);

  return async (text) => {
    const ids: number[] = tokenizer.encode(text).ids;
    // The last token closes the text, so it stays.
    ids.splice(MAX_TOKENS - 1, ids.length - MAX_TOKENS);
    const inputs = {
      input_ids: row(ids),
      attention_mask: row(ids.map(() => 1)),
      token_type_ids: row(ids.map(() => 0)),
    };
    const states = (await session.run(inputs)).last_hidden_state?.data as Float32Array;
    return meanOf(ids.map((_, token) => states.subarray(token * DIMENSIONS, (token + 1) * DIMENSIONS)));
  };
}

try {
  const encode = await load();
  process.on('message', async (texts: string[]) => {
    const vectors: Vector[] = [];
    // The model is quantised for each run, so in a batch a text's vector would depend on its neighbours.
    for (const text of texts) vectors.push(await encode(text));
    reply({ vectors });
  });
  reply({ vectors: [] });
} catch (error) {
  const cause = `The model could not be started (${(error as Error).name}). It needs WebAssembly with SIMD (SSE4.1 on x86), and 200 MB of memory.`;
  reply({ problem: error instanceof ModelError ? error.message : cause });
}
