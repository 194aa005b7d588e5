import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** These leave their process as they found it, so they can share one and its compiled code. */
const SHARING =
  'test/{cohort,curved,estimation,files,formula,layout,models,numerics,regions,signals,spaces,statistics,study,values}/**/*.test.ts';

export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // The default leaves a core free, which on two cores nearly doubles the time.
    maxWorkers: Math.min(availableParallelism(), 8),
    projects: [
      {
        extends: true,
        test: { name: 'apart', include: ['test/**/*.test.ts'], exclude: [SHARING] },
      },
      { extends: true, test: { name: 'sharing', include: [SHARING], isolate: false } },
    ],
  },
});
