import { defineConfig } from 'vitest/config';

// Checks against real files and another renderer, which are not part of the repository.
export default defineConfig({
  test: {
    include: ['test/corpus/**/*.test.ts'],
    globalSetup: ['scripts/build-kernel.js'],
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
