import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/global-setup.ts',
    // Many tests wait on a child process or a reconnection, not on the processor.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: 4,
    maxConcurrency: 6,
  },
});
