// Joins the executable's compiled modules into a few files. Loading a hundred of them took longer than answering.
import { rmSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { build } from 'rolldown';

const FOLDER = 'dist/cli';
const CHUNKS = 'chunks';

rmSync(`${FOLDER}/${CHUNKS}`, { recursive: true, force: true });
await build({
  input: `${FOLDER}/main.js`,
  platform: 'node',
  external: (id) => !id.startsWith('.') && !isAbsolute(id),
  output: {
    dir: FOLDER,
    format: 'esm',
    comments: false,

    chunkFileNames: `${CHUNKS}/[name].js`,
  },
});
