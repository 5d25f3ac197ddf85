/** Walks folders, and holds the paths of `--filter` to the same rules. */
import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { dialectOfPath } from '../../dialects/dialects.js';
import { DEFAULTS } from '../../format/options.js';
import type { Configuration } from '../../project/configuration.js';
import { hasCommonExtension, hasPrologExtension, isMarkdown } from '../../project/extensions.js';
import { pathWithin } from '../../project/patterns.js';
import { GitIgnores, type Repositories } from '../git/git-ignores.js';
import { foreignKind } from './foreign.js';
import { failedAt, hasUnusableName, NOT_UTF8, skipped, unsuitable, type Found } from './found.js';

const NEVER_WALKED = new Set(['.git', '.hg', '.svn', 'node_modules']);

/** Whether a walk wants a file for its name. Naming the default dialect takes in nothing more than naming none. */
export function isWalked(path: string, configuration: Configuration): boolean {
  if (hasCommonExtension(path) || configuration.isIncluded(path)) return true;
  const dialect = dialectOfPath(path);
  return (
    dialect !== undefined && dialect !== DEFAULTS.dialect && dialect === configuration.stated(path).settings.dialect
  );
}

/** Looks at a file whose name is right. */
export function examine(path: string, is: 'file' | 'passed over'): Found {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) return skipped(path, stats ? 'not a regular file' : 'a broken link');
  const kind = isMarkdown(path) ? undefined : foreignKind(path);
  return kind ? skipped(path, kind) : { is, path, real: realpathSync.native(path), size: stats.size };
}

/** The nearest folder that holds both the current folder and the path. */
function commonFolder(path: string, folder = process.cwd()): string {
  return pathWithin(folder, path) !== undefined || dirname(folder) === folder
    ? folder
    : commonFolder(path, dirname(folder));
}

export class Walker {
  private readonly gitIgnores = new Map<string, GitIgnores>();
  private readonly repositories: Repositories = new Map();

  /** A caller that will read few of the files can put off the look into them. */
  constructor(
    private readonly configuration: Configuration,
    private readonly look = examine,
  ) {}

  walk(folder: string, top = resolve(folder)): Found[] {
    const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    return entries.flatMap((entry) => {
      const path = join(folder, entry.name);
      try {
        return this.entry(entry, path, top);
      } catch (error) {
        // A file that was not asked for is no reason to fail.
        return entry.isDirectory() || this.mayBeWanted(path) ? [failedAt(path, error)] : [];
      }
    });
  }

  /** A named path, unless a walk of the current folder would skip it or a folder on the way. */
  filter(path: string, isFolder: boolean): Found[] {
    const absolute = resolve(path);
    const top = commonFolder(absolute);
    let step = top;
    for (const name of pathWithin(top, absolute)?.split('/').filter(Boolean) ?? []) {
      step = join(step, name);
      const why = NEVER_WALKED.has(name) ? `within ${name}` : this.whyIgnored(step, isFolder || step !== absolute, top);
      if (why) return [skipped(path, why)];
    }
    if (isFolder) return this.walk(path, top);
    if (hasPrologExtension(path) || this.configuration.isIncluded(absolute)) return [this.look(path, 'file')];
    return [skipped(path, 'not a Prolog extension')];
  }

  /** Links to folders are not followed, as in git: they could loop, or lead out of the tree. */
  private entry(entry: Dirent, path: string, top: string): Found[] {
    const isFolder = entry.isDirectory();
    const isWanted = isFolder ? !NEVER_WALKED.has(entry.name) : isWalked(resolve(path), this.configuration);
    if (!isWanted && (isFolder || !hasPrologExtension(path))) return [];
    const why = this.whyIgnored(resolve(path), isFolder, top);
    if (isWanted && !why && hasUnusableName(path)) return [unsuitable(path, NOT_UTF8)];
    if (isWanted) return why ? [skipped(path, why)] : isFolder ? this.walk(path, top) : [this.look(path, 'file')];
    return why ? [] : [this.look(path, 'passed over')].filter(({ is }) => is !== 'skipped');
  }

  /** Under a broken joli.json, any Prolog file may be. */
  private mayBeWanted(file: string): boolean {
    try {
      return isWalked(resolve(file), this.configuration);
    } catch {
      return hasPrologExtension(file);
    }
  }

  private whyIgnored(path: string, isFolder: boolean, top: string): string | undefined {
    const gitIgnores = this.gitIgnores.get(top) ?? new GitIgnores(top, this.repositories);
    this.gitIgnores.set(top, gitIgnores);
    if (gitIgnores.isIgnored(path, isFolder)) return 'ignored by git';
    return this.configuration.isIgnored(path, isFolder) ? 'ignored by joli.json' : undefined;
  }
}
