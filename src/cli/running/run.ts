/** One run over files: finds them, formats them on one thread or several, and delivers the outcomes in order. */
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { Configuration, NO_SETTINGS } from '../../project/configuration.js';
import { UserError } from '../../project/errors.js';
import type { Cache } from '../files/cache.js';
import { STDIN, type Command } from '../arguments/command.js';
import { deliver } from '../reporting/deliver.js';
import { findFiles } from '../files/find-files.js';
import type { FoundFile } from '../files/found.js';
import { Reporter } from '../reporting/reporter.js';
import { readStdin } from '../reporting/streams.js';
import { failure, runTask, untouched, type Outcome, type Task } from './task.js';
import { tuneCompilers } from './tuning.js';

/** A worker takes about as long to start and warm up as one thread takes for this many bytes. */
const BYTES_PER_WORKER = 400_000;

interface Job {
  readonly task: Task;
  /** Known without formatting: a bad configuration, or a hit in the cache. */
  readonly known: Outcome | undefined;
}

function isCacheable({ action, region }: Command): boolean {
  return region.kind === 'whole' && ['print', 'write', 'check', 'diff'].includes(action);
}

async function jobFor(
  { path, size }: FoundFile,
  command: Command,
  configuration: Configuration,
  cache: Cache | undefined,
): Promise<Job> {
  const { action, region, tolerant = false, stdinFilepath } = command;
  const bytes = path === STDIN ? await readStdin() : undefined;
  const name = bytes ? (stdinFilepath ?? '<stdin>') : path;
  const file = {
    name,
    path: resolve(bytes ? (stdinFilepath ?? 'stdin.pl') : path),
    bytes,
    size: bytes?.length ?? size,
    action,
    region,
    tolerant,
    caches: cache !== undefined && !bytes && isCacheable(command),
  };
  try {
    if (bytes && stdinFilepath !== undefined && configuration.isIgnored(file.path))
      return { task: { ...file, ...NO_SETTINGS }, known: untouched(action, bytes) };
    const task = { ...file, ...(await configuration.forFile(file.path)) };
    return { task, known: task.caches ? cache?.lookUp(task) : undefined };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { task: { ...file, ...NO_SETTINGS }, known: failure(error.message, action, bytes) };
  }
}

/** A way to get each task's outcome, once. With workers, all tasks start now. */
async function start(
  tasks: readonly Task[],
  jobs: number | undefined,
  onDone: () => void,
): Promise<(task: Task) => Promise<Outcome>> {
  const bytes = tasks.reduce((sum, { size }) => sum + size, 0);
  const workers =
    tasks.length < 2 ? 0 : Math.min(jobs ?? availableParallelism(), tasks.length, Math.floor(bytes / BYTES_PER_WORKER));
  if (tasks.length > 0) await tuneCompilers(bytes);
  if (workers < 2) return (task) => runTask(task).finally(onDone);

  const { runOnWorkers } = await import('./pool.js');
  const settlers = new Map<Task, (outcome: Outcome) => void>();
  const outcomes = new Map(tasks.map((task) => [task, new Promise<Outcome>((settle) => settlers.set(task, settle))]));
  void runOnWorkers(tasks, workers, (task, outcome) => {
    settlers.get(task)?.(outcome);
    settlers.delete(task);
    onDone();
  });
  return (task) => {
    const outcome = outcomes.get(task) ?? runTask(task);
    outcomes.delete(task);
    return outcome;
  };
}

function remember(cache: Cache, task: Task, { status, imports, original, output }: Outcome): void {
  const formatted = status === 'unchanged' ? (original ?? output) : task.action === 'write' ? output : undefined;
  if (formatted && imports) cache.record(task, formatted, imports);
}

export async function run(command: Command): Promise<void> {
  const configuration = new Configuration(command.overrides);
  const reporter = new Reporter(command);
  const cache = command.cache ? new (await import('../files/cache.js')).Cache() : undefined;
  const jobs: Job[] = [];
  for (const found of await findFiles(command, configuration)) {
    if (found.is === 'file') jobs.push(await jobFor(found, command, configuration, cache));
    else reporter.notTaken(found);
  }
  const oneFileFlag =
    command.output !== undefined ? 'output' : command.region.kind === 'whole' ? undefined : command.region.kind;
  if (oneFileFlag && jobs.length > 1) throw new UserError(`--${oneFileFlag} takes one file, not ${jobs.length}`);

  const tasks = jobs.flatMap(({ task, known }) => (known ? [] : [task]));
  let done = 0;
  const outcomeOf = await start(tasks, command.jobs, () => {
    reporter.progress(++done, tasks.length);
  });
  for (const { task, known } of jobs) {
    const result = known ?? (await outcomeOf(task));
    if (command.action !== 'write') reporter.clearProgress();
    const outcome = await deliver(command, task, result);
    reporter.file(task.name, outcome, known !== undefined);
    if (cache) remember(cache, task, outcome);
  }
  if (cache && !cache.save()) reporter.say('joli: could not write .joli-cache');
  reporter.summary();
}
