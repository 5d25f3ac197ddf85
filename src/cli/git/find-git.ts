/** Finds git on PATH. Windows would look in the current folder first, and run a `git.exe` that a repository holds. */
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';

/** Where the system looks when there is no PATH. */
const DEFAULT_PATH = '/usr/bin:/bin';

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** A relative entry is passed over, since it too would be a folder of the repository. */
export function findGit(): string | undefined {
  const name = process.platform === 'win32' ? 'git.exe' : 'git';
  return (process.env.PATH ?? DEFAULT_PATH)
    .split(delimiter)
    .map((folder) => join(folder.replace(/^"(.*)"$/, '$1'), name))
    .find((path) => isAbsolute(path) && isProgram(path));
}
