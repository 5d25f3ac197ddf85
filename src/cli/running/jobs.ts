/** Makes a task of each file that a run finds, and settles those that need no formatting. */
import { resolve } from 'node:path';
import { NO_SETTINGS, Configuration } from '../../project/configuration.js';
import { UserError } from '../../project/errors.js';
import { checkSize, withFileNamed } from '../../project/text-file.js';
import { MAX_FILE_BYTES } from '../../syntax/limits.js';
import { STDIN, type Command } from '../arguments/command.js';
import type { Cache } from '../files/cache.js';
import { findFiles } from '../files/find-files.js';
import { skipped, unsuitable, type FoundFile } from '../files/found.js';
import type { Past } from '../git/since.js';
import type { Reporter } from '../reporting/reporter.js';
import { readStdin } from '../reporting/streams.js';
import type { TaskRegion } from './regions.js';
import { failure, untouched, type Outcome, type Task } from './task.js';

export interface Job {
  readonly task: Task;
  /** Known without formatting, as for a bad configuration or a hit in the cache. */
  readonly known?: Outcome | undefined;
}

/** A CI job that forgot its path would otherwise pass, having checked nothing. */
async function inputOf({ action, isPathImplied, stdinFilepath, report }: Command): Promise<Buffer> {
  const bytes = await readStdin(MAX_FILE_BYTES);
  if (bytes.length === 0 && isPathImplied && stdinFilepath === undefined && (action === 'check' || action === 'diff')) {
    const example = `joli --${report ? `report ${report}` : action} .`;
    throw new UserError(`nothing to check: there is no path, and standard input is empty; try \`${example}\``);
  }
  return bytes;
}

function regionOf({ region }: Command, past: Past): TaskRegion {
  if (past === 'unchanged') return { kind: 'lines', lines: [] };
  return typeof past === 'string' ? region : { kind: 'since', committed: past };
}

async function jobFor(
  { path, size }: FoundFile,
  past: Past,
  command: Command,
  configuration: Configuration,
  cache: Cache | undefined,
): Promise<Job> {
  const { action, tolerant = false, stdinFilepath } = command;
  const bytes = path === STDIN ? await inputOf(command) : undefined;
  const region = regionOf(command, past);
  const isEditing = action === 'write' || action === 'check' || action === 'diff';
  const bare: Task = {
    ...NO_SETTINGS,
    name: bytes ? (stdinFilepath ?? '<stdin>') : path,
    path: resolve(bytes ? (stdinFilepath ?? 'stdin.pl') : path),
    bytes,
    size: bytes?.length ?? size,
    action,
    region,
    tolerant,
    isFromEditor: bytes !== undefined && stdinFilepath !== undefined,
    locatesChanges: command.report !== undefined,
    caches: cache !== undefined && !bytes && region.kind === 'whole' && (isEditing || action === 'print'),
  };
  try {
    const isIgnored = bytes && stdinFilepath !== undefined && configuration.isIgnored(bare.path);
    if ((isIgnored || past === 'unchanged') && isEditing) return { task: bare, known: untouched(action, bytes) };
    if (isIgnored && action === 'print') return { task: bare, known: untouched(action, bytes) };
    if (bytes) checkSize(bytes.length);
    const task = { ...bare, ...(await configuration.forFile(bare.path)) };
    return { task, known: task.caches ? cache?.lookUp(task) : undefined };
  } catch (error) {
    const named = withFileNamed(error, bare.name, undefined);
    if (!(named instanceof UserError)) throw error;
    return { task: bare, known: failure(named.message, action, bytes) };
  }
}

export async function planJobs(command: Command, reporter: Reporter, cache: Cache | undefined): Promise<Job[]> {
  const configuration = new Configuration(command.overrides);
  const files: FoundFile[] = [];
  const checkVersions = (): void => {
    // A filter must still print its input, so there the error stays that of its one job.
    if (!command.paths.includes(STDIN)) configuration.checkVersions();
  };
  const all = await findFiles(command, configuration);
  checkVersions();
  for (const found of all) {
    if (found.is === 'file') files.push(found);
    else reporter.notTaken(found);
  }
  const pastOf =
    command.since === undefined ? undefined : (await import('../git/since.js')).pastsOf(command.since, files, command);
  const jobs: Job[] = [];
  for (const file of files) {
    let past = pastOf?.(file) ?? 'new';
    if (past instanceof Object && 'filterName' in past) {
      const why = `--since would have to run git's filter "${past.filterName}" to compare it`;
      reporter.notTaken(unsuitable(file.path === STDIN ? (command.stdinFilepath ?? STDIN) : file.path, why));
      // It stays in the run, so that a text which is to be printed is not lost.
      past = 'unchanged';
    }
    if (past === 'elsewhere') reporter.notTaken(skipped(file.path, 'outside the repository of --since'));
    else jobs.push(await jobFor(file, past, command, configuration, cache));
  }
  checkVersions();
  return jobs;
}
