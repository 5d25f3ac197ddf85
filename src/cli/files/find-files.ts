/** Turns the paths of the command line into files to format. */
import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import type { Configuration } from '../../project/configuration.js';
import { causeOf, UserError } from '../../project/errors.js';
import { EXTENSIONS } from '../../project/local-imports.js';
import { STDIN, type Command } from '../arguments/command.js';
import { foreignKind } from './foreign.js';
import type { Ignores } from '../../project/ignores.js';

export type Found =
  | { readonly is: 'file'; readonly path: string; readonly size: number }
  | { readonly is: 'skipped' | 'error'; readonly message: string };

const NEVER_WALKED = new Set(['.git', '.hg', '.svn', 'node_modules']);

class Finder {
  readonly found: Found[] = [];
  private readonly seen = new Set<string>();
  private ignores: Ignores | undefined;

  constructor(private readonly configuration: Configuration) {}

  async named(path: string, filters: boolean): Promise<void> {
    try {
      const stats = statSync(path);
      if (stats.isDirectory() || filters)
        this.ignores ??= new (await import('../../project/ignores.js')).Ignores(this.configuration);
      if (stats.isDirectory()) this.walk(path, resolve(path));
      else if (filters) this.candidate(path, process.cwd());
      else if (stats.isFile()) this.add(path, stats.size);
      else this.found.push({ is: 'file', path, size: 0 });
    } catch (error) {
      this.fail(path, error);
    }
  }

  private fail(path: string, error: unknown): void {
    this.found.push({
      is: 'error',
      message: error instanceof UserError ? error.message : `${path}: ${causeOf(error)}`,
    });
  }

  private skip(path: string, why: string): void {
    this.found.push({ is: 'skipped', message: `${path}: skipped, ${why}` });
  }

  /** A file that two paths lead to is formatted once. */
  private add(path: string, size: number): void {
    const real = realpathSync.native(path);
    if (this.seen.has(real)) return;
    this.seen.add(real);
    this.found.push({ is: 'file', path, size });
  }

  private isIgnored(path: string, isFolder: boolean, top: string): boolean {
    const reason = this.ignores?.reason(resolve(path), isFolder, top);
    if (reason) this.skip(path, `ignored by ${reason}`);
    return reason !== undefined;
  }

  private candidate(path: string, top: string): void {
    if (this.isIgnored(path, false, top)) return;
    const stats = statSync(path, { throwIfNoEntry: false });
    const kind = !stats ? 'a broken link' : stats.isFile() ? foreignKind(path) : 'not a regular file';
    if (kind) this.skip(path, kind);
    else this.add(path, stats?.size ?? 0);
  }

  /** Links to folders are not followed, as in git: they could loop, or lead out of the tree. */
  private entry(entry: Dirent, path: string, top: string): void {
    if (entry.isDirectory()) {
      if (!NEVER_WALKED.has(entry.name) && !this.isIgnored(path, true, top)) this.walk(path, top);
    } else if (EXTENSIONS.includes(extname(entry.name).toLowerCase())) {
      this.candidate(path, top);
    }
  }

  private walk(folder: string, top: string): void {
    for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = join(folder, entry.name);
      try {
        this.entry(entry, path, top);
      } catch (error) {
        this.fail(path, error);
      }
    }
  }
}

export async function findFiles({ paths, filter = false }: Command, configuration: Configuration): Promise<Found[]> {
  const finder = new Finder(configuration);
  for (const path of new Set(paths)) {
    if (path === STDIN) finder.found.push({ is: 'file', path, size: 0 });
    else await finder.named(path, filter);
  }
  return finder.found;
}
