// npx runs "prepare" before it links this checkout. Succeeds if that build can be skipped. It is JavaScript because it runs before the build.
import { existsSync } from 'node:fs';

process.exitCode = process.env.npm_command === 'exec' && existsSync('dist/cli/chunks') ? 0 : 1;
