/** Runs jobs of one kind in a worker. Only the newest matters, so older ones are dropped, or stopped if they drag on. */
import type { Answers, Reply, Request, Session } from './messages.js';

/** A new worker takes about this many milliseconds to get up to speed. */
const WORTH_WAITING = 1500;

/** A link may carry a query whose regular expression never ends. */
const TIME_LIMIT = 60_000;

export class WorkerClient<Job extends keyof Answers> {
  private worker: Worker | undefined;
  private isWarm = false;
  private isBusy = false;
  private isOutdated = false;
  private timer: number | undefined;

  constructor(
    private readonly job: Job,
    private readonly session: () => Session,
    private readonly onReply: (reply: Reply<Answers[Job]>) => void,
  ) {}

  /** Asks for a reply for the session as it is from now on. */
  request(): void {
    if (!this.isBusy) this.send();
    else if (!this.isOutdated) {
      this.isOutdated = true;
      // A worker that has never answered may still be downloading.
      this.stopAfter(this.isWarm ? WORTH_WAITING : 4 * WORTH_WAITING);
    }
  }

  private send(): void {
    [this.isBusy, this.isOutdated] = [true, false];
    const request: Request = { ...this.session(), job: this.job };
    (this.worker ??= this.start()).postMessage(request);
    this.stopAfter(TIME_LIMIT);
  }

  private start(): Worker {
    const worker = new Worker('worker.js', { type: 'module' });
    this.isWarm = false;
    worker.addEventListener('message', ({ data }: MessageEvent<Reply<Answers[Job]>>) => {
      if (worker !== this.worker) return;
      this.isWarm = true;
      this.finish(data);
    });
    worker.addEventListener('error', () => {
      this.stop('joli could not run in this browser, or could not be loaded');
    });
    return worker;
  }

  private stopAfter(delay: number): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => {
      this.stop(`stopped after ${TIME_LIMIT / 1000} seconds`);
    }, delay);
  }

  private stop(failure: string): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.finish({ failure });
  }

  private finish(reply: Reply<Answers[Job]>): void {
    clearTimeout(this.timer);
    this.isBusy = false;
    if (this.isOutdated) this.send();
    else this.onReply(reply);
  }
}
