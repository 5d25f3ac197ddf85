/** Turns the paths of the command line into files to format. */
import { realpathSync, statSync } from 'node:fs';
import type { Configuration } from '../../project/configuration.js';
import { STDIN } from '../arguments/command.js';
import { failedAt, type Found } from './found.js';
import type { examine, Walker } from './walk.js';

export interface Search {
  readonly paths: readonly string[];
  /** Whether named paths are checked as a walk would check them. */
  readonly filter?: boolean | undefined;
  /** In place of the walk's own look at each file. */
  readonly look?: typeof examine;
}

/** A file that two paths lead to is formatted once. */
function withoutRepeats(found: readonly Found[]): Found[] {
  const files = new Set(found.flatMap((each) => (each.is === 'file' ? each.real : [])));
  const seen = new Set<string>();
  return found.filter((each) => {
    if (!('real' in each)) return true;
    if (seen.has(each.real) || (each.is === 'passed over' && files.has(each.real))) return false;
    return seen.add(each.real);
  });
}

export async function findFiles(
  { paths, filter = false, look }: Search,
  configuration: Configuration,
): Promise<Found[]> {
  let walker: Walker | undefined;
  const find = async (path: string): Promise<Found[]> => {
    if (path === STDIN) return [{ is: 'file', path, real: path, size: 0 }];
    const stats = statSync(path);
    if (!stats.isDirectory() && !filter)
      return [{ is: 'file', path, real: stats.isFile() ? realpathSync.native(path) : path, size: stats.size }];
    walker ??= new (await import('./walk.js')).Walker(configuration, look);
    return filter ? walker.filter(path, stats.isDirectory()) : walker.walk(path);
  };
  const found: Found[][] = [];
  for (const path of new Set(paths)) found.push(await find(path).catch((error: unknown) => [failedAt(path, error)]));
  return withoutRepeats(found.flat());
}
