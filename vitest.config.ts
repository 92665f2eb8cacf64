import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/global-setup.ts',
    // Many tests wait on a child process or a reconnection, not on the processor.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: 4,
    // Files share a worker's modules, which spares loading the lexicon and the packs for each.
    isolate: false,
    maxConcurrency: 6,
  },
});
