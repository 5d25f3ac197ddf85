/** Has a worker parse the files of a run, ahead of the main thread, which formats them. */
import { startWorker } from './pool.js';
import type { Parsed, Task } from './task.js';

/** Gives what was parsed for each task in turn. Where the worker could not, or died, that is undefined. */
export function parseAhead(tasks: readonly Task[]): () => Promise<Parsed | undefined> {
  const ready: (Parsed | undefined)[] = [];
  let isOver = false;
  let wake: (() => void) | undefined;
  startWorker(tasks)
    .on('message', (parsed: Parsed | undefined) => {
      ready.push(parsed);
      wake?.();
    })
    .on('error', () => undefined)
    .on('exit', () => {
      isOver = true;
      wake?.();
    });
  return async () => {
    if (ready.length === 0 && !isOver) await new Promise<void>((resolve) => (wake = resolve));
    return ready.shift();
  };
}
