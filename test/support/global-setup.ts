import { spawnSync } from 'node:child_process';

/** The one place where the tests reach the hub, and only while the model is not in the cache. */
export function setup(project) {
  const fetched = spawnSync(process.execPath, ['dist/cli/main.js', 'model'], { encoding: 'utf8' });
  project.provide('modelFolder', /^The model is in (.*)$/m.exec(fetched.stdout)?.[1] ?? '');
  return () => {
    if (fetched.status !== 0) console.log(`The tests of the model, in test/model, were skipped: ${fetched.stderr}`);
    if (spawnSync('redis-server', ['--version']).status !== 0)
      console.log('The Redis tests were skipped: redis-server is not installed.');
  };
}
