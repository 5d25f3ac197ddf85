/** Standard input, output and error. */
import { fstatSync, readFileSync } from 'node:fs';
import { causeOf, codeOf } from '../project/errors.js';
import { printable } from './terminal.js';

export async function readStdin(): Promise<Buffer> {
  if (fstatSync(0).isFile()) return readFileSync(0);
  const chunks: Buffer[] = [];
  process.stdin.on('data', (chunk: Buffer) => chunks.push(chunk));
  await new Promise((resolve, reject) => process.stdin.on('end', resolve).on('error', reject));
  return Buffer.concat(chunks);
}

/** A line on standard error. File names and source text in it cannot steer the terminal. */
export function say(message: string): void {
  if (process.stderr.listenerCount('error') === 0) process.stderr.on('error', () => undefined);
  process.stderr.write(`${printable(message).replaceAll('\n', '\\n')}\n`);
}

/** A reader that has seen enough, such as `head`, is no error. */
function endOnError(error: Error): never {
  if (codeOf(error) === 'EPIPE') process.exit();
  say(`joli: cannot write to standard output: ${causeOf(error)}`);
  process.exit(2);
}

export function print(output: Uint8Array | string): Promise<void> {
  return new Promise((resolve) => {
    process.stdout.write(output, (error) => {
      if (error) endOnError(error);
      resolve();
    });
  });
}
