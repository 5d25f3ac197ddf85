/**
 * Whether git ignores a path. The patterns are matched here, so that they also hold outside a repository and
 * without git. Git is asked only for its configuration and its tracked files. Paths are absolute.
 */
import { readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathWithin, Patterns } from '../../project/patterns.js';
import { fieldsOf, isRepositoryRoot, isSet, repositoryRootOf, tryGit } from './repository.js';

function readPatterns(file: string, folder: string, ignoresCase: boolean): Patterns[] {
  let lines: string[];
  try {
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return [];
    lines = readFileSync(file, 'utf8').split(/\r?\n/);
  } catch {
    // Git goes on without such a file too.
    return [];
  }
  return [new Patterns(folder, lines, ignoresCase)];
}

class Repository {
  readonly ignoresCase: boolean;
  /** Those of `info/exclude`, then those of `core.excludesFile`. */
  readonly patterns: readonly Patterns[];
  private tracked: ReadonlySet<string> | undefined;

  constructor(private readonly root: string) {
    const ask = (...args: string[]): string | undefined => tryGit(root, args)?.toString().replace(/\n$/, '');
    const { XDG_CONFIG_HOME: configHome = '' } = process.env;
    const files = [
      ask('rev-parse', '--git-path', 'info/exclude') ?? '.git/info/exclude',
      ask('config', '--path', 'core.excludesFile') ?? join(configHome || join(homedir(), '.config'), 'git/ignore'),
    ];
    this.ignoresCase = isSet(root, 'core.ignoreCase');
    this.patterns = files.flatMap((file) => readPatterns(resolve(root, file), root, this.ignoresCase));
  }

  /** A folder counts if it holds a tracked file. Names are compared with their accents joined, which macOS may split. */
  tracks(path: string): boolean {
    return (this.tracked ??= this.readIndex()).has(path.normalize());
  }

  private readIndex(): Set<string> {
    const tracked = new Set([this.root.normalize()]);
    for (const name of fieldsOf(tryGit(this.root, ['ls-files', '-z']))) {
      for (let path = join(this.root, name).normalize(); !tracked.has(path); path = dirname(path)) tracked.add(path);
    }
    return tracked;
  }
}

interface Folder {
  readonly repository: Repository | undefined;
  /** Nearest first: the first that speaks decides. */
  readonly patterns: readonly Patterns[];
  /** Nothing within an excluded folder can be taken back. */
  readonly isExcluded: boolean;
}

const OUTSIDE: Folder = { repository: undefined, patterns: [], isExcluded: false };

/** By their roots. The walks of one run share them, so that git is asked once. */
export type Repositories = Map<string, Repository>;

function excludes({ patterns, isExcluded }: Folder, path: string, isFolder: boolean): boolean {
  return (
    isExcluded || (patterns.map((each) => each.verdict(path, isFolder)).find((each) => each !== undefined) ?? false)
  );
}

export class GitIgnores {
  private readonly folders = new Map<string, Folder>();

  /** `top` is the folder that a walk starts from. It is walked even if git ignores it. */
  constructor(
    private readonly top: string,
    private readonly repositories: Repositories,
  ) {}

  isIgnored(path: string, isFolder: boolean): boolean {
    const folder = this.folder(dirname(path));
    return excludes(folder, path, isFolder) && !folder.repository?.tracks(path);
  }

  private folder(path: string): Folder {
    let folder = this.folders.get(path);
    if (!folder) {
      const inherited = this.inherited(path);
      const own = readPatterns(join(path, '.gitignore'), path, inherited.repository?.ignoresCase ?? false);
      folder = { ...inherited, patterns: [...own, ...inherited.patterns] };
      if (path === this.top && folder.isExcluded)
        folder = { ...folder, patterns: folder.patterns.filter((each) => !each.cover(path, true)), isExcluded: false };
      this.folders.set(path, folder);
    }
    return folder;
  }

  /** Patterns count up to the root of the repository; outside one, up to the top of the walk or the current folder. */
  private inherited(path: string): Folder {
    if (isRepositoryRoot(path)) {
      const repository = this.repositories.get(path) ?? new Repository(path);
      this.repositories.set(path, repository);
      return { repository, patterns: repository.patterns, isExcluded: false };
    }
    const isBelow = [this.top, process.cwd()].some((ancestor) => pathWithin(ancestor, path));
    if (!isBelow && repositoryRootOf(path) === undefined) return OUTSIDE;
    const parent = this.folder(dirname(path));
    return { ...parent, isExcluded: excludes(parent, path, true) };
  }
}
