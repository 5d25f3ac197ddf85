import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { bundledSources } from './test/support/bundled-sources.js';

const SCRIPTS = readdirSync('test', { recursive: true })
  .filter((name) => name.endsWith('.js') && !name.includes('node_modules'))
  .map((name) => `test/${name.replaceAll('\\', '/')}`);
const TESTS = SCRIPTS.filter((file) => file.endsWith('.test.js'));

/** Whether a file mocks a module, or sets up Tree-sitter's runtime, which can be done only once in a process. */
const needsOwnProcess = (file) => /vi\.mock\(|Parser\.init\(/.test(readFileSync(file, 'utf8'));

// Generous, because some tests start processes. No test asserts a time.
const TIMEOUTS = { testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    maxWorkers: availableParallelism(),
    projects: [
      // Test files share a process, so that joli is loaded and optimised once.
      {
        plugins: [bundledSources(SCRIPTS)],
        test: { ...TIMEOUTS, name: 'shared', include: TESTS.filter((file) => !needsOwnProcess(file)), isolate: false },
      },
      { test: { ...TIMEOUTS, name: 'isolated', include: TESTS.filter(needsOwnProcess) } },
    ],
  },
});
