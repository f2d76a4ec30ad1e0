import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // The default leaves a core idle, which on two cores is half.
    maxWorkers: Math.min(availableParallelism(), 6),
    // No test measures time, so these only catch a hang, also on a slow and busy machine.
    expect: { poll: { timeout: 30_000 } },
    testTimeout: 240_000,
    hookTimeout: 180_000,
  },
});
