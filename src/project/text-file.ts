/** Reads the user's files, and words what goes wrong alike for the command line, the server and the Node entry. */
import { readFileSync, statSync } from 'node:fs';
import { relative } from 'node:path';
import { QueryError } from '../roles/query-check.js';
import { MAX_FILE_BYTES } from '../syntax/limits.js';
import { decode, EncodingError } from './encoding.js';
import { causeOf, UserError } from './errors.js';

/** A path as the user would type it. */
export function shown(path: string): string {
  const local = relative('.', path);
  return local.startsWith('..') ? path : local;
}

/** `what` is the kind of file, for the message. */
export function readText(path: string, what: string): string {
  try {
    return decode(readFileSync(path)).text;
  } catch (error) {
    throw new UserError(`${shown(path)}: cannot read the ${what}: ${causeOf(error)}`);
  }
}

export function checkSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw new EncodingError(`it is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB`);
}

/** The bytes of a file to format. One that is too large is refused unread. */
export function readSourceFile(path: string): Buffer {
  checkSize(statSync(path).size);
  return readFileSync(path);
}

/** Without a path, the query is one of the package's own. */
export function describeQueryError({ line, reason }: QueryError, path: string | undefined): string {
  return `${path === undefined ? 'queries' : shown(path)}:${line}: ${reason}`;
}

/** A bad query or an unsafe text becomes a `UserError` that names its file. Any other error is returned as it is. */
export function withFileNamed(error: unknown, name: string, queryPath: string | undefined): unknown {
  if (error instanceof QueryError) return new UserError(describeQueryError(error, queryPath));
  return error instanceof EncodingError ? new UserError(`${name}: left as it is: ${error.message}`) : error;
}
