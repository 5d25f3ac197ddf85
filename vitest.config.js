import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Generous, because many tests start processes. No test asserts a time.
  test: { include: ['test/**/*.test.js'], testTimeout: 120_000, hookTimeout: 120_000 },
});
