// Copies the three files of ONNX Runtime that the model needs. The whole package is ten times their size.
import { copyFileSync, mkdirSync } from 'node:fs';

const FILES = ['ort.wasm.min.mjs', 'ort-wasm-simd-threaded.mjs', 'ort-wasm-simd-threaded.wasm'];

mkdirSync('dist/runtime', { recursive: true });
for (const file of FILES) copyFileSync(`node_modules/onnxruntime-web/dist/${file}`, `dist/runtime/${file}`);
