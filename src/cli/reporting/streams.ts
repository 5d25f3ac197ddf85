/** Standard input, output and error. Node's streams are slow to load, so plain calls serve where they can. */
import { fstatSync, readSync, statSync, writeSync } from 'node:fs';
import { causeOf, codeOf, UserError } from '../../project/errors.js';
import { printable } from './terminal.js';

const CHUNK = 1 << 16;

/** In milliseconds, for an input that another program has made non-blocking. */
const WAIT_FOR_INPUT = 2;

/** The next piece of standard input, or undefined at its end. */
async function readPiece(): Promise<Buffer | undefined> {
  const piece = Buffer.allocUnsafe(CHUNK);
  for (;;) {
    try {
      const length = readSync(0, piece);
      return length === 0 ? undefined : length === CHUNK ? piece : Buffer.from(piece.subarray(0, length));
    } catch (error) {
      if (codeOf(error) === 'EOF') return undefined;
      if (codeOf(error) !== 'EAGAIN') throw new UserError(`cannot read standard input: ${causeOf(error)}`);
      await new Promise((resolve) => setTimeout(resolve, WAIT_FOR_INPUT));
    }
  }
}

/** It stops once it has more than `limit` bytes. */
export async function readStdin(limit: number): Promise<Buffer> {
  const pieces: Buffer[] = [];
  for (let length = 0; length <= limit;) {
    const piece = await readPiece();
    if (!piece) break;
    pieces.push(piece);
    length += piece.length;
  }
  return Buffer.concat(pieces);
}

/** Prints what `readStdin` left unread, a piece at a time. */
export async function passOnStdin(): Promise<void> {
  for (let piece = await readPiece(); piece; piece = await readPiece()) await print(piece);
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
