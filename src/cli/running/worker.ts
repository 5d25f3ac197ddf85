/** A worker thread: answers each task with its outcome, in order. */
import { parentPort } from 'node:worker_threads';
import { runTask, type Task } from './task.js';

export function answerTasks(): void {
  let queue = Promise.resolve();
  parentPort?.on('message', (task: Task) => {
    queue = queue.then(async () => parentPort?.postMessage(await runTask(task)));
  });
}
