/** The commit that the value of `--since` names. */
import { git, GitError, tryGit } from './repository.js';

/** A shallow clone usually has one branch too, so `--unshallow` alone would not bring the other. */
const WHAT_TO_FETCH =
  'the clone is shallow, so run `git fetch --unshallow origin "+refs/heads/*:refs/remotes/origin/*"`, ' +
  'or give actions/checkout `fetch-depth: 0`';

function answer(root: string, ...args: string[]): string | undefined {
  return tryGit(root, args)?.toString().trim();
}

function missing(root: string, what: string): GitError {
  const isShallow = answer(root, 'rev-parse', '--is-shallow-repository') === 'true';
  return new GitError(isShallow ? `${what}; ${WHAT_TO_FETCH}` : what);
}

function commitOf(root: string, ref: string): string {
  const idOf = (name: string): string | undefined =>
    answer(root, 'rev-parse', '--verify', '--quiet', '--end-of-options', name);
  // In two steps, since a ref such as `:/text` would take in a suffix.
  const object = idOf(ref);
  const id = object === undefined || object.startsWith('^') ? undefined : idOf(`${object}^{commit}`);
  if (id === undefined) throw missing(root, `the repository has no commit ${JSON.stringify(ref)}`);
  return id;
}

/** `REF...` is the merge base of REF and HEAD, as for `git diff`. */
export function resolveRef(root: string, ref: string): string {
  // First, so that a missing git or a broken repository is not taken for a bad ref.
  git(root, ['rev-parse', '--git-dir']);
  const [, branch] = /^(?!:\/)(.+)\.\.\.(?:HEAD)?$/.exec(ref) ?? [];
  if (branch === undefined) return commitOf(root, ref);
  const base = answer(root, 'merge-base', commitOf(root, branch), commitOf(root, 'HEAD'));
  if (base === undefined) throw missing(root, `${JSON.stringify(branch)} and HEAD have no commit in common`);
  return base;
}
