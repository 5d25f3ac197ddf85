/** Patterns as in .gitignore, relative to a folder. Paths are absolute. */
import { basename, isAbsolute, relative, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';

/** The path from a folder, with forward slashes, or undefined if it lies outside. The folder itself is ''. */
export function pathWithin(folder: string, path: string): string | undefined {
  // A walk asks this of each file, and `relative` is slow.
  const local = (path.startsWith(folder + sep) ? path.slice(folder.length + 1) : relative(folder, path)).replaceAll(
    sep,
    '/',
  );
  return local === '..' || local.startsWith('../') || isAbsolute(local) ? undefined : local;
}

export class Patterns {
  /** By the number of leading folders that they take no notice of. */
  private readonly matchers = new Map<number, Ignore>();

  constructor(
    readonly folder: string,
    private readonly patterns: readonly string[],
    private readonly ignoresCase = false,
  ) {}

  /** Whether they match the path or a folder that holds it. Outside their folder, only patterns such as `*.lgt` can. */
  cover(path: string, isFolder = false): boolean {
    if (this.patterns.length === 0) return false;
    const local = pathWithin(this.folder, path) ?? `\0/${basename(path)}`;
    return local !== '' && this.matcher(0).ignores(isFolder ? `${local}/` : local);
  }

  /** On the path itself, whatever they say of its folders: true if matched, false if a `!` pattern takes it back. */
  verdict(path: string, isFolder: boolean): boolean | undefined {
    const local = pathWithin(this.folder, path);
    if (!local) return undefined;
    const { ignored, unignored } = this.matcher(local.split('/').length - 1).test(isFolder ? `${local}/` : local);
    return ignored ? true : unignored ? false : undefined;
  }

  private matcher(depth: number): Ignore {
    let matcher = this.matchers.get(depth);
    if (!matcher) {
      // The library lets a matched folder decide for all within it, unless a later pattern takes the folder back.
      const folders = Array.from({ length: depth }, (_, level) => `!/${'*/'.repeat(level + 1)}`);
      matcher = ignore({ ignorecase: this.ignoresCase, allowRelativePaths: true }).add([...this.patterns, ...folders]);
      this.matchers.set(depth, matcher);
    }
    return matcher;
  }
}
