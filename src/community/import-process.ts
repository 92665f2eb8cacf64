// Run as a child process: reads one upload from standard input, and writes the import or its refusal as JSON.

import { buffer } from 'node:stream/consumers';
import { deserialize } from 'node:v8';
import { readUpload } from './import.js';
import { Refusal } from './settings.js';

const { upload, name } = deserialize(await buffer(process.stdin));
try {
  process.stdout.write(JSON.stringify({ imported: readUpload(upload, name) }));
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  process.stdout.write(JSON.stringify({ refusal: error.message }));
}
