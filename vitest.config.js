import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/setup.ts',
    setupFiles: 'test/support/load-parser.ts',
    testTimeout: 120_000,
    isolate: false,
    // By default Vitest leaves one core free, which is half of a small machine.
    maxWorkers: '100%',
  },
});
