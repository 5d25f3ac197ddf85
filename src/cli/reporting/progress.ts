/** One line on a terminal that tells how far a long job is. */

/** It shows once the job has taken this long, in milliseconds. */
const PATIENCE = 300;
const REDRAW = 100;

export class Progress {
  private nextDraw = Date.now() + PATIENCE;
  private isShown = false;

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
