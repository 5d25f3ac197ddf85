/** Tells the user about a run: errors, warnings, progress and a summary. It keeps the exit status. */
import { extname } from 'node:path';
import type { Command } from '../arguments/command.js';
import type { Found } from '../files/found.js';
import type { Outcome } from '../running/task.js';
import type { Change } from './changed-places.js';
import { noticeText, type Notice } from './notice.js';
import { Progress } from './progress.js';
import { print, say } from './streams.js';

/** Printing this many files is a long run too. */
const MANY_FILES = 10;

interface FileFinding {
  readonly path: string;
  readonly status: Outcome['status'];
  readonly changes: readonly Change[];
}

/** What `--report` prints at the end of a run. */
export interface Findings {
  readonly files: readonly FileFinding[];
  readonly notices: readonly Notice[];
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

/** GitHub Actions also looks for its commands in standard error, where a line may start with the name of a file. */
function withoutWorkflowCommands(line: string): string {
  return line.replace(/^(\s*)::/, '$1\\x3a:').replaceAll('##[', '##\\x5b');
}

export class Reporter {
  private readonly files: FileFinding[] = [];
  /** By their text. Many files may fail for one cause, such as their joli.json, and it is said once. */
  private readonly notices = new Map<string, Notice>();
  private readonly passedOver: string[] = [];
  private skipped = 0;
  readonly progress = new Progress();

  constructor(private readonly command: Command) {}

  notice(notice: Notice): void {
    const text = noticeText(notice);
    if (notice.severity === 'error') process.exitCode = 2;
    if (this.notices.has(text)) return;
    this.notices.set(text, notice);
    if (!this.command.report) this.say(text);
  }

  notTaken(found: Found): void {
    if ('path' in found) {
      this.passedOver.push(found.path);
    } else if (found.is === 'skipped') {
      this.skipped++;
      if (this.command.verbose) this.say(found.message);
    } else {
      this.notice({ severity: found.is, message: found.message });
    }
  }

  file(path: string, { status, notices, changes = [] }: Outcome, isCached: boolean): void {
    const { action, verbose } = this.command;
    this.files.push({ path, status, changes });
    for (const notice of notices) this.notice({ path, ...notice });
    if (status === 'changed' && (action === 'check' || action === 'diff')) process.exitCode ??= 1;
    if (verbose && status !== 'failed')
      this.say(`${path}: ${status === 'changed' ? this.changed() : isCached ? 'unchanged (cached)' : status}`);
  }

  say(message: string): void {
    this.progress.clear();
    say(this.command.report === 'github' ? withoutWorkflowCommands(message) : message);
  }

  /** Prints what `--report` asks for, if anything. */
  async report(): Promise<void> {
    const { report, action } = this.command;
    const findings = { files: this.files, notices: [...this.notices.values()] };
    this.progress.clear();
    if (report === 'json') await print((await import('./json-report.js')).jsonReport(findings));
    if (report === 'github')
      await print((await import('./github-report.js')).githubReport(findings, action === 'write'));
  }

  summary(): void {
    this.sayCounts();
    if (this.passedOver.length === 0) return;
    const patterns = [...new Set(this.passedOver.map((path) => `"*${extname(path)}"`))].sort().join(', ');
    this.say(
      `${count(this.passedOver.length, 'file')} of other extensions passed over; add "include": [${patterns}] to joli.json`,
    );
  }

  private sayCounts(): void {
    const { action, verbose, filter } = this.command;
    const total = this.files.length;
    if (total === 0 && this.notices.size === 0) {
      if (!filter && this.passedOver.length === 0) this.say('joli: found no Prolog files');
      return;
    }
    if (!verbose && total < (action === 'write' || action === 'check' || action === 'diff' ? 2 : MANY_FILES)) return;
    const filesThat = (status: Outcome['status']): number => this.files.filter((file) => file.status === status).length;
    const parts = [`${filesThat('changed')} ${this.changed()}`, `${filesThat('unchanged')} unchanged`];
    if (filesThat('failed') > 0) parts.push(`${filesThat('failed')} failed`);
    if (this.skipped > 0) parts.push(`${this.skipped} skipped`);
    for (const severity of ['error', 'warning']) {
      const { length } = [...this.notices.values()].filter((notice) => notice.severity === severity);
      if (length > 0) parts.push(count(length, severity));
    }
    this.say(`${count(total, 'file')}: ${parts.join(', ')}`);
  }

  private changed(): string {
    return this.command.action === 'check' || this.command.action === 'diff' ? 'would change' : 'formatted';
  }
}
