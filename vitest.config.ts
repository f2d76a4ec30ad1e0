import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // No test measures time, so these only catch a hang, also on a slow and busy machine.
    testTimeout: 120_000,
    hookTimeout: 180_000,
  },
});
