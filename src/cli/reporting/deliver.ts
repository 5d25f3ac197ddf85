/** Puts a task's output where the command wants it: over the file, in another file, or on standard output. */
import { asBuffer } from '../../project/encoding.js';
import { UserError } from '../../project/errors.js';
import type { Command } from '../arguments/command.js';
import { errorNotice } from './notice.js';
import { isTerminalOutput, print } from './streams.js';
import type { Outcome, Task } from '../running/task.js';
import { printable } from './terminal.js';

async function forTerminal(output: Uint8Array, { action }: Command): Promise<string> {
  const text = asBuffer(output).toString();
  if (action === 'ansi') return text;
  if (action !== 'diff' || process.env.NO_COLOR || process.env.TERM === 'dumb') return printable(text);
  return (await import('./unified-diff.js')).colouredDiff(text);
}

async function write(
  command: Command,
  { name }: Task,
  original: Uint8Array | undefined,
  formatted: Uint8Array,
): Promise<void> {
  const { rewrite, uninterrupted, writeOutput } = await import('../files/safe-write.js');
  const { output, backup = false, force = false } = command;
  await uninterrupted(() => {
    if (output !== undefined) writeOutput(output, formatted, force);
    else if (original) rewrite({ name, original, formatted, backup, force });
  });
}

/** Gives the outcome back, as a failure if its output could not be written. */
export async function deliver(command: Command, task: Task, outcome: Outcome): Promise<Outcome> {
  const { status, output, original, notices } = outcome;
  if (command.action === 'check') {
    if (status === 'changed' && !command.report) await print(`${printable(task.name)}\n`);
  } else if (command.action === 'write' || command.output !== undefined) {
    try {
      if (output && status !== 'failed') await write(command, task, original, output);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return { status: 'failed', notices: [...notices, errorNotice(error.message)] };
    }
  } else if (output) {
    await print(isTerminalOutput() ? await forTerminal(output, command) : output);
  }
  return outcome;
}
