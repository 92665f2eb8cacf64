import { spawnSync } from 'node:child_process';

export function teardown() {
  if (spawnSync('redis-server', ['--version']).status !== 0) {
    console.log('The Redis tests were skipped: redis-server is not installed.');
  }
}
