import { expect, it } from 'vitest';
import { SlackServer } from '../servers/slack.js';
import { delphi, folderWith, startServer } from '../support/fixtures.js';

const AT_A_TERMINAL = 'process.stderr.isTTY = true;';
const TELL_IF_LOADED = `process.on('exit', () =>
  console.log(Object.keys(require.cache).some((path) => path.includes('pino-pretty'))));`;

/** A revoked token makes the bot log a few lines and stop. */
async function briefRun(preload) {
  const server = await startServer(SlackServer, { isRevoked: true });
  const folder = folderWith({ 'preload.cjs': preload + TELL_IF_LOADED });
  const env = { ...server.env(), NODE_OPTIONS: '--require ./preload.cjs', NO_COLOR: '1' };
  const { stdout, stderr } = await delphi(['start'], { folder, env });
  return { lines: stderr.trimEnd().split('\n'), isPrettyLoaded: JSON.parse(stdout) };
}

it('logs readable lines at a terminal', async () => {
  const { lines } = await briefRun(AT_A_TERMINAL);
  expect(lines[0]).toMatch(/^\[\d\d:\d\d:\d\d\] INFO: Starting\./);
  expect(lines.join('\n')).toMatch(/ERROR: Slack refused SLACK_BOT_TOKEN/);
  expect(lines.at(-1)).toMatch(/INFO: Stopped\./);
});

it('logs JSON elsewhere, without loading the formatter', async () => {
  const { lines, isPrettyLoaded } = await briefRun('');
  expect(lines.map((line) => JSON.parse(line).msg)).toContain('Stopped.');
  expect(isPrettyLoaded).toBe(false);
});
