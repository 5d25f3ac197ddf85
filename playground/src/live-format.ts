/** Formats the session as it changes. Only the newest matters, so older jobs are dropped, or stopped if they drag on. */
import type { Formatted, Session } from './messages.js';
import { WorkerClient, type Outcome } from './worker-client.js';

/** A new worker takes about this many milliseconds to get up to speed. */
const WORTH_WAITING = 1500;

/** The milliseconds before a failed download is tried again. They double with each failure in a row. */
const RETRY = { first: 1000, longest: 15_000 };

export class LiveFormat {
  private readonly worker = new WorkerClient<'format'>();
  private running: Promise<void> | undefined;
  private isOutdated = false;
  /** Stops an outdated job, or starts the next try at the download. */
  private timer: number | undefined;
  private retryDelay = RETRY.first;

  constructor(
    private readonly session: () => Session,
    private readonly onOutcome: (outcome: Outcome<Formatted>) => void,
  ) {}

  /** While a job runs, a promise that is kept once the outcome for the newest session has been handed over. */
  get pending(): Promise<void> | undefined {
    return this.running;
  }

  /** Asks for the outcome for the session as it is from now on. */
  request(): void {
    if (this.running && !this.isOutdated) {
      this.timer = window.setTimeout(() => {
        this.worker.stop();
      }, WORTH_WAITING);
    }
    this.isOutdated = true;
    this.running ??= this.catchUp();
  }

  private format(): Promise<Outcome<Formatted>> {
    clearTimeout(this.timer);
    this.isOutdated = false;
    return this.worker.run({ ...this.session(), job: 'format' });
  }

  private async catchUp(): Promise<void> {
    let outcome = await this.format();
    while (this.isOutdated) outcome = await this.format();
    this.running = undefined;
    if ('isOffline' in outcome) {
      this.timer = window.setTimeout(() => {
        this.request();
      }, this.retryDelay);
      this.retryDelay = Math.min(2 * this.retryDelay, RETRY.longest);
    }
    this.onOutcome(outcome);
  }
}
