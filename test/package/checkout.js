import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { execute, isFullRun } from '../support/process.js';

/** Installing takes packages from the registry or npm's cache, and the list of files from git. */
export const canInstall = isFullRun && existsSync('.git');

export const SLOW = 600_000;

/** Copies the working tree as a clone would have it: nothing is installed or built. */
export function copyCheckout(folder) {
  const files = execute('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']).stdout.split('\0');
  for (const file of files.filter((name) => name && existsSync(name))) cpSync(file, join(folder, file));
}
