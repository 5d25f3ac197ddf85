/** `--since`: how each file of a run stands to a commit. */
import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, basename, resolve } from 'node:path';
import { UserError } from '../../project/errors.js';
import { pathWithin } from '../../project/patterns.js';
import { STDIN, type Command } from '../arguments/command.js';
import type { FoundFile } from '../files/found.js';
import { Commit, type Filtered } from './commit.js';
import { GitError, repositoryRootOf } from './repository.js';

/** What the commit has of a file that may have changed. A submodule's file is elsewhere: the ref means nothing there. */
export type Past = Uint8Array | 'unchanged' | 'new' | 'elsewhere';

/** The file that standard input stands for need not exist. */
function realPath(path: string): string {
  return existsSync(path) || dirname(path) === path
    ? realpathSync.native(path)
    : join(realPath(dirname(path)), basename(path));
}

function pastsIn(
  commit: Commit,
  files: readonly FoundFile[],
  located: (path: string) => string,
): [FoundFile, Past | Filtered][] {
  const named = files.flatMap((file) => {
    const path = located(file.path);
    const local = repositoryRootOf(path) === commit.root ? pathWithin(commit.root, path) : undefined;
    if (local === undefined) return [];
    const name = commit.nameOf(local);
    return [{ file, name, isUnchanged: file.path !== STDIN && commit.isUnchanged(name) }];
  });
  const contents = commit.contents(named.filter(({ isUnchanged }) => !isUnchanged).map(({ name }) => name));
  return named.map(({ file, name, isUnchanged }) => [file, isUnchanged ? 'unchanged' : (contents.get(name) ?? 'new')]);
}

/** The ref is looked up in the repository of each named path, before any file is touched. */
export function pastsOf(
  ref: string,
  files: readonly FoundFile[],
  { paths, stdinFilepath }: Command,
): (file: FoundFile) => Past | Filtered {
  const located = (path: string): string => realPath(resolve(path === STDIN ? (stdinFilepath ?? '.') : path));
  const roots = paths.map((path) => {
    const root = repositoryRootOf(located(path));
    if (root === undefined) throw new UserError(`--since: ${located(path)} is not in a git repository`);
    return root;
  });
  try {
    const pasts = new Map([...new Set(roots)].flatMap((root) => pastsIn(new Commit(root, ref), files, located)));
    return (file) => pasts.get(file) ?? 'elsewhere';
  } catch (error) {
    throw error instanceof GitError ? new UserError(`--since: ${error.message}`) : error;
  }
}
