/** One line on a terminal that tells how far a long job is. */

/** In milliseconds. */
const REDRAW = 100;

export class Progress {
  private nextDraw: number;
  private isShown = false;

  /** It shows once the job has taken `patience` milliseconds. */
  constructor(patience = 300) {
    this.nextDraw = Date.now() + patience;
  }

  show(text: string): void {
    if (Date.now() < this.nextDraw || !process.stderr.isTTY) return;
    process.stderr.write(`\r${text}\x1b[K`);
    this.nextDraw = Date.now() + REDRAW;
    this.isShown = true;
  }

  clear(): void {
    if (this.isShown) process.stderr.write('\r\x1b[K');
    this.isShown = false;
  }
}
