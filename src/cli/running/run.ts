/** One run over files: finds them, formats them on one thread or several, and delivers the outcomes in order. */
import { availableParallelism } from 'node:os';
import { UserError } from '../../project/errors.js';
import type { Command } from '../arguments/command.js';
import type { Cache } from '../files/cache.js';
import { deliver } from '../reporting/deliver.js';
import { Reporter } from '../reporting/reporter.js';
import { planJobs } from './jobs.js';
import { mayExhaustHeap } from './memory.js';
import { runTask, type Outcome, type Task } from './task.js';
import { tuneCompilers } from './tuning.js';

/** A worker takes about as long to start and warm up as one thread takes for this many bytes. */
const BYTES_PER_WORKER = 400_000;

/** None means the main thread. */
async function workersFor(tasks: readonly Task[], bytes: number, jobs: number | undefined): Promise<number> {
  const useful =
    tasks.length < 2 ? 0 : Math.min(jobs ?? availableParallelism(), tasks.length, Math.floor(bytes / BYTES_PER_WORKER));
  if (useful >= 2) return useful;
  return (await mayExhaustHeap(tasks.reduce((largest, { size }) => Math.max(largest, size), 0))) ? 1 : 0;
}

/** A way to get each task's outcome, once. With workers, all tasks start now. */
async function start(
  tasks: readonly Task[],
  jobs: number | undefined,
  onDone: () => void,
): Promise<(task: Task) => Promise<Outcome>> {
  const bytes = tasks.reduce((sum, { size }) => sum + size, 0);
  const workers = await workersFor(tasks, bytes, jobs);
  if (tasks.length > 0) await tuneCompilers(bytes);
  if (workers === 0) return (task) => runTask(task).finally(onDone);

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
  const reporter = new Reporter(command);
  const cache = command.cache ? new (await import('../files/cache.js')).Cache() : undefined;
  const jobs = await planJobs(command, reporter, cache);
  const oneFileFlag =
    command.output !== undefined ? 'output' : command.region.kind === 'whole' ? undefined : command.region.kind;
  if (oneFileFlag && jobs.length > 1) throw new UserError(`--${oneFileFlag} takes one file, not ${jobs.length}`);

  const tasks = jobs.flatMap(({ task, known }) => (known ? [] : [task]));
  let done = 0;
  const outcomeOf = await start(tasks, command.jobs, () => {
    if (++done < tasks.length) reporter.progress.show(`${done} of ${tasks.length} files`);
  });
  for (const { task, known } of jobs) {
    const result = known ?? (await outcomeOf(task));
    if (command.action !== 'write') reporter.progress.clear();
    const outcome = await deliver(command, task, result);
    reporter.file(task.name, outcome, known !== undefined && task.caches);
    if (cache) remember(cache, task, outcome);
  }
  if (cache && !cache.save()) reporter.say('joli: could not write .joli-cache');
  reporter.summary();
}
