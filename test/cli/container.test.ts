import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { folderWith } from '../support/fixtures.js';

const dockerfile = readFileSync('Dockerfile', 'utf8');
const instruction = (pattern) => JSON.parse(pattern.exec(dockerfile)[1]);
const run = (program, args, env) => execFileSync(program, args, { env, encoding: 'utf8' }).trim();

it.each([
  ['', '3000'],
  ['8080', '8080'],
])('with PORT=%s the container serves and checks port %s', (PORT, expected) => {
  const folder = folderWith({ delphi: '#!/bin/sh\necho "$PORT" "$#" "$@"' });
  chmodSync(join(folder, 'delphi'), 0o755);
  const [program, ...args] = instruction(/^ENTRYPOINT (.*)/m);
  const env = { PORT, PATH: `${folder}:${process.env.PATH}` };
  expect(run(program, [...args, 'ask', 'Is it on?'], env)).toBe(`${expected} 2 ask Is it on?`);

  const check = instruction(/^ +CMD (.*)/m).at(-1);
  const printingFetch = 'globalThis.fetch = async (url) => (console.log(url), { ok: true });';
  expect(run(process.execPath, ['-e', printingFetch + check], env)).toBe(`http://127.0.0.1:${expected}/healthz`);
});

it.each(['delphi', 'replica'])('the service %s publishes its port beyond loopback only when asked', (service) => {
  const { ports } = parse(readFileSync('compose.yaml', 'utf8'), { merge: true }).services[service];
  // Compose reads these defaults as the shell does.
  const published = (env) => run('/bin/sh', ['-c', `echo "${ports.join()}"`], env);
  expect(published({ PORT: '' })).toBe('127.0.0.1::3000');
  expect(published({ PUBLISH_PORT: '80', PORT: '8080' })).toBe('80:8080');
});
