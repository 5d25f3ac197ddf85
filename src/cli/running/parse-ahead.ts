/** Has a worker parse the files of a run, ahead of the main thread, which formats them. */
import { startWorker } from './pool.js';
import type { Parsed, Task } from './task.js';

/**
 * The worker stays about this many bytes ahead. At full speed it would take the second core from V8's compiler at the
 * start, when that needs it most, and leave it idle at the end.
 */
const LEAD = 1_000_000;

/** Gives what was parsed for each task in turn. Where the worker could not, or died, that is undefined. */
export function parseAhead(tasks: readonly Task[]): () => Promise<Parsed | undefined> {
  const ready: (Parsed | undefined)[] = [];
  let isOver = false;
  let wake: (() => void) | undefined;
  let [sent, taken, bytesAhead] = [0, 0, 0];
  const worker = startWorker('parse')
    .on('message', (parsed: Parsed | undefined) => {
      ready.push(parsed);
      if (taken + ready.length === tasks.length) void worker.terminate();
      wake?.();
    })
    .on('error', () => undefined)
    .on('exit', () => {
      isOver = true;
      wake?.();
    });
  const feed = (): void => {
    // A large file is started early enough to be ready when its turn comes.
    for (let task = tasks[sent]; task && bytesAhead < LEAD + task.size; task = tasks[++sent]) {
      worker.postMessage(task);
      bytesAhead += task.size;
    }
  };
  feed();
  // The worker keeps the process alive only while it is waited for, since a run may end before its last task.
  worker.unref();
  return async () => {
    if (ready.length === 0 && !isOver) {
      worker.ref();
      await new Promise<void>((resolve) => (wake = resolve));
      worker.unref();
    }
    bytesAhead -= tasks[taken++]?.size ?? 0;
    feed();
    return ready.shift();
  };
}
