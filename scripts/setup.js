// Installs and builds whatever is missing or out of date. It prints to standard error only.
// With --prepare, as npm runs it, it always builds.
import { execSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const run = (command) => execSync(command, { stdio: ['ignore', 2, 2] });

const isPreparing = process.argv.includes('--prepare');

// npm prepares right after it installs, but for a global install from git it has left out the tools of the build.
const needsInstall = isPreparing
  ? modified('node_modules/esbuild') === 0
  : modified('node_modules/.package-lock.json') < modified('package-lock.json');
if (needsInstall) run('npm ci --include=dev --ignore-scripts --global=false --dry-run=false');

const sources = ['src', 'queries', 'scripts'].flatMap((folder) =>
  readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
);
if (isPreparing || sources.some((path) => modified(path) > modified('dist/types/index.d.ts')))
  run('node scripts/build.js --types');
