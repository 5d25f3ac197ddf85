/** Runs tasks on worker threads, largest first, so that no thread is left with a big file at the end. */
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { causeOf } from '../../project/errors.js';
import { ROOT } from '../../project/installation.js';
import { lackOfMemory } from './memory.js';
import { abandoned, runTask, type Outcome, type Task } from './task.js';

/** A worker has its next task at hand while the main thread takes its last outcome. */
const IN_FLIGHT = 2;

type Deliver = (task: Task, outcome: Outcome) => void;

export function startWorker(work: 'parse' | 'format'): Worker {
  return new Worker(join(ROOT, 'bin/worker.js'), { workerData: work });
}

class Pool {
  /** Smallest first, and taken from the end. */
  private readonly waiting: Task[];

  constructor(
    tasks: readonly Task[],
    private readonly deliver: Deliver,
  ) {
    this.waiting = [...tasks].sort((a, b) => a.size - b.size);
  }

  /** Keeps one worker going until no task waits. One that dies costs the task it was on, and is replaced. */
  async work(): Promise<void> {
    while (this.waiting.length > 0) await this.runWorker();
  }

  private runWorker(): Promise<void> {
    const worker = startWorker('format');
    const sent: Task[] = [];
    let cause = 'its worker exited';
    const feed = (): void => {
      const task = this.waiting.pop();
      if (task) {
        sent.push(task);
        worker.postMessage(task);
      } else if (sent.length === 0) {
        void worker.terminate();
      }
    };
    worker.on('message', (outcome: Outcome) => {
      const task = sent.shift();
      if (!task) return;
      if (outcome.isOutOfMemory) {
        this.waiting.push(...sent.splice(0));
        void worker.terminate();
      } else {
        feed();
      }
      this.deliver(task, outcome);
    });
    worker.on('error', (error) => (cause = lackOfMemory(error) ?? `its worker died: ${causeOf(error)}`));
    feed();
    // Later, so that the largest files go to different workers.
    worker.once('online', () => {
      for (let count = 1; count < IN_FLIGHT && this.waiting.length > 0; count++) feed();
    });
    return new Promise((resolve) => {
      worker.on('exit', () => {
        const [lost, ...untouched] = sent;
        if (lost) this.deliver(lost, abandoned(lost, cause));
        this.waiting.push(...untouched);
        resolve();
      });
    });
  }
}

/** Starts all tasks, and gives a way to get each one's outcome, once. */
export function runOnWorkers(
  tasks: readonly Task[],
  workers: number,
  onDone?: (task: Task) => void,
): (task: Task) => Promise<Outcome> {
  const settlers = new Map<Task, (outcome: Outcome) => void>();
  const outcomes = new Map(tasks.map((task) => [task, new Promise<Outcome>((settle) => settlers.set(task, settle))]));
  const pool = new Pool(tasks, (task, outcome) => {
    settlers.get(task)?.(outcome);
    settlers.delete(task);
    onDone?.(task);
  });
  for (let count = 0; count < workers; count++) void pool.work();
  return (task) => {
    const outcome = outcomes.get(task) ?? runTask(task);
    outcomes.delete(task);
    return outcome;
  };
}
