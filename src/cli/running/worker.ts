/** A worker thread. It parses the tasks that it was started with, or else answers each that comes with its outcome, in order. */
import { parentPort, workerData } from 'node:worker_threads';
import { decode } from '../../project/encoding.js';
import { installedFormatter } from '../../project/installation.js';
import { isPlain, optionsOf, readSource, runTask, type Parsed, type Task } from './task.js';
import { workerHasLoaded } from './worker-tuning.js';

async function parse(task: Task): Promise<Parsed | undefined> {
  if (!isPlain(task)) return undefined;
  try {
    const bytes = readSource(task);
    const windows = (await installedFormatter()).parse(decode(bytes).text, optionsOf(task, []));
    return windows && { bytes, windows };
  } catch {
    // The thread that formats it meets the same error, and reports it.
    return undefined;
  }
}

function isTaskList(data: unknown): data is readonly Task[] {
  return Array.isArray(data);
}

export async function work(): Promise<void> {
  await workerHasLoaded();
  const tasks: unknown = workerData;
  if (isTaskList(tasks)) {
    for (const task of tasks) parentPort?.postMessage(await parse(task));
    return;
  }
  let queue = Promise.resolve();
  parentPort?.on('message', (task: Task) => {
    queue = queue.then(async () => parentPort?.postMessage(await runTask(task)));
  });
}
