/** A git work tree, and the git command run in it. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { causeOf } from '../../project/errors.js';
import { nearestFolderWith } from '../../project/local-project.js';
import { findGit } from './find-git.js';

/** Its message is the cause. */
export class GitError extends Error {}

/** A hook inherits these, and they would turn git away from the repository at hand. */
const REDIRECTIONS = ['GIT_DIR', 'GIT_WORK_TREE', 'GIT_INDEX_FILE', 'GIT_COMMON_DIR'];

export function isRepositoryRoot(folder: string): boolean {
  return existsSync(join(folder, '.git'));
}

export function repositoryRootOf(folder: string): string | undefined {
  return nearestFolderWith('.git', folder);
}

export function git(root: string, args: readonly string[], input = ''): Buffer {
  const program = findGit();
  if (program === undefined) throw new GitError('git is not installed');
  const inherited = Object.entries(process.env).filter(([name]) => !REDIRECTIONS.includes(name));
  // Reading the index would otherwise start whatever program the repository names as its monitor.
  const { error, status, stdout, stderr } = spawnSync(program, ['-c', 'core.fsmonitor=', ...args], {
    cwd: root,
    env: { ...Object.fromEntries(inherited), GIT_CEILING_DIRECTORIES: dirname(root) },
    input,
    maxBuffer: Infinity,
  });
  if (status === 0) return stdout;
  if (error) throw new GitError(`git: ${causeOf(error)}`);
  throw new GitError(
    stderr
      .toString()
      .replace(/^fatal: /, '')
      .split('\n')[0],
  );
}

/** The output of a command that was given `-z`. */
export function fieldsOf(output: Buffer | undefined): string[] {
  return output?.toString().split('\0').slice(0, -1) ?? [];
}

/** Undefined if git is missing or has no answer. */
export function tryGit(root: string, args: readonly string[]): Buffer | undefined {
  try {
    return git(root, args);
  } catch (error) {
    if (error instanceof GitError) return undefined;
    throw error;
  }
}

/** Whether a key of git's configuration is true. */
export function isSet(root: string, key: string): boolean {
  return tryGit(root, ['config', '--bool', key])?.toString().trim() === 'true';
}
