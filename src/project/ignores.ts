/** Whether .gitignore files, or the `ignore` of a joli.json, exclude a path. Paths are absolute. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import type { Configuration } from './configuration.js';

interface Rules {
  readonly folder: string;
  readonly patterns: Ignore;
}

function compile(patterns: string | readonly string[]): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns);
}

/** True if ignored, false if let in again by a `!` pattern, undefined if no pattern speaks. */
function verdict({ folder, patterns }: Rules, path: string, isFolder: boolean): boolean | undefined {
  const local = relative(folder, path).split(sep).join('/');
  if (local === '' || local === '..' || local.startsWith('../')) return undefined;
  const { ignored, unignored } = patterns.test(isFolder ? `${local}/` : local);
  return ignored ? true : unignored ? false : undefined;
}

function isInRepository(folder: string): boolean {
  return existsSync(join(folder, '.git')) || (dirname(folder) !== folder && isInRepository(dirname(folder)));
}

export class Ignores {
  private readonly gitRules = new Map<string, readonly Rules[]>();

  constructor(private readonly configuration: Configuration) {}

  /** The kind of file that excludes the path, if any does. `top` is the folder that the walk started from. */
  reason(path: string, isFolder: boolean, top: string): string | undefined {
    const folder = dirname(path);
    // A folder that was named is walked, though a .gitignore above it excludes it.
    const applicable = this.rulesIn(folder, top).filter((rules) => verdict(rules, top, true) !== true);
    const nearestVerdict = applicable.map((rules) => verdict(rules, path, isFolder)).find((each) => each !== undefined);
    if (nearestVerdict) return '.gitignore';
    return this.configuration.isIgnored(path, isFolder) ? 'joli.json' : undefined;
  }

  /** Nearest first, up to the root of the repository; outside one, up to the top of the walk or the current folder. */
  private rulesIn(folder: string, top: string): readonly Rules[] {
    let rules = this.gitRules.get(folder);
    if (rules) return rules;
    const parent = dirname(folder);
    const isBelow = (ancestor: string): boolean => folder !== ancestor && !relative(ancestor, folder).startsWith('..');
    const isRoot =
      parent === folder ||
      existsSync(join(folder, '.git')) ||
      !(isBelow(top) || isBelow(process.cwd()) || isInRepository(parent));
    const file = join(folder, '.gitignore');
    const own = existsSync(file) ? [{ folder, patterns: compile(readFileSync(file, 'utf8')) }] : [];
    this.gitRules.set(folder, (rules = [...own, ...(isRoot ? [] : this.rulesIn(parent, top))]));
    return rules;
  }
}
