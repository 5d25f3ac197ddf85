/** Runs jobs of one kind in a worker of their own, one at a time. */
import { download, type Download } from './download.js';
import { reasonOf, type Answers, type Progress, type Reply, type Request } from './messages.js';

/** A link may carry a query whose regular expression never ends. */
const TIME_LIMIT = 60_000;

/** `isOffline` marks a failure that may pass without any change to the request. */
export type Outcome<T> = Reply<T> | { readonly failure: string; readonly isOffline: true };

interface Running<T> {
  readonly settle: (outcome: Outcome<T>) => void;
  readonly onProgress: ((percent: number) => void) | undefined;
}

export class WorkerClient<Job extends keyof Answers> {
  private worker: Worker | undefined;
  private running: Running<Answers[Job]> | undefined;
  private timer: number | undefined;

  /** A job that is still running is stopped first. */
  run(request: Request & { job: Job }, onProgress?: (percent: number) => void): Promise<Outcome<Answers[Job]>> {
    this.stop();
    return new Promise((settle) => {
      const running = (this.running = { settle, onProgress });
      download().then(
        (files) => {
          if (this.running !== running) return;
          (this.worker ??= this.start(files)).postMessage(request);
          this.timer = window.setTimeout(() => {
            this.stop(`stopped after ${TIME_LIMIT / 1000} seconds`);
          }, TIME_LIMIT);
        },
        (error: unknown) => {
          if (this.running === running)
            this.finish({ failure: `joli could not be downloaded (${reasonOf(error)})`, isOffline: true });
        },
      );
    });
  }

  /** Makes the job that is running, if any, fail. */
  stop(failure = 'stopped'): void {
    if (!this.running) return;
    this.worker?.terminate();
    this.worker = undefined;
    this.finish({ failure });
  }

  private start({ script, binaries }: Download): Worker {
    const worker = new Worker(script, { type: 'module' });
    worker.addEventListener('message', ({ data }: MessageEvent<Reply<Answers[Job]> | Progress>) => {
      if (worker !== this.worker) return;
      if ('percent' in data) this.running?.onProgress?.(data.percent);
      else this.finish(data);
    });
    worker.addEventListener('error', () => {
      if (worker === this.worker) this.stop('joli could not run in this browser');
    });
    worker.postMessage(binaries);
    return worker;
  }

  private finish(outcome: Outcome<Answers[Job]>): void {
    clearTimeout(this.timer);
    this.running?.settle(outcome);
    this.running = undefined;
  }
}
