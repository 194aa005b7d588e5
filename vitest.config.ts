import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // The default leaves a core free, which on two cores nearly doubles the time.
    maxWorkers: Math.min(availableParallelism(), 8),
  },
});
