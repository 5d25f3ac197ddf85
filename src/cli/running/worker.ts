/** A worker thread. It answers each task in order: with what it parsed, if it was started for that, and else with the outcome. */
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

export async function work(): Promise<void> {
  await workerHasLoaded();
  const answer = workerData === 'parse' ? parse : runTask;
  let queue = Promise.resolve();
  parentPort?.on('message', (task: Task) => {
    queue = queue.then(async () => parentPort?.postMessage(await answer(task)));
  });
}
