/** Spreads the tasks of a run over threads. */
import { mayExhaustHeap } from './memory.js';
import { isPlain, runTask, type Outcome, type Task } from './task.js';
import { tuneCompilers } from './tuning.js';

/** A worker takes about as long to start and warm up as one thread takes for this many bytes. */
const BYTES_PER_WORKER = 400_000;

/** Below this, a part of a file gains less than its worker costs. */
const BYTES_PER_PART = 1_200_000;

/** V8 compiles the engine anew for each thread that runs it. With two cores and fewer bytes, the second had better only parse. */
const BYTES_FOR_TWO_ENGINES = 30_000_000;

/** The main thread parses about this many bytes itself, while the worker starts. */
const BYTES_WHILE_STARTING = 30_000;

/** Tasks are asked for in order, once each. */
type OutcomeOf = (task: Task) => Promise<Outcome>;

function bytesOf(tasks: readonly Task[]): number {
  return tasks.reduce((sum, { size }) => sum + size, 0);
}

async function onMainThread(tasks: readonly Task[], onDone: () => void): Promise<OutcomeOf> {
  if (tasks.length > 0) await tuneCompilers(bytesOf(tasks));
  return (task) => runTask(task).finally(onDone);
}

async function besideParser(tasks: readonly Task[], onDone: () => void): Promise<OutcomeOf> {
  let bytes = 0;
  const later = new Set(tasks.filter(({ size }) => (bytes += size) - size > BYTES_WHILE_STARTING));
  (await import('./worker-tuning.js')).tuneOnceLoaded(1, bytes);
  const nextParsed = (await import('./parse-ahead.js')).parseAhead([...later]);
  return async (task) => runTask(task, later.has(task) ? await nextParsed() : undefined).finally(onDone);
}

async function onWorkers(
  tasks: readonly Task[],
  threads: number,
  partsOf: (task: Task) => number,
  onDone: () => void,
): Promise<OutcomeOf> {
  const [{ runOnWorkers }, { joinShares, sharesOf }] = await Promise.all([import('./pool.js'), import('./shares.js')]);
  const shares = new Map(tasks.flatMap((task) => (partsOf(task) > 1 ? [[task, sharesOf(task, partsOf(task))]] : [])));
  const work = tasks.flatMap((task) => (shares.get(task)?.length ? (shares.get(task) ?? []) : task));
  const workers = Math.min(threads, work.length);
  (await import('./worker-tuning.js')).tuneOnceLoaded(workers, bytesOf(tasks));
  const outcomeOf = runOnWorkers(work, workers, ({ share }) => {
    if ((share?.index ?? 0) === 0) onDone();
  });
  return async (task) => {
    const own = shares.get(task) ?? [];
    shares.delete(task);
    return own[0] ? joinShares(task, own[0], await Promise.all(own.map(outcomeOf))) : outcomeOf(task);
  };
}

export async function startTasks(
  tasks: readonly Task[],
  jobs: number | undefined,
  onDone: () => void,
): Promise<OutcomeOf> {
  const bytes = bytesOf(tasks);
  const useful = Math.floor(bytes / BYTES_PER_WORKER);
  const threads = useful < 2 ? 1 : Math.min(jobs ?? (await import('node:os')).availableParallelism(), useful);
  // A file that is more than one thread's due is cut into parts of that size.
  const partsOf = (task: Task): number =>
    isPlain(task) ? Math.min(Math.round((task.size * threads) / bytes), Math.floor(task.size / BYTES_PER_PART)) : 1;
  const isShared = threads > 1 && tasks.some((task) => partsOf(task) > 1);
  const isRisky = await mayExhaustHeap(tasks.reduce((largest, { size }) => Math.max(largest, size), 0));

  if (!isShared && !isRisky) {
    if (threads === 1 || tasks.length === 1) return onMainThread(tasks, onDone);
    if (threads === 2 && bytes < BYTES_FOR_TWO_ENGINES && tasks.some(isPlain)) return besideParser(tasks, onDone);
  }
  return onWorkers(tasks, threads, partsOf, onDone);
}
