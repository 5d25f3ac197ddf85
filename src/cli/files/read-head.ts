import { closeSync, openSync, readSync } from 'node:fs';

/** The start of a file, or all of it if it is shorter. */
export function readHead(path: string, bytes: number): Buffer {
  const head = Buffer.allocUnsafe(bytes);
  const file = openSync(path, 'r');
  try {
    return head.subarray(0, readSync(file, head));
  } finally {
    closeSync(file);
  }
}
