/** Tells the user about a run: messages, progress and a summary. It keeps the exit status. */
import { extname } from 'node:path';
import type { Command } from '../arguments/command.js';
import type { Found } from '../files/found.js';
import { Progress } from './progress.js';
import { say } from './streams.js';
import type { Outcome } from '../running/task.js';

/** Printing this many files is a long run too. */
const MANY_FILES = 10;

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

export class Reporter {
  private readonly counts = { changed: 0, unchanged: 0, failed: 0 };
  private readonly errors = new Set<string>();
  private readonly passedOver: string[] = [];
  private skipped = 0;
  readonly progress = new Progress();

  constructor(private readonly command: Command) {}

  /** Many files may fail for one cause, such as their joli.json. It is said once. */
  error(message: string): void {
    if (!this.errors.has(message)) this.say(message);
    this.errors.add(message);
    process.exitCode = 2;
  }

  notTaken(found: Found): void {
    if ('path' in found) {
      this.passedOver.push(found.path);
    } else if (found.is === 'error') {
      this.error(found.message);
    } else {
      this.skipped++;
      if (this.command.verbose) this.say(found.message);
    }
  }

  file(name: string, { status, messages }: Outcome, isCached: boolean): void {
    const { action, verbose } = this.command;
    this.counts[status]++;
    for (const message of messages) this.error(message);
    if (status === 'changed' && (action === 'check' || action === 'diff')) process.exitCode ??= 1;
    if (verbose && status !== 'failed')
      this.say(`${name}: ${status === 'changed' ? this.changed() : isCached ? 'unchanged (cached)' : status}`);
  }

  say(message: string): void {
    this.progress.clear();
    say(message);
  }

  summary(): void {
    this.progress.clear();
    this.sayCounts();
    if (this.passedOver.length === 0) return;
    const patterns = [...new Set(this.passedOver.map((path) => `"*${extname(path)}"`))].sort().join(', ');
    say(
      `${count(this.passedOver.length, 'file')} of other extensions passed over; add "include": [${patterns}] to joli.json`,
    );
  }

  private sayCounts(): void {
    const { action, verbose } = this.command;
    const { changed, unchanged, failed } = this.counts;
    const total = changed + unchanged + failed;
    if (total === 0 && this.errors.size === 0) {
      if (!this.command.filter && this.passedOver.length === 0) say('joli: found no Prolog files');
      return;
    }
    if (!verbose && total < (action === 'write' || action === 'check' || action === 'diff' ? 2 : MANY_FILES)) return;
    const parts = [`${changed} ${this.changed()}`, `${unchanged} unchanged`];
    if (failed > 0) parts.push(`${failed} failed`);
    if (this.skipped > 0) parts.push(`${this.skipped} skipped`);
    if (this.errors.size > 0) parts.push(count(this.errors.size, 'error'));
    say(`${count(total, 'file')}: ${parts.join(', ')}`);
  }

  private changed(): string {
    return this.command.action === 'check' || this.command.action === 'diff' ? 'would change' : 'formatted';
  }
}
