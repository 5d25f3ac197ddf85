/** Finds a project's Prolog, and tells its own code from what it has taken from others. */
import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { CONFIG_NAME } from '../../project/config-file.js';
import type { Configuration } from '../../project/configuration.js';
import { UserError } from '../../project/errors.js';
import { isMarkdown } from '../../project/extensions.js';
import { pathWithin } from '../../project/patterns.js';
import { findFiles } from '../files/find-files.js';
import { examine } from '../files/walk.js';

const VENDORED = /^[._]?(?:vendor(?:ed)?|(?:third|3rd)[-_]?party|externals?|deps|site-packages)$/i;

export interface Source {
  /** From the folder of joli.json, with forward slashes. */
  readonly path: string;
  readonly absolute: string;
}

/** By their names: no file has been opened yet. */
export interface Sources {
  readonly all: readonly Source[];
  readonly own: readonly Source[];
  /** The folders of the rest, but for those that have a joli.json to themselves. */
  readonly vendored: readonly string[];
  /** Messages about the folders and files that could not be looked into. */
  readonly failures: readonly string[];
}

type Owner = 'vendor' | 'own configuration' | undefined;

function ownerOf(folder: string): Owner {
  if (existsSync(join(folder, CONFIG_NAME))) return 'own configuration';
  return VENDORED.test(basename(folder)) || existsSync(join(folder, '.git')) ? 'vendor' : undefined;
}

/** Undefined if it is not Prolog. Throws if it cannot be read. */
export function sizeIfProlog({ absolute }: Source): number | undefined {
  const found = examine(absolute, 'file');
  return 'size' in found ? found.size : undefined;
}

export async function findSources(paths: readonly string[], configuration: Configuration): Promise<Sources> {
  const found = await findFiles(
    { paths, look: (path, is) => ({ is, path, real: resolve(path), size: 0 }) },
    configuration,
  );
  const failures = found.flatMap((each) => (each.is === 'error' || each.is === 'warning' ? each.message : []));
  // A path that the user named must be there. One that a walk cannot read only teaches nothing.
  const fatal = failures.find((message) => paths.some((path) => message.startsWith(`${path}: `)));
  if (fatal !== undefined) throw new UserError(fatal);
  const root = process.cwd();
  const all = found
    .flatMap((each) => ('path' in each && !isMarkdown(each.path) ? each : []))
    .map(({ path, real }) => ({ path: pathWithin(root, resolve(path)) ?? basename(path), absolute: real }));

  const owners = new Map<string, Owner>();
  const isOwn = ({ path }: Source): boolean =>
    [...path.matchAll(/\//g)].every(({ index }) => {
      const folder = path.slice(0, index + 1);
      if (!owners.has(folder)) owners.set(folder, ownerOf(folder));
      return owners.get(folder) === undefined;
    });
  const own = all.filter(isOwn);
  return { all, own, failures, vendored: [...owners].flatMap(([folder, owner]) => (owner === 'vendor' ? folder : [])) };
}
