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

/** A pattern in which each special character has a backslash before it. */
const LITERAL = /^(?![#!\s])(?:[^*?[\\]|\\[^\w/])+(?<!(?<!\\)\s)$/;

/** Patterns without wildcards. Each is looked up, where the library would try every pattern on every path. */
class Literals {
  /** As `/src/a.pl` for a path from the folder, and `a.pl` for a name at any depth. A final slash asks for a folder. */
  private readonly keys: ReadonlySet<string>;

  constructor(patterns: readonly string[]) {
    const unescaped = patterns.map((pattern) => pattern.replace(/\\(.)/g, '$1'));
    this.keys = new Set(unescaped.map((text) => (/^[^/]+\/./.test(text) ? `/${text}` : text)));
  }

  cover(local: string, isFolder: boolean): boolean {
    const names = local.split('/');
    let path = '';
    return names.some((name, depth) => {
      path += `/${name}`;
      const mayEndInSlash = isFolder || depth < names.length - 1;
      return [name, path].some((key) => this.keys.has(key) || (mayEndInSlash && this.keys.has(`${key}/`)));
    });
  }
}

export class Patterns {
  private readonly patterns: readonly string[];
  /** By the number of leading folders that they take no notice of. */
  private readonly matchers = new Map<number, Ignore>();
  private sorted: readonly [literals: Literals, others: Ignore | undefined] | undefined;

  constructor(
    readonly folder: string,
    patterns: readonly string[],
    private readonly ignoresCase = false,
  ) {
    // macOS may list `é` as a letter and an accent, so patterns and paths are compared in their composed form.
    this.patterns = patterns.map((pattern) => pattern.normalize());
  }

  /** Whether they match the path or a folder that holds it. Outside their folder, only patterns such as `*.lgt` can. */
  cover(path: string, isFolder = false): boolean {
    if (this.patterns.length === 0) return false;
    const local = (pathWithin(this.folder, path) ?? `\0/${basename(path)}`).normalize();
    if (local === '') return false;
    const [literals, others] = (this.sorted ??= this.sort());
    return literals.cover(local, isFolder) || (others?.ignores(isFolder ? `${local}/` : local) ?? false);
  }

  /** On the path itself, whatever they say of its folders: true if matched, false if a `!` pattern takes it back. */
  verdict(path: string, isFolder: boolean): boolean | undefined {
    const local = pathWithin(this.folder, path)?.normalize();
    if (!local) return undefined;
    const { ignored, unignored } = this.matcher(local.split('/').length - 1).test(isFolder ? `${local}/` : local);
    return ignored ? true : unignored ? false : undefined;
  }

  /** A literal can be taken out of the order only if no later `!` pattern may take back what it matched. */
  private sort(): [Literals, Ignore | undefined] {
    const lastNegation = this.patterns.findLastIndex((pattern) => pattern.startsWith('!'));
    const isLiteral = (pattern: string, index: number): boolean =>
      !this.ignoresCase && index > lastNegation && LITERAL.test(pattern);
    const others = this.patterns.filter((pattern, index) => !isLiteral(pattern, index));
    return [new Literals(this.patterns.filter(isLiteral)), others.length > 0 ? this.compile(others) : undefined];
  }

  private compile(patterns: readonly string[]): Ignore {
    return ignore({ ignorecase: this.ignoresCase, allowRelativePaths: true }).add(patterns);
  }

  private matcher(depth: number): Ignore {
    let matcher = this.matchers.get(depth);
    if (!matcher) {
      // The library lets a matched folder decide for all within it, unless a later pattern takes the folder back.
      const folders = Array.from({ length: depth }, (_, level) => `!/${'*/'.repeat(level + 1)}`);
      matcher = this.compile([...this.patterns, ...folders]);
      this.matchers.set(depth, matcher);
    }
    return matcher;
  }
}
