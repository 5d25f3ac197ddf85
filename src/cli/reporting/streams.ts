/** Standard input, output and error. Node's streams are slow to load, so they serve only where plain calls would block. */
import { fstatSync, readSync, statSync, writeSync } from 'node:fs';
import { causeOf, codeOf, UserError } from '../../project/errors.js';
import { printable } from './terminal.js';

const CHUNK = 1 << 16;

export async function readStdin(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  try {
    for (let length = -1; length !== 0;) {
      const chunk = Buffer.allocUnsafe(CHUNK);
      length = readSync(0, chunk);
      chunks.push(length === CHUNK ? chunk : Buffer.from(chunk.subarray(0, length)));
    }
  } catch (error) {
    if (codeOf(error) === 'EAGAIN') {
      process.stdin.on('data', (chunk: Buffer) => chunks.push(chunk));
      await new Promise((resolve, reject) => process.stdin.on('end', resolve).on('error', reject));
    } else if (codeOf(error) !== 'EOF') {
      throw new UserError(`cannot read standard input: ${causeOf(error)}`);
    }
  }
  return Buffer.concat(chunks);
}

/** A line on standard error. File names and source text in it cannot steer the terminal. */
export function say(message: string): void {
  if (process.stderr.listenerCount('error') === 0) process.stderr.on('error', () => undefined);
  process.stderr.write(`${printable(message).replaceAll('\n', '\\n')}\n`);
}

/** A reader that has seen enough, such as `head`, is no error. */
function endOnError(error: unknown): never {
  if (codeOf(error) === 'EPIPE') process.exit();
  say(`joli: cannot write to standard output: ${causeOf(error)}`);
  process.exit(2);
}

/** Strings are for people, and go through the stream, which knows the terminal's encoding. */
export async function print(output: Uint8Array | string): Promise<void> {
  let written = 0;
  try {
    if (typeof output !== 'string') {
      while (written < output.length) written += writeSync(1, output, written);
      return;
    }
  } catch (error) {
    if (codeOf(error) !== 'EAGAIN') endOnError(error);
  }
  if (!process.stdout.listeners('error').includes(endOnError)) process.stdout.on('error', endOnError);
  await new Promise((resolve) => process.stdout.write(output.slice(written), resolve));
}

/** /dev/null is a character device too, and the likeliest: knowing it saves loading the terminal module. */
export function isTerminalOutput(): boolean {
  const output = fstatSync(1);
  if (output.isFile() || output.isFIFO() || output.isSocket()) return false;
  return output.rdev !== statSync('/dev/null', { throwIfNoEntry: false })?.rdev && process.stdout.isTTY;
}
